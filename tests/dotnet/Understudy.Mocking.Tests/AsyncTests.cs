using Microsoft.Extensions.Time.Testing;

namespace Understudy.Mocking.Tests;

public class AsyncTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public interface IQueue
    {
        ValueTask<int> ReadAsync(int slot);

        ValueTask WriteAsync(int value);

        Task<bool> TryTakeAsync(out int value);
    }

    [Fact]
    public async Task Returns_takes_the_plain_value_a_task_or_a_function_of_either()
    {
        var queue = IQueue.Mock();
        queue.When.ReadAsync(1).Returns(1);
        queue.When.ReadAsync(2).Returns(Task.FromResult(2));
        queue.When.ReadAsync(3).Returns(new ValueTask<int>(3));
        queue.When.ReadAsync(4).Returns(slot => slot);
        queue.When.ReadAsync(5).Returns(async slot =>
        {
            await Task.Yield();
            return slot;
        });
        queue.When.ReadAsync(6).Returns(() => Task.FromResult(6));
        queue.When.ReadAsync(7).Returns(7, 8);

        foreach (var slot in Enumerable.Range(1, 7))
        {
            Assert.Equal(slot, await queue.ReadAsync(slot));
        }

        Assert.Equal(8, await queue.ReadAsync(7));
    }

    [Fact]
    public async Task Throws_faults_the_task_instead_of_throwing_at_the_call()
    {
        var (store, queue) = (IStore.Mock(), IQueue.Mock());
        store.When.FindAsync(1).Throws(new IOException());
        store.When.FindAsync(2).Does(() => throw new IOException());
        store.When.SaveAsync(Arg.Any()).Throws<IOException>();
        queue.When.ReadAsync(1).Throws<IOException>();
        queue.When.WriteAsync(1).Throws<IOException>();

        Task[] tasks =
        [
            store.FindAsync(1), store.FindAsync(2), store.SaveAsync(Order.For(1)),
            queue.ReadAsync(1).AsTask(), queue.WriteAsync(1).AsTask(),
        ];

        foreach (var task in tasks)
        {
            await Assert.ThrowsAsync<IOException>(() => task);
        }
    }

    [Fact]
    public async Task The_task_waits_for_an_async_callback_or_a_given_task()
    {
        var queue = IQueue.Mock();
        var gate = new TaskCompletionSource();
        var written = 0;
        queue.When.WriteAsync(1).Returns(gate.Task);
        queue.When.WriteAsync(2).Does(async value =>
        {
            await gate.Task;
            written = value;
        });

        Task[] writes = [queue.WriteAsync(1).AsTask(), queue.WriteAsync(2).AsTask()];
        Assert.DoesNotContain(writes, write => write.IsCompleted);
        gate.SetResult();
        await Task.WhenAll(writes);

        Assert.Equal(2, written);
    }

    [Fact]
    public async Task Delay_follows_the_given_clock_without_blocking_the_caller()
    {
        var (store, clock) = (IStore.Mock(), new FakeTimeProvider());
        store.When.FindAsync(1).Delay(TimeSpan.FromHours(1), clock).Returns(Order.For(1));

        var found = store.FindAsync(1);
        clock.Advance(TimeSpan.FromMinutes(59));
        Assert.False(found.IsCompleted);
        clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Equal(1, (await found)!.Id);
    }

    [Fact]
    public async Task An_omitted_token_matches_any_and_the_calls_own_ends_a_delay()
    {
        var store = IStore.Mock();
        using var cancellation = new CancellationTokenSource();
        store.When.FindAsync(1).Delay(Timeout.InfiniteTimeSpan);

        var found = store.FindAsync(1, cancellation.Token);
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => found);
    }

    [Fact]
    public async Task A_delayed_task_still_sets_its_out_argument_at_once()
    {
        var (queue, gate) = (IQueue.Mock(), new TaskCompletionSource());
        queue.When.TryTakeAsync().WaitUntil(gate.Task).SetsValue(5).Returns(true);

        var taken = queue.TryTakeAsync(out var value);

        Assert.Equal((5, false), (value, taken.IsCompleted));
        gate.SetResult();
        Assert.True(await taken);
    }

    [Fact]
    public async Task WaitUntil_blocks_a_synchronous_call_which_WaitAsync_already_sees()
    {
        await using var scope = TestScope.Begin();
        var (store, gate) = (IStore.Mock(), new TaskCompletionSource());
        store.Expect.Count().WaitUntil(gate.Task).Returns(3);

        var call = Task.Run(store.Count);
        await scope.WaitAsync(Patience);
        Assert.False(call.IsCompleted);
        gate.SetResult();

        Assert.Equal(3, await call);
    }

    [Fact]
    public async Task WaitAsync_returns_only_after_the_callbacks_of_calls_from_other_threads()
    {
        await using var scope = TestScope.Begin();
        var store = IStore.Mock();
        var saved = 0;
        store.Expect.Save(Arg.Any()).Times(3).Does(() =>
        {
            Thread.Sleep(20);
            Interlocked.Increment(ref saved);
        });

        for (var i = 0; i < 3; i++)
        {
            new Thread(() => store.Save(Order.For(1))).UnsafeStart();
        }

        await scope.WaitAsync(Patience);

        Assert.Equal(3, saved);
    }

    [Fact]
    public async Task WaitAsync_names_what_is_still_due_when_time_is_up()
    {
        using var scope = TestScope.Begin();
        var count = IStore.Mock().Expect.Count();

        var failure =
            await Assert.ThrowsAnyAsync<UnderstudyException>(() => scope.WaitAsync(TimeSpan.FromMilliseconds(20)));

        Assert.Contains("Missing call: IStore.Count()", failure.Message);
        count.Remove();
    }
}
