using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

public sealed partial class TestScope
{
    /// <summary>Ends the scope, and throws its failures.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Design", "CA1065", Justification = "Reporting failures is what ending a scope is for.")]
    public void Dispose()
    {
        if (End() is { } failures)
        {
            throw new UnderstudyException(string.Join("\n\n", failures.Select(failure => failure.Message)));
        }
    }

    /// <inheritdoc cref="Dispose"/>
    public ValueTask DisposeAsync()
    {
        Dispose();
        return default;
    }

    private List<UnderstudyException>? End()
    {
        if (Interlocked.Exchange(ref _ending, 1) == 1)
        {
            return null;
        }

        for (var link = _cleanups; link is not null; link = link.Older)
        {
            link.Value().GetAwaiter().GetResult();
        }

        _ended = true;
        var unmet = UnmetExpectations();
        return _recorded is null ? unmet : [.. _recorded.OldestFirst(), .. unmet ?? []];
    }

    private List<UnderstudyException>? UnmetExpectations()
    {
        List<UnderstudyException>? failures = null;
        var newest = Volatile.Read(ref _verifiables);

        if (newest is { Older: null })
        {
            newest.Value.CollectFailures(ref failures);
        }
        else if (newest is not null)
        {
            foreach (var verifiable in newest.OldestFirst())
            {
                verifiable.CollectFailures(ref failures);
            }
        }

        return failures is { Count: > 0 } ? failures : null;
    }
}
