using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Understudy;

public sealed partial class TestScope
{
    /// <summary>
    /// Ends the scope: runs the cleanups, verifies the expectations and throws all failures as one. If an exception
    /// is already leaving the <c>using</c> block, that one goes on, and carries the failures with it.
    /// </summary>
    public void Dispose()
    {
        if (End() is { } failures)
        {
            var (passing, suspect) = Leaving(isAwaited: false);
            Throw(failures, passing, suspect);
        }
        else if (HasHint)
        {
            Explain(Unwinding.Find(this, _began));
        }
    }

    /// <summary>Like <see cref="Dispose"/>, but awaits asynchronous cleanups instead of blocking on them.</summary>
    public ValueTask DisposeAsync() => new(ThrowAfterEndAsync());

    /// <summary>Runs code in a scope of its own, and returns every failure, its exception included.</summary>
    /// <param name="body">The code.</param>
    /// <param name="source">What to call the code if it throws, as the subject of a sentence.</param>
    internal static async Task<List<UnderstudyException>> CaptureAsync(Func<Task> body, string source)
    {
        var scope = BeginOwned();
        Exception? thrown = null;

        try
        {
            await body();
        }
        catch (Exception exception)
        {
            thrown = exception;
        }

        return scope.WithHint(FailureReport.Merge(await scope.EndAsync() ?? [], thrown, source), hasFailed: false);
    }

    /// <summary>Ends the scope and returns its failures, or null. Only the first call does anything.</summary>
    internal List<UnderstudyException>? End()
    {
        if (Volatile.Read(ref _cleanups) is null)
        {
            return Interlocked.Exchange(ref _ending, 1) == 0 ? Close() : null;
        }

        return Blocking.Wait(EndAsync);
    }

    /// <inheritdoc cref="End"/>
    internal async Task<List<UnderstudyException>?> EndAsync()
    {
        if (Interlocked.Exchange(ref _ending, 1) != 0)
        {
            return null;
        }

        // Runners may end a scope from another flow than the test's, and cleanups may check things.
        MakeCurrent();

        while (StackNode<Func<Task>>.TryPop(ref _cleanups, out var cleanup))
        {
            try
            {
                await cleanup();
            }
            catch (Exception exception)
            {
                Record(FailureReport.AsFailure(exception, "A cleanup"));
            }
        }

        return Close();
    }

    private async Task ThrowAfterEndAsync()
    {
        // The stack is gone after an await. Reading it is slow, so a scope without cleanups first sees if it failed.
        var early = Volatile.Read(ref _cleanups) is null ? default((Exception?, Exception?)?) : Leaving(isAwaited: true);

        if (await EndAsync().ConfigureAwait(false) is { } failures)
        {
            var (passing, suspect) = early ?? Leaving(isAwaited: true);
            Throw(failures, passing, suspect);
        }
        else if (HasHint)
        {
            var (passing, suspect) = early ?? Leaving(isAwaited: true);
            Explain(passing ?? suspect);
        }
    }

    /// <summary>The exception that is leaving the <c>using</c> block, or else one that may be.</summary>
    private (Exception? Passing, Exception? Suspect) Leaving(bool isAwaited) =>
        Unwinding.Find(this, _began) is { } passing ? (passing, null) : (null, Unwinding.Suspect(this, _began, isAwaited));

    [DoesNotReturn]
    private void Throw(List<UnderstudyException> failures, Exception? passing, Exception? suspect)
    {
        if (passing is null)
        {
            var all = FailureReport.Combine(failures, suspect);
            Explain(all);
            throw all;
        }

        FailureReport.Attach(passing, failures);
        Explain(passing);
        ExceptionDispatchInfo.Throw(passing);
    }

    /// <summary>A nested scope that nobody disposed must not take its failures to the grave.</summary>
    private async Task EndIntoParentAsync()
    {
        foreach (var failure in await EndAsync() ?? [])
        {
            _parent!.Record(failure);
        }
    }

    private List<UnderstudyException>? Close()
    {
        var unmet = UnmetExpectations();
        Interlocked.Exchange(ref _ended, true);
        Patches?.Dispose();

        // An ended scope stays reachable from its flow, and should keep no mocks alive.
        _verifiables = null;

        return Volatile.Read(ref _recorded) is { } recorded
            ? [.. recorded.OldestFirst().Concat(unmet ?? []).Distinct()]
            : unmet;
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
