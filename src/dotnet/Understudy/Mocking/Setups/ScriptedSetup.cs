using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>What a setup of any double can do: a row of steps, each with waits, callbacks and one outcome.</summary>
/// <typeparam name="TSelf">The derived type, so that calls can be chained.</typeparam>
/// <typeparam name="TCall">What callbacks are made from: a mock's arguments, an HTTP request, a SQL call.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ScriptedSetup<TSelf, TCall> : Expectation<TSelf>
    where TSelf : ScriptedSetup<TSelf, TCall>
{
    private protected ScriptedSetup()
    {
    }

    private protected abstract Step<TCall> FirstStep { get; }

    /// <summary>The step being described.</summary>
    private protected Step<TCall> LastStep => FirstStep.Last;

    /// <summary>Throws the exception. A call that returns a task faults the task instead.</summary>
    public TSelf Throws(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);

        return End(new FailureOutcome<TCall>(_ => exception));
    }

    /// <summary>Throws a new exception for each call. A call that returns a task faults the task instead.</summary>
    public TSelf Throws(Func<Exception> create)
    {
        ArgumentNullException.ThrowIfNull(create);

        return End(new FailureOutcome<TCall>(_ => create()));
    }

    /// <inheritdoc cref="Throws(Func{Exception})"/>
    public TSelf Throws<TException>()
        where TException : Exception, new() => End(new FailureOutcome<TCall>(static _ => new TException()));

    /// <summary>
    /// Answers late: a call that returns a task returns it at once, and any other blocks. The call's own
    /// cancellation token ends the wait.
    /// </summary>
    /// <param name="delay">How long to wait.</param>
    /// <param name="time">The clock to wait on; by default the real one.</param>
    public TSelf Delay(TimeSpan delay, TimeProvider? time = null)
    {
        if (delay != Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        }

        return AddWait(cancellation => Task.Delay(delay, time ?? TimeProvider.System, cancellation));
    }

    /// <summary>Answers only once the task has completed. Otherwise it waits like <see cref="Delay"/>.</summary>
    public TSelf WaitUntil(Task signal)
    {
        ArgumentNullException.ThrowIfNull(signal);

        return AddWait(signal.WaitAsync);
    }

    /// <summary>
    /// Starts describing the next call. The last step repeats. An expectation without a count needs a call for each step.
    /// </summary>
    public TSelf Then()
    {
        LastStep.Next = new();
        DefaultCount++;
        return Self;
    }

    /// <summary>Gives the step its outcome, in the place of an earlier one.</summary>
    private protected TSelf End(StepOutcome<TCall> outcome)
    {
        var step = LastStep;

        DefaultCount += outcome.Length - step.Length;
        step.Outcome = outcome;
        return Self;
    }

    /// <param name="effect">It returns its task, or null if it is done.</param>
    private protected TSelf AddEffect(Func<TCall, Task?> effect)
    {
        var step = LastStep;

        step.Effects = [.. step.Effects ?? [], effect];
        return Self;
    }

    /// <summary>Like <see cref="AddEffect"/>, for a callback that returns nothing and so may be async void.</summary>
    private protected TSelf AddCallback(Delegate callback, Func<TCall, Task?> effect) =>
        AddEffect(AsyncVoid.Is(callback) ? Watched(effect) : effect);

    /// <summary>
    /// For a callback whose task the call cannot await. A lambda that only passes a task on may be starting tested
    /// code, so of its faults just the failed assertions count.
    /// </summary>
    private protected TSelf AddUnawaited(Delegate callback, Func<TCall, Task?> start)
    {
        var isAsync = AsyncVoid.Is(callback);

        return AddCallback(callback, call =>
        {
            if (start(call) is not { IsCompletedSuccessfully: false } running)
            {
                return null;
            }

            if (isAsync)
            {
                Rethrow(running);
            }
            else
            {
                HoldScopeFor(ReportAssertionsAsync(running));
            }

            return null;
        });

        static async void Rethrow(Task running) => await running.ConfigureAwait(false);
    }

    private async Task ReportAssertionsAsync(Task running)
    {
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (running.Exception is { } thrown)
        {
            Report(thrown);
        }
    }

    private Func<TCall, Task?> Watched(Func<TCall, Task?> effect) => call =>
    {
        HoldScopeFor(AsyncVoid.Run(() => effect(call), ReportUncatchable));
        return null;
    };

    private TSelf AddWait(Func<CancellationToken, Task> wait)
    {
        var step = LastStep;

        step.Waits = [.. step.Waits ?? [], wait];
        return Self;
    }
}
