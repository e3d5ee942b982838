using Understudy.Tests.Scopes;

namespace Understudy.Tests.Testing;

public class IsolatedRunTests
{
    [Fact]
    public void It_exposes_every_failure_in_order_and_fails_nothing_itself()
    {
        using var scope = TestScope.Begin();

        var run = IsolatedRun.Of(() =>
        {
            _ = new FakeExpectation();
            Check.Fail("soft");
            throw new IOException("full");
        });

        Assert.Equal(
            ["soft", "The code threw IOException: \"full\"", "Save was never called"],
            run.Failures.Select(failure => failure.Message));
        Assert.IsType<IOException>(run.Failures[1].InnerException);
        Assert.StartsWith("3 failures:", run.Message);
        Assert.Same(scope, TestScope.Current);
        Assert.False(scope.HasFailed);
    }

    [Fact]
    public async Task An_outcome_other_than_the_expected_one_stops_the_test()
    {
        var passed = IsolatedRun.Of(() => Check.True(true));
        var failed = await IsolatedRun.OfAsync(async () =>
        {
            await Task.Yield();
            Require.Fail("hard");
        });

        passed.ExpectSuccess();
        failed.ExpectFailure("hard");

        Assert.Contains("but it succeeded", FailureOf(() => passed.ExpectFailure()));
        Assert.Contains("expected to succeed, but it failed:\n  hard", FailureOf(failed.ExpectSuccess));
        Assert.Contains(
            "with \"soft\", but failed otherwise:\n  hard",
            FailureOf(() => failed.ExpectFailure("hard", "soft")));
    }
}
