namespace Understudy.Tests.Scopes;

public class TestScopeTests
{
    [Fact]
    public void All_failures_are_reported_at_the_end_with_their_lines()
    {
        var scope = TestScope.Begin();
        var total = 41;

        _ = new FakeExpectation();
        Assert.False(scope.HasFailed);
        Assert.False(Check.Equal(42, total));
        Assert.False(Check.Fail("by hand"));
        Assert.True(scope.HasFailed);

        Assert.Equal(
            """
            3 failures:

            1) Check.Equal failed for `total`
                 expected 42, got 41
                 at TestScopeTests.cs:13

            2) by hand
                 at TestScopeTests.cs:14

            3) Save was never called
            """,
            FailureOf(scope.Dispose));
        Assert.Null(TestScope.Current);
    }

    [Fact]
    public void Disposing_it_again_repeats_neither_its_cleanups_nor_its_failures()
    {
        var (scope, cleanups) = (TestScope.Begin(), 0);
        scope.Cleanup(() => cleanups++);
        Check.Fail("once");

        Assert.StartsWith("once", FailureOf(scope.Dispose));
        scope.Dispose();

        Assert.Equal(1, cleanups);
    }

    [Fact]
    public void Outside_a_scope_Check_throws_and_expectations_say_how_to_open_one()
    {
        Assert.StartsWith("Check.True failed", FailureOf(() => Check.True(false)));
        Assert.Contains("using var scope = TestScope.Begin();", FailureOf(() => _ = new FakeExpectation()));
    }

    [Fact]
    public async Task It_flows_across_awaits_and_threads_and_loses_nothing()
    {
        var scope = TestScope.Begin();

        await Task.Yield();
        var thread = new Thread(() => Check.Fail("thread"));
        thread.Start();
        thread.Join();
        Parallel.For(0, 200, _ => Check.Fail("pool"));

        var message = FailureOf(scope.Dispose);
        Assert.StartsWith("201 failures:", message);
        Assert.EndsWith("... and 151 more", message);
    }

    [Fact]
    public async Task Parallel_tests_see_only_their_own_failures()
    {
        var messages = await Task.WhenAll(Enumerable.Range(0, 50).Select(async id =>
        {
            var scope = TestScope.Begin();
            await Task.Yield();
            Check.Fail($"test {id}");
            await Task.Yield();
            return FailureOf(scope.Dispose).Split('\n')[0];
        }));

        Assert.Equal(Enumerable.Range(0, 50).Select(id => $"test {id}"), messages);
    }

    [Fact]
    public void A_nested_scope_reports_its_own_failures()
    {
        using var outer = TestScope.Begin();
        var inner = TestScope.Begin();
        Check.Fail("inner");

        Assert.StartsWith("inner", FailureOf(inner.Dispose));
        Assert.Same(outer, TestScope.Current);
        Assert.False(outer.HasFailed);
    }

    [Fact]
    public void A_nested_scope_that_is_never_disposed_fails_its_parent()
    {
        var outer = TestScope.Begin();
#pragma warning disable UND201 // The mistake under test.
        TestScope.Begin();
#pragma warning restore UND201
        _ = new FakeExpectation();

        Assert.StartsWith("Save was never called", FailureOf(outer.Dispose));
    }

    [Fact]
    public async Task Cleanups_run_in_reverse_before_verification_and_despite_each_other()
    {
        var order = new List<int>();
        var scope = TestScope.Begin();

        scope.Cleanup(new FakeExpectation().Meet);
        scope.Cleanup(() => order.Add(1));
        scope.Cleanup(() => ValueTask.FromException(new IOException("busy")));
        scope.Cleanup(async () =>
        {
            await Task.Yield();
            order.Add(2);
        });

        Assert.StartsWith(
            "A cleanup threw IOException: \"busy\"",
            await FailureOfAsync(async () => await scope.DisposeAsync()));
        Assert.Equal([2, 1], order);
        Assert.Throws<ObjectDisposedException>(() => scope.Cleanup(() => { }));
    }

    [Fact]
    public async Task WaitAsync_returns_once_other_threads_have_met_everything()
    {
        using var scope = TestScope.Begin();
        var expectations = Enumerable.Range(0, 100).Select(_ => new FakeExpectation()).ToList();

        var waiting = scope.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.False(waiting.IsCompleted);

        Parallel.ForEach(expectations, expectation => expectation.Meet());
        await waiting.WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken);
    }

    [Fact]
    public async Task WaitAsync_names_what_is_due_once() =>
        Assert.Equal(
            "Timed out after 20 ms waiting for expectations.\n\nSave was never called",
            await FailureOfAsync(async () =>
            {
                using var scope = TestScope.Begin();
                _ = new FakeExpectation();
                await scope.WaitAsync(TimeSpan.FromMilliseconds(20));
            }));

    [Fact]
    public void An_assertion_that_is_not_awaited_fails_the_scope()
    {
        var scope = TestScope.Begin();
#pragma warning disable UND207 // The mistake under test.
        _ = Require.ThrowsAsync<IOException>(() => new TaskCompletionSource().Task);
#pragma warning restore UND207

        Assert.Contains("Put `await` before it", FailureOf(scope.Dispose));
    }

    [Fact]
    public void An_assertion_that_failed_unseen_fails_the_scope()
    {
        var scope = TestScope.Begin();
#pragma warning disable UND207 // The mistake under test.
        _ = Require.ThrowsAsync<IOException>(() => Task.CompletedTask);
        _ = new TestTable<int> { ["one"] = 1 }.RunAsync(_ => throw new IOException("from the case"));
#pragma warning restore UND207

        var message = FailureOf(scope.Dispose);

        Assert.Contains("nothing saw it fail. Put `await` before it", message);
        Assert.Contains("expected IOException", message);
        Assert.Contains("from the case", message);
    }

    [Fact]
    public async Task A_failure_that_the_test_saw_in_any_way_is_its_own_to_judge()
    {
        using var scope = TestScope.Begin();
        static Task Failing() => Require.DoesNotThrowAsync(() => throw new IOException());

        await FailureOfAsync(Failing);
        await FailureOfAsync(() => Task.WhenAll(Failing(), Failing()));
        Assert.NotNull(Failing().Exception);
    }

    [Fact]
    public async Task Stack_traces_start_in_the_test()
    {
        var thrown = Assert.Throws<UnderstudyException>(() => Require.Equal(1, 2));
        var awaited = await Assert.ThrowsAsync<UnderstudyException>(
            async () => await Require.DoesNotThrowAsync(() => throw new IOException()));
        var scope = TestScope.Begin();
        Check.Equal(1, 2);
        var gathered = Assert.Throws<UnderstudyException>(scope.Dispose);

        Assert.All([thrown, awaited, gathered], failure =>
        {
            Assert.Contains(nameof(Stack_traces_start_in_the_test), failure.StackTrace!.Split('\n')[0]);
            Assert.DoesNotMatch(@"at Understudy\.(?!Tests)", failure.StackTrace);
        });
    }
}
