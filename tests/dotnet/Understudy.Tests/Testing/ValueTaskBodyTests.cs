namespace Understudy.Tests.Testing;

/// <summary>A lambda that returns a ValueTask also fits an Action, which would drop its failure.</summary>
public class ValueTaskBodyTests
{
    [Fact]
    public void A_table_awaits_it() => Assert.Contains(
        "too late",
        Assert.Throws<UnderstudyException>(() => new TestTable<int> { ["one"] = 1 }.Run(_ => FailLater())).Message);

    [Fact]
    public void An_isolated_run_awaits_it() => IsolatedRun.Of(() => FailLater()).ExpectFailure("too late");

    [Fact]
    public void A_permutation_awaits_it() =>
        Assert.Empty(CallPermutations.Passing(calls => calls.Add("late", () => FailLater())));

    [Fact]
    public void A_subtest_awaits_it() => IsolatedRun.Of(new Parts().Run).ExpectFailure("too late");

    private static async ValueTask FailLater()
    {
        await Task.Yield();
        Require.Fail("too late");
    }

    private sealed class Parts : SuiteBase
    {
        private protected override string RunnerTestName => "";

        public void Run() => Subtest("late", () => FailLater());
    }
}
