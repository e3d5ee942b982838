using System.Text.RegularExpressions;

namespace Understudy.Runners.Tests;

/// <summary>What holds under every runner. The tests that are judged here are in tests/dotnet/Runners.</summary>
public abstract partial class RunnerTests(string fixture)
{
    private protected FixtureRun Run => FixtureRun.Of(fixture);

    private protected virtual string RuntimeTest => "Runs_a_child_process";

    [Fact]
    public void Exactly_the_right_tests_pass() =>
        Assert.Equal(
            ["Passes", "Reports_are_written", "Row(1)", RuntimeTest, "Sees_the_suite"],
            Run.Outcomes.Where(outcome => outcome.Result == "Passed").Select(outcome => outcome.Name).Order());

    [Fact]
    public void An_unmet_expectation_fails_its_own_test_only() =>
        FailsAlone("Leaves_an_expectation_unmet", "\"never\"");

    [Fact]
    public void Two_failed_checks_fail_their_own_test_only()
    {
        FailsAlone("Fails_two_checks", "first check");
        FailsAlone("Fails_two_checks", "second check");

        Assert.Contains("2 failures:", Run["Fails_two_checks"].Message);
        Assert.Contains("at Scopes.cs:", Run["Fails_two_checks"].Message);

        // This version's report has only the trace of its own wrapper.
        Assert.True(fixture == "TUnit.Fixture.V1_56" || Run["Fails_two_checks"].StackTrace.Contains("Fails_two_checks"));
    }

    [Fact]
    public void The_test_s_exception_and_the_scope_s_failures_are_both_shown()
    {
        FailsAlone("Throws_after_a_failed_check", "soft failure");
        Assert.Contains("own exception", Run["Throws_after_a_failed_check"].Message);
    }

    [Fact]
    public void An_unexpected_call_is_reported_once_caught_or_not()
    {
        FailsAlone("Swallows_an_unexpected_call", "\"swallowed\"");
        FailsAlone("Makes_an_unexpected_call", "\"surprise\"");

        Assert.Equal(
            Regex.Count(Run["Swallows_an_unexpected_call"].Message, "\"swallowed\""),
            Regex.Count(Run["Makes_an_unexpected_call"].Message, "\"surprise\""));
    }

    [Fact]
    public void A_skipped_test_stays_skipped() =>
        Assert.Equal("NotExecuted", Run["Skips_with_an_expectation_unmet"].Result);

    [Fact]
    public void The_scope_covers_the_runner_s_set_up() => FailsAlone("Expects_before_the_test", "\"from set-up\"");

    [Fact]
    public void Each_data_row_has_its_own_scope() => Assert.Contains("expected 1, got 2", Run["Row(2)"].Message);

    [Fact]
    public void Suite_hooks_run_once_around_the_tests_and_their_scope_ends_last()
    {
        Assert.Equal(6, Run.Log.Length);
        Assert.StartsWith($"suite up {Path.GetTempPath()}", Run.Log[0]);
        Assert.Equal(["suite up async", "suite down async", "suite down True"], [Run.Log[1], .. Run.Log[4..]]);
        Assert.False(Directory.Exists(Run.Log[0]["suite up ".Length..]));
    }

    [Fact]
    public void Test_and_subtest_hooks_run_in_order_even_after_a_failure()
    {
        Assert.Equal(
            [
                "Fails_in_a_subtest: up, up async, a up, a up async, a down async, a down, "
                    + "False, cleanup, down async, down",
                "Sees_the_suite: up, up async, test, down async, down",
            ],
            Run.Log[2..4].Order());

        FailsAlone("Fails_in_a_subtest", "Subtest \"a\":\n  The subtest threw IOException: \"broken subtest\"");
        Assert.DoesNotContain("tear-down", Run["Fails_in_a_subtest"].Message);
    }

    [Fact]
    public void A_suite_that_cannot_be_set_up_fails_its_tests_without_running_them()
    {
        FailsAlone("Never_starts", "no database");
        Assert.DoesNotContain("the test ran", Run["Never_starts"].Message);
    }

    private void FailsAlone(string test, string text)
    {
        Assert.Equal("Failed", Run[test].Result);
        Assert.Contains(text, Run[test].Message);
        Assert.Single(Run.Outcomes, outcome => outcome.Message.Contains(text, StringComparison.Ordinal));
    }
}
