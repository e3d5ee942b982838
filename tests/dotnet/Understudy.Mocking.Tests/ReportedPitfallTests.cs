using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

/// <summary>
/// Faults that users have reported in other mocking libraries. Spans and async timing have their own files.
/// </summary>
public class ReportedPitfallTests
{
    [Fact]
    public void With_snapshots_an_argument_changed_after_the_call_does_not_make_a_wrong_check_pass()
    {
        var sink = IProgress<List<int>>.Mock(MockMode.Loose).SnapshotArguments();
        List<int> numbers = [1];

        sink.Report(numbers);
        numbers[0] = 2;

        sink.Received(1).Report([1]);
        Assert.Contains("value[0]: expected 2, got 1", Failure.Of(() => sink.Received().Report([2])));
    }

    [Fact]
    public void Assigning_a_ref_argument_leaves_its_incoming_value_in_the_log()
    {
        var references = MemberTests.IReferences.Mock();
        references.When.Swap(Arg.Any(), Arg.Any()).SetsLeft(2).Does((ref _, ref right) => right = "b");
        var (number, text) = (1, "a");

        references.Swap(ref number, ref text);

        Assert.Equal((2, "b"), (number, text));
        references.Received(1).Swap(1, "a");
    }

    [Fact]
    public void A_failure_that_the_code_under_test_catches_still_fails_the_test() => Assert.Contains(
        "Unexpected call: IStore.Find(1)",
        Failure.AtEndOf(() => Assert.Throws<UnderstudyException>(() => IStore.Mock().Find(1))));

    [Fact]
    public void So_does_one_on_a_thread_that_the_scope_does_not_flow_to() => Assert.Contains(
        "Unexpected call: IStore.Count()",
        Failure.AtEndOf(() =>
        {
            var store = IStore.Mock();
            var thread = new Thread(() => _ = Record.Exception(() => store.Count()));
            thread.UnsafeStart();
            thread.Join();
        }));

    [Fact]
    public void An_assertion_inside_a_matcher_reaches_the_failure_message()
    {
        var store = IStore.Mock(MockMode.Loose);
        store.Save(Order.For(1, "Bergen"));

        var message = Failure.Of(
            () => store.Received().Save(
                Arg.Satisfies<Order>(order => Require.Equal("Oslo", order.Customer.Address.City))));

        Assert.Contains("expected \"Oslo\", got \"Bergen\"", message);
    }

    [Fact]
    public void A_stray_matcher_affects_no_later_setup()
    {
        _ = Arg.Any<int>();
        var store = IStore.Mock(MockMode.Loose);
        store.When.Find(0).Returns(Order.For(0));

        Assert.Null(store.Find(1));
    }

    [Fact]
    public void Trailing_steps_of_an_order_that_never_ran_are_reported()
    {
        var message = Failure.AtEndOf(() =>
        {
            var store = IStore.Mock();
            CallOrder.Chain(store.Expect.Find(1), store.Expect.Find(2), store.Expect.Find(3));
            store.Find(1);
        });

        Assert.Contains("Missing call: IStore.Find(2)", message);
        Assert.Contains("Missing call: IStore.Find(3)", message);
    }

    [Fact]
    public void A_loggers_inaccessible_state_type_is_matched_by_AnyType()
    {
        var logger = ILogger<Shop>.Mock();
        logger.When.IsEnabled(Arg.Any()).Returns(true);
        logger.When.Log(LogLevel.Warning, Arg.Any(), Arg.Any(), Arg.Any(), Arg.Any());

        LoggerMessage.Define<int>(LogLevel.Warning, 7, "Order {Id} is late")(logger, 42, null);

        logger.Received(1).Log(
            LogLevel.Warning, 7, Arg.Where<AnyType>(state => $"{state}".Contains("42")), null, Arg.Any());
        var inferred = logger.Calls.Log(Arg.Any(), Arg.Any(), Arg.Any(), Arg.Any(), Arg.Any())[0];
        var wrapped = logger.Calls.Log<AnyType>(Arg.Any(), Arg.Any(), Arg.Any(), Arg.Any(), Arg.Any())[0];

        Assert.All(
            [$"{inferred.state}", inferred.formatter(inferred.state, null), wrapped.formatter(wrapped.state, null)],
            message => Assert.Equal("Order 42 is late", message));
    }
}
