namespace Understudy.Mocking.Tests;

public class StubTests
{
    public interface IResults
    {
        object? Anything(string key);

        Task<object?> AnythingAsync(string key);

        Func<int>? Factory();

        List<int> Numbers();

        string Text();

        string? MaybeText();

        IReadOnlyDictionary<string, int> Map();

        Task<int[]> ArrayAsync();

        IAsyncEnumerable<int> Stream();

        ValueTask FlushAsync();

        int? MaybeNumber();
    }

    [Fact]
    public void A_call_with_a_small_number_allocates_only_its_place_in_the_log()
    {
        const int Calls = 10_000;
        var store = IStore.Mock();
        store.When.Find(Arg.Any<int>()).Returns(null);
        store.Find(0);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < Calls; i++)
        {
            store.Find(i % 100);
        }

        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Calls, 0, 24);
    }

    [Fact]
    public void A_stub_answers_any_number_of_calls_without_a_scope()
    {
        var store = IStore.Mock();
        var order = Order.For(42);
        store.When.Find(42).Returns(order);

        Assert.Same(order, store.Find(42));
        Assert.Same(order, ((IStore)store).Find(42));
    }

    [Fact]
    public void The_newest_stub_that_matches_wins()
    {
        var store = new StoreMock();
        store.When.Find(Arg.Any()).Returns(Order.For(0));
        store.When.Find(1).Returns(Order.For(1));
#pragma warning disable UND205 // It hides the stub before it.
        store.When.Find(1).Returns(Order.For(2));
#pragma warning restore UND205

        Assert.Equal([2, 0], [store.Find(1)!.Id, store.Find(5)!.Id]);
    }

    [Fact]
    public void Returns_takes_a_function_of_the_arguments_or_of_nothing()
    {
        var store = IStore.Mock();
        var count = 0;
        store.When.Find(Arg.Any()).Returns(id => Order.For(id * 2));
        store.When.Find(0).Returns(() => Order.For(-1));
        store.When.Count().Returns(() => ++count);

        Assert.Equal([8, -1, 1, 2], [store.Find(4)!.Id, store.Find(0)!.Id, store.Count(), store.Count()]);
    }

    [Fact]
    public void A_sequence_is_returned_in_order_and_its_last_value_repeats()
    {
        var store = IStore.Mock();
        store.When.Count().Returns(1, 2, 3);
        store.When.Name.ReturnsSequence(["a", "b"]);
        store.When.Find(1).Returns(Order.For(1), null, null);

        Assert.Equal([1, 2, 3, 3], [store.Count(), store.Count(), store.Count(), store.Count()]);
        Assert.Equal(["a", "b", "b"], [store.Name, store.Name, store.Name]);
        Assert.Equal([1, null, null], new[] { store.Find(1)?.Id, store.Find(1)?.Id, store.Find(1)?.Id });
        Assert.Contains("empty sequence", Failure.Of(() => store.When.Count().ReturnsSequence([])));
    }

    [Fact]
    public void Then_starts_a_step_with_its_own_callbacks_and_outcome()
    {
        var store = IStore.Mock();
        var log = new List<string>();
        store.When.Count().Does(() => log.Add("first")).Returns(1, 2).Then().Throws<IOException>().Then().Returns(9);

        Assert.Equal([1, 2], [store.Count(), store.Count()]);
        Assert.Throws<IOException>(() => store.Count());
        Assert.Equal([9, 9], [store.Count(), store.Count()]);
        Assert.Equal(["first", "first"], log);
    }

    [Fact]
    public void Callbacks_run_in_order_before_the_outcome()
    {
        var store = IStore.Mock();
        var log = new List<int>();
        var failure = new IOException();
        store.When.Save(Arg.Any()).Throws(failure).Does(order => log.Add(order.Id)).Does(() => log.Add(0));

        Assert.Same(failure, Assert.Throws<IOException>(() => store.Save(Order.For(7))));
        Assert.Equal([7, 0], log);
    }

    [Fact]
    public async Task Returns_null_is_never_ambiguous()
    {
        var store = IStore.Mock();
        var results = IResults.Mock();
        store.When.Find(1).Returns(null);
        store.When.FindAsync(1).Returns(null);
        store.When.FindAsync(2).Returns((_, _) => null);
        results.When.Anything("a").Returns(null);
        results.When.AnythingAsync("a").Returns(null);
        results.When.AnythingAsync("b").Returns(_ => null!);
        results.When.Factory().Returns(null);
        results.When.MaybeNumber().Returns(null);

        object?[] all =
        [
            store.Find(1), await store.FindAsync(1), await store.FindAsync(2), results.Anything("a"),
            await results.AnythingAsync("a"), await results.AnythingAsync("b"), results.Factory(), results.MaybeNumber(),
        ];

        Assert.All(all, Assert.Null);
    }

    [Fact]
    public void Returns_takes_target_typed_values()
    {
        var results = IResults.Mock();
        results.When.Numbers().Returns([1, 2]).Then().Returns(new() { 3 });
        results.When.Factory().Returns(() => 5);

        Assert.Equal([1, 2, 3], [.. results.Numbers(), .. results.Numbers()]);
        Assert.Equal(5, results.Factory()!());
    }

    [Fact]
    public async Task A_lambda_or_task_is_not_taken_for_the_value_where_the_result_is_object()
    {
        var results = IResults.Mock();
        results.When.Anything("value").Returns(1);
        results.When.Anything("supplier").Returns(() => 2);
        results.When.Anything("abc").Returns((string key) => key.Length);
        results.When.AnythingAsync("value").Returns(1);
        results.When.AnythingAsync("supplier").Returns(() => 2);
        results.When.AnythingAsync("task").Returns(Task.FromResult<object?>(3));
        results.When.AnythingAsync("four").Returns(key => Task.FromResult<object?>(key.Length));

        Assert.Equal([1, 2, 3], [results.Anything("value"), results.Anything("supplier"), results.Anything("abc")]);
        Assert.Equal([1, 2, 3, 4], await Task.WhenAll(
            results.AnythingAsync("value"), results.AnythingAsync("supplier"),
            results.AnythingAsync("task"), results.AnythingAsync("four")));
    }

    [Fact]
    public async Task A_loose_mock_returns_defaults_that_keep_the_members_nullability()
    {
        var results = IResults.Mock(MockMode.Loose);

        Assert.Null(results.MaybeText());
        Assert.Null(await results.AnythingAsync("a"));
        Assert.Equal("", results.Text());
        Assert.Empty(results.Numbers());
        Assert.NotSame(results.Numbers(), results.Numbers());
        Assert.Empty(results.Map());
        Assert.Empty(await results.ArrayAsync());
        Assert.Empty(await results.Stream().ToListAsync());
        Assert.True(results.FlushAsync().IsCompletedSuccessfully);
        Assert.Equal(0, new StoreMock(MockMode.Loose).Count());
    }

    [Fact]
    public void Remove_uncovers_the_older_stub()
    {
        var store = IStore.Mock();
        store.When.Count().Returns(1);
        store.When.Count().Returns(2).Remove();

        Assert.Equal(1, store.Count());
    }

    [Fact]
    public void A_stub_with_a_limit_steps_aside_when_it_is_used_up()
    {
        var store = IStore.Mock();
        store.When.Count().Returns(1);
        store.When.Count().Returns(2).Twice();

        Assert.Equal([2, 2, 1], [store.Count(), store.Count(), store.Count()]);
    }

    [Fact]
    public void Reset_forgets_setups_calls_and_expectations()
    {
        using var scope = TestScope.Begin();
        var store = IStore.Mock(MockMode.Loose);
        store.When.Count().Returns(1);
        store.Expect.Save(Arg.Any());
        store.Count();

        store.Reset();

        Assert.Empty(store.AllCalls());
        Assert.Equal(0, store.Count());
    }

    [Fact]
    public void ResetCalls_keeps_the_setups()
    {
        var store = IStore.Mock();
        store.When.Count().Returns(1);
        store.Count();

        store.ResetCalls();

        store.Received(0).Count();
        Assert.Equal(1, store.Count());
    }
}
