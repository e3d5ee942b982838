using Understudy.Mocking;

namespace Understudy;

// What is no failure, but may explain one.
public sealed partial class TestScope
{
    private DefaultedCalls? _defaulted;

    internal DefaultedCalls Defaulted => LazyInitializer.EnsureInitialized(ref _defaulted, static () => new());

    private bool HasHint => Volatile.Read(ref _defaulted) is not null;

    /// <summary>Adds the scope's hint to the report of a test that has failed.</summary>
    /// <param name="failures">What is still to be reported.</param>
    /// <param name="hasFailed">Whether the test has failed for another reason.</param>
    internal List<UnderstudyException> WithHint(List<UnderstudyException> failures, bool hasFailed)
    {
        if (failures is [.., var last])
        {
            Explain(last);
        }
        else if (hasFailed && TakeHint() is { } hint)
        {
            failures.Add(new(hint) { Origin = "" });
        }

        return failures;
    }

    private void Explain(Exception? failure)
    {
        if (failure is null || TakeHint() is not { } hint)
        {
            return;
        }

        if (failure is UnderstudyException own)
        {
            own.Append(hint);
        }
        else
        {
            RemoteStackTrace.Append(failure, hint);
        }
    }

    private string? TakeHint() => Interlocked.Exchange(ref _defaulted, null)?.Describe();
}
