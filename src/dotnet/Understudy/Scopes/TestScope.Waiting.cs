using System.Diagnostics;

namespace Understudy;

public sealed partial class TestScope
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Waits until every expectation of this scope is met, for calls that come from other threads. It fails with
    /// what is still due when the time is up.
    /// </summary>
    /// <param name="timeout">How long to wait, in real time.</param>
    public async Task WaitAsync(TimeSpan timeout)
    {
        // There is no token parameter: xunit's analyzers would then warn at every call that passes none.
        using var deadline = new CancellationTokenSource(timeout);

        while (true)
        {
            // Subscribing before looking means that no change can slip between the two.
            var changed = NextChange();
            if (AllMet())
            {
                return;
            }

            if (deadline.IsCancellationRequested)
            {
                throw new UnderstudyException(string.Join("\n\n", [
                    $"Timed out after {ValuePrinter.Duration(timeout)} waiting for expectations.",
                    .. (UnmetExpectations() ?? []).Select(failure => failure.Message)]));
            }

            await changed.WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>
    /// Wakes <c>WaitAsync</c> to look again. Call it after the change; it is cheap when nobody waits.
    /// </summary>
    internal void NotifyChanged()
    {
        Interlocked.MemoryBarrier();
        if (_changed is not null)
        {
            Interlocked.Exchange(ref _changed, null)?.TrySetResult();
        }
    }

    /// <summary>Puts off the end for work that may still fail. Not for long: it may be meant to hang.</summary>
    internal void LingerFor(Task work)
    {
        var began = Stopwatch.GetTimestamp();

        StackNode<Func<Task>>.Push(ref _cleanups, async () =>
        {
            if (Patience - Stopwatch.GetElapsedTime(began) is { Ticks: > 0 } left)
            {
                await work.WaitAsync(left).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        });
    }

    private Task NextChange()
    {
        var fresh = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        return (Interlocked.CompareExchange(ref _changed, fresh, null) ?? fresh).Task;
    }

    private bool AllMet()
    {
        for (var link = Volatile.Read(ref _verifiables); link is not null; link = link.Older)
        {
            if (!link.Value.IsMet)
            {
                return false;
            }
        }

        return true;
    }
}
