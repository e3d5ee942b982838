using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

/// <summary>
/// A type argument that is left to the compiler follows the argument. One that is written means that type.
/// </summary>
public class InferredTypeArgumentTests
{
    public interface IEvent;

    public interface IBus
    {
        void Publish<T>(T message)
            where T : IEvent;

        void PublishAll<T>(IEnumerable<T> messages);

        T Echo<T>(T message);

        List<T> Track<T>(T message);
    }

    [Fact]
    public void A_matcher_of_a_base_type_covers_derived_type_arguments()
    {
        var (bus, seen) = (IBus.Mock(), new List<IEvent>());
        bus.When.Publish(Arg.Any<IEvent>()).Does(message => seen.Add(message));
        bus.When.PublishAll(Arg.Any<IEnumerable<IEvent>>());

        bus.Publish(new Placed(1));
        bus.Publish(new Shipped());
        bus.PublishAll(new List<Placed>());

        Assert.Equal([new Placed(1), new Shipped()], seen);
        Assert.Contains("got 2", Failure.Of(() => bus.Received(0).Publish(Arg.Any<IEvent>())));
        bus.Received(1).Publish(Arg.Any<Placed>());
    }

    [Fact]
    public void A_value_is_found_when_the_caller_held_it_as_a_base_type()
    {
        var bus = IBus.Mock(MockMode.Loose);
        bus.Publish<IEvent>(new Placed(1));

        bus.Received(1).Publish(new Placed(1));
        bus.Received(1).Publish(Arg.Any<Placed>());
        bus.Received(0).Publish(new Placed(2));
        bus.Received(0).Publish(Arg.Any<Shipped>());
    }

    [Fact]
    public void A_written_type_argument_is_exact()
    {
        var bus = IBus.Mock(MockMode.Loose);
        bus.Publish(new Placed(1));
        bus.PublishAll(new List<Placed>());

        bus.Received(1).Publish<Placed>(new Placed(1));
        bus.Received(0).Publish<IEvent>(new Placed(1));
        bus.Received(0).Publish<IEvent>(Arg.Any<IEvent>());
        bus.Received(0).Publish<IEvent>(Arg.Any());
        bus.Received(0).PublishAll<IEvent>(Arg.Any());
    }

    [Fact]
    public void A_stub_answers_other_type_arguments_only_where_its_answer_can_fit()
    {
        var bus = IBus.Mock();
        bus.When.Echo(Arg.Any<IEvent>()).Returns(new Placed(9));
        bus.When.Track(Arg.Any<Placed>()).Returns([new Placed(2)]);
        bus.When.Track(Arg.Any<IEvent>()).Returns([]);

        Assert.Equal(9, bus.Echo(new Placed(1)).Id);
        Assert.Contains("this call needs a Shipped", Failure.Of(() => bus.Echo(new Shipped())));
        Assert.Equal([new Placed(2)], bus.Track(new Placed(1)));
        bus.Received(1).Track(Arg.Any<IEvent>());
    }

    [Fact]
    public void Never_forbids_derived_type_arguments()
    {
        var (scope, bus) = (TestScope.Begin(), IBus.Mock(MockMode.Loose));
        bus.Expect.Track(Arg.Any<IEvent>()).Never();

        Assert.Contains("IBus.Track<Placed>", Failure.OfCall(scope, () => bus.Track(new Placed(1))));
    }

    [Fact]
    public void A_logger_is_checked_with_a_state_of_object()
    {
        var logger = ILogger.Mock(MockMode.Loose);
        LoggerMessage.Define<int>(LogLevel.Error, default, "boom {Id}", new() { SkipEnabledCheck = true })(logger, 4, null);

        var call = logger.Received(1).Log(
            LogLevel.Error, Arg.Any(), Arg.Any<object>(), Arg.Any(), Arg.Any<Func<object, Exception?, string>>())[0];

        Assert.Equal("boom 4", call.formatter(call.state, null));
        Failure.Of(() => logger.Received(0).Log(LogLevel.Error, Arg.Any(), Arg.Any<object>(), Arg.Any(), Arg.Any()));
    }

    public sealed record Placed(int Id) : IEvent;

    public sealed record Shipped : IEvent;
}
