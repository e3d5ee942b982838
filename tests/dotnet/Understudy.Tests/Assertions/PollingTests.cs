using Microsoft.Extensions.Time.Testing;

namespace Understudy.Tests.Assertions;

public class PollingTests
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(30);

    [Fact]
    public async Task Checks_of_earlier_attempts_are_forgotten()
    {
        using var scope = TestScope.Begin();
        var attempts = 0;

        await Require.Eventually(
            () =>
            {
                Check.Greater(++attempts, 2);
                Require.Greater(attempts, 1);
            },
            Hour);

        Assert.Equal(3, attempts);
        Assert.False(scope.HasFailed);
    }

    [Fact]
    public async Task The_last_attempt_is_reported_whole()
    {
        var message = await FailureOfAsync(() => Require.Eventually(
            () =>
            {
                Check.Equal(1, 2);
                File.ReadAllText("");
            },
            Moment));

        Assert.Contains("still failing after 30 ms. The last attempt:", message);
        Assert.Contains("expected 1, got 2", message);
        Assert.Contains("The condition threw ArgumentException", message);
    }

    [Fact]
    public async Task Every_kind_of_condition_is_judged_by_its_result()
    {
        var text = Environment.GetEnvironmentVariable("NO_SUCH_VARIABLE");
        Func<Task>[] waits =
        [
            () => Require.Eventually(() => Task.FromResult(false), Moment),
            () => Require.Eventually(() => ValueTask.FromResult(false), Moment),
            () => Require.Eventually(async () => await Task.FromResult(false), Moment),
            () => Require.Eventually(() => text?.Contains('a'), Moment),
            () => Require.Eventually(() => ValueTask.FromException(new IOException()), Moment),
        ];

        await Assert.AllAsync(waits, async wait => Assert.Contains("still ", await FailureOfAsync(wait)));
    }

    [Fact]
    public async Task A_condition_that_hangs_does_not_hang_the_test()
    {
        var never = new TaskCompletionSource<bool>().Task;

        Assert.Contains("had not finished", await FailureOfAsync(() => Require.Eventually(() => never, Moment)));
        Assert.Contains("had not finished", await FailureOfAsync(() => Require.Never(() => never, Moment)));
    }

    [Fact]
    public async Task Time_comes_from_the_provider_and_the_deadline_gets_a_last_attempt()
    {
        var time = new FakeTimeProvider();
        var start = time.GetUtcNow();
        var eventually = Require.Eventually(() => time.GetUtcNow() >= start + Hour, Hour, timeProvider: time);
        var never = Require.Never(() => time.GetUtcNow() >= start + Hour, Hour, timeProvider: time);

        Assert.False(eventually.IsCompleted);
        time.Advance(Hour);

        await eventually;
        Assert.Contains("it was true after 01:00:00", await FailureOfAsync(() => never));
    }

    [Fact]
    public async Task Never_does_not_take_an_exception_for_false() =>
        Assert.Contains(
            "threw IOException",
            await FailureOfAsync(() => Require.Never(bool () => throw new IOException(), Moment)));

    [Fact]
    public async Task A_check_that_fails_after_waiting_still_knows_its_line()
    {
        var scope = TestScope.Begin();
        await Check.Eventually(() => false, Moment);

        Assert.Contains("at PollingTests.cs:", FailureOf(scope.Dispose));
    }
}
