using System.Collections.Concurrent;
using Understudy.Tests.Scopes;

namespace Understudy.Tests.Testing;

public class TestTableTests
{
    private static readonly TestTable<int> Numbers = new() { ["one"] = 1, ["two"] = 2, ["three"] = 3, ["four"] = 4 };

    [Fact]
    public void Every_failing_case_is_reported_by_name_and_the_test_s_scope_stays_clean()
    {
        using var scope = TestScope.Begin();

        var message = FailureOf(() => Numbers.Run(number =>
        {
            _ = number == 2 ? new FakeExpectation() : null;
            Check.NotEqual(3, number);
            _ = number == 4 ? throw new IOException("full") : 0;
        }));

        Assert.Equal(
            """
            3 of 4 cases failed.

            Case "two":
              Save was never called

            Case "three":
              Check.NotEqual failed for `number`
                expected a different value, got 3
                at TestTableTests.cs:18

            Case "four":
              The case threw IOException: "full"
                at TestTableTests.cs:19
            """,
            message);
        Assert.False(scope.HasFailed);
    }

    [Fact]
    public void Cases_run_in_order_and_filters_leave_the_table_as_it_was()
    {
        static List<int> Seen(TestTable<int> table)
        {
            var seen = new List<int>();
            table.Run(seen.Add);
            return seen;
        }

        Assert.Equal([2, 3], Seen(Numbers.Only("^t")));
        Assert.Equal([4], Seen(Numbers.Without("^t").Where((_, number) => number > 1)));
        Assert.Equal([1, 2, 3, 4], Seen(Numbers));
        Assert.Equal([7], Seen(TestTable.From([7], number => $"n{number}")));
    }

    [Fact]
    public void No_cases_and_twice_the_same_name_are_failures()
    {
        Assert.Contains("no cases", FailureOf(() => Numbers.Only("typo").Run(_ => { })));
        Assert.Contains("two cases named \"a\"", FailureOf(() => TestTable.From([1, 2], _ => "a")));
    }

    [Fact]
    public void An_async_body_is_waited_for_even_by_Run() =>
        Assert.StartsWith("4 of 4", FailureOf(() => Numbers.Run(async _ =>
        {
            await Task.Yield();
            Check.Fail("late");
        })));

    [Fact]
    public void Parallel_cases_overlap_and_keep_their_own_failures()
    {
        using var meeting = new Barrier(4);

        var message = FailureOf(() => Numbers.InParallel().Run(number =>
        {
            Assert.True(meeting.SignalAndWait(TimeSpan.FromSeconds(30)));
            Check.Less(number, 4);
        }));

        Assert.StartsWith("1 of 4 cases failed.\n\nCase \"four\":\n  Check.Less", message);
    }

    [Fact]
    public async Task No_more_than_the_limit_run_at_once()
    {
        var (running, counts) = (0, new ConcurrentBag<int>());

        await Numbers.InParallel(2).RunAsync(async _ =>
        {
            counts.Add(Interlocked.Increment(ref running));
            await Task.Delay(20);
            Interlocked.Decrement(ref running);
        });

        Assert.Equal(4, counts.Count);
        Assert.InRange(counts.Max(), 1, 2);
    }

    [Fact]
    public async Task A_case_that_hangs_is_cancelled_cleaned_up_and_left_behind()
    {
        var (cleaned, token) = (0, CancellationToken.None);

        var message = await FailureOfAsync(() => Numbers.Only("one|two").WithTimeout(TimeSpan.FromSeconds(1)).RunAsync(
            (number, cancellation) =>
            {
                TestScope.Current!.Cleanup(() => cleaned++);
                if (number == 1)
                {
                    token = cancellation;
                    cancellation.WaitHandle.WaitOne();
                }

                return Task.CompletedTask;
            }));

        Assert.Equal("1 of 2 cases failed.\n\nCase \"one\":\n  Timed out after 1 s.", message);
        Assert.True(token.IsCancellationRequested);
        Assert.Equal(2, cleaned);
    }

    [Fact]
    public void Another_library_s_report_is_shown_whole() =>
        Assert.Contains(
            "threw EqualException:\n    Assert.Equal() Failure: Values differ\n    Expected: 0\n    Actual:   1",
            FailureOf(() => Numbers.Run(number => Assert.Equal(0, number))));

    [Fact]
    public void It_can_stop_at_the_first_failure() =>
        Assert.StartsWith(
            "1 of 4 cases failed, and 2 did not run.",
            FailureOf(() => Numbers.StopOnFailure().Run(number => Check.Less(number, 2))));
}
