namespace Understudy;

internal static class PollingRules
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DefaultInterval = TimeSpan.FromMilliseconds(10);

    public static Func<Task<bool>> Attempt(Func<bool> condition) => () => Task.FromResult(condition());

    // Without overloads for these three, such a lambda would bind to Action, and its result would be dropped.
    public static Func<Task<bool>> Attempt(Func<bool?> condition) => () => Task.FromResult(condition() == true);

    public static Func<Task<bool>> Attempt(Func<ValueTask<bool>> condition) => () => condition().AsTask();

    public static Func<Task<bool>> Attempt(Func<ValueTask> assertions) => Attempt(() => assertions().AsTask());

    public static Func<Task<bool>> Attempt(Action assertions) => () =>
    {
        assertions();
        return Task.FromResult(true);
    };

    public static Func<Task<bool>> Attempt(Func<Task> assertions) => async () =>
    {
        await NestedTasks.Whole(assertions());
        return true;
    };

    public static async Task<Finding?> Eventually(
        Func<Task<bool>> condition,
        TimeSpan? timeout,
        TimeSpan? interval,
        TimeProvider? time)
    {
        var poll = new Poll(timeout ?? DefaultTimeout, interval ?? DefaultInterval, time ?? TimeProvider.System);
        Outcome? last = null;

        do
        {
            // An attempt that the deadline cuts short says less than the one before it.
            last = await poll.TryAsync(condition) ?? last;
            if (last is { Holds: true })
            {
                return null;
            }
        }
        while (await poll.PauseAsync());

        var waited = ValuePrinter.Duration(poll.Timeout);
        return last switch
        {
            null => new($"the first attempt had not finished after {waited}"),
            { Failure: { } failure } => new(
                $"still failing after {waited}. The last attempt:\n{Wording.Indent(failure.Message)}",
                failure.InnerException),
            _ => new($"still false after {waited}"),
        };
    }

    public static async Task<Finding?> Never(
        Func<Task<bool>> condition,
        TimeSpan duration,
        TimeSpan? interval,
        TimeProvider? time)
    {
        var poll = new Poll(duration, interval ?? DefaultInterval, time ?? TimeProvider.System);
        var answered = false;

        do
        {
            switch (await poll.TryAsync(condition))
            {
                case { Failure: { } failure }:
                    return new(failure.Message, failure.InnerException);
                case { Holds: true }:
                    return new($"expected false for {ValuePrinter.Duration(duration)}, "
                        + $"but it was true after {ValuePrinter.Duration(poll.RoundedElapsed)}");
                case not null:
                    answered = true;
                    break;
            }
        }
        while (await poll.PauseAsync());

        return answered ? null : new($"the first attempt had not finished after {ValuePrinter.Duration(duration)}");
    }

    private sealed record Outcome(bool Holds, UnderstudyException? Failure);

    private sealed class Poll
    {
        private readonly TimeSpan _interval;
        private readonly TimeProvider _time;
        private readonly long _start;
        private bool _isLastAttempt;

        public Poll(TimeSpan timeout, TimeSpan interval, TimeProvider time)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(timeout, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero);

            (Timeout, _interval, _time, _start) = (timeout, interval, time, time.GetTimestamp());
        }

        public TimeSpan Timeout { get; }

        public TimeSpan RoundedElapsed =>
            TimeSpan.FromMilliseconds(Math.Round(_time.GetElapsedTime(_start).TotalMilliseconds));

        private TimeSpan Remaining => Timeout - _time.GetElapsedTime(_start);

        /// <summary>Null if the time ran out before the attempt ended.</summary>
        public async Task<Outcome?> TryAsync(Func<Task<bool>> condition)
        {
            _isLastAttempt = Remaining <= TimeSpan.Zero;
            var patience = Math.Clamp(
                Remaining.Ticks,
                _interval.Ticks,
                Math.Max(_interval.Ticks, TimeSpan.TicksPerDay));

            try
            {
                return await InOwnScopeAsync(condition).WaitAsync(TimeSpan.FromTicks(patience), _time);
            }
            catch (TimeoutException)
            {
                _isLastAttempt = true;
                return null;
            }
        }

        /// <summary>
        /// Waits for the next attempt. The last one is made at the deadline, however late the timer is.
        /// </summary>
        public async Task<bool> PauseAsync()
        {
            if (_isLastAttempt)
            {
                return false;
            }

            var pause = Math.Clamp(
                Math.Ceiling(Remaining.TotalMilliseconds),
                0,
                Math.Ceiling(_interval.TotalMilliseconds));
            await Task.Delay(TimeSpan.FromMilliseconds(pause), _time);
            return true;
        }

        /// <summary>The checks that fail in an attempt count against that attempt, not against the test.</summary>
        private static async Task<Outcome> InOwnScopeAsync(Func<Task<bool>> condition)
        {
            var holds = false;
            var failures = await TestScope.CaptureAsync(async () => holds = await condition(), "The condition");
            return failures.Count == 0 ? new(holds, null) : new(false, FailureReport.Combine(failures));
        }
    }
}
