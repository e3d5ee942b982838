namespace Understudy.Mocking.Tests;

public class ThreadingTests
{
    private const int Threads = 8;

    [Fact]
    public void Eight_threads_of_100000_calls_lose_none()
    {
        const int PerThread = 100_000;
        using var scope = TestScope.Begin();
        var store = IStore.Mock();
        var expected = store.Expect.Find(Arg.Any()).Times(Threads * PerThread);

        OnThreads(thread =>
        {
            for (var i = 0; i < PerThread; i++)
            {
                store.Find((thread * PerThread) + i);
            }
        });

        Assert.Equal(Threads * PerThread, expected.CallCount);
        Assert.True(store.Calls.Find(Arg.Any()).Select(call => call.id).Order().SequenceEqual(
            Enumerable.Range(0, Threads * PerThread)));
    }

    [Fact]
    public void Each_value_of_a_sequence_and_each_expectation_goes_to_one_caller()
    {
        using var scope = TestScope.Begin();
        var store = IStore.Mock();
        var answers = new int[Threads][];
        store.When.Count().ReturnsSequence(Enumerable.Range(400, 7_600));
        for (var i = 0; i < 400; i++)
        {
            store.Expect.Count().Returns(i);
        }

        OnThreads(thread => answers[thread] = [.. Enumerable.Range(0, 1_000).Select(_ => store.Count())]);

        Assert.Equal(Enumerable.Range(0, 8_000), answers.SelectMany(answer => answer).Order());
    }

    [Fact]
    public void Verifying_and_setting_up_while_others_call_breaks_nothing()
    {
        var store = IStore.Mock(MockMode.Loose);

        OnThreads(thread =>
        {
            for (var i = 1; i <= 200; i++)
            {
                store.When.Find(thread).Returns(Order.For(i));
                Assert.Equal(i, store.Find(thread)!.Id);
                store.Received(i).Find(thread);
            }
        });

        store.ReceivedNoOtherCalls();
    }

    [Fact]
    public void A_matcher_or_a_callback_may_call_the_mock_again()
    {
        var store = IStore.Mock();
        store.When.Count().Returns(2);
        store.When.Find(Arg.Where<int>(id => id == store.Count())).Returns(() => Order.For(store.Count()));

        Assert.Equal(2, store.Find(2)!.Id);
    }

    private static void OnThreads(Action<int> work)
    {
        using var start = new Barrier(Threads);

        Task.WaitAll(Enumerable.Range(0, Threads).Select(thread => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                work(thread);
            },
            TaskCreationOptions.LongRunning)));
    }
}
