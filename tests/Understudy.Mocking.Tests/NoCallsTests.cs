using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

/// <summary>A check that a call was not made must not pass because it could never have matched.</summary>
public class NoCallsTests
{
    private static readonly Dictionary<string, Func<Arg<object>>> Incomparable = new()
    {
        ["value"] = () => Arg.Is<object>(new[] { new Touchy() }),
        ["options"] = () => Arg.Is<object>(new[] { new Touchy() }, o => o.IgnoreOrder()),
        ["element"] = () => Arg.Elements(new Touchy()),
        ["any order"] = () => Arg.InAnyOrder(new Touchy()),
        ["one of"] = () => Arg.OneOf<object>(1, new[] { new Touchy() }),
        ["not"] = () => !Arg.Elements(new Touchy()),
    };

    public interface IOutbox
    {
        void Put(object item, int priority);

        void Send<T>(T message, int priority);

        void Send<T>(object values, int priority);

        void SendAll<T>(IEnumerable<T> messages);

        void Track<T>(T properties);

        void Write(object value);

        void Write(Uri value);
    }

    public static TheoryData<string> Matchers => [.. Incomparable.Keys];

    [Theory]
    [MemberData(nameof(Matchers))]
    public void An_argument_that_cannot_be_compared_is_neither_received_nor_absent(string matcher)
    {
        var (outbox, wanted) = (IOutbox.Mock(MockMode.Loose), Incomparable[matcher]());
        outbox.Put(new[] { new Touchy() }, 1);

        Assert.Contains("not known to differ", Failure.Of(() => outbox.Received(0).Put(wanted, 1)));
        Assert.Contains("do not compare me", Failure.Of(() => outbox.Received().Put(wanted, 1)));
        outbox.Received(0).Put(wanted, 2);
    }

    [Fact]
    public void Never_refuses_it_too() => IsolatedRun.Of(() =>
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Expect.Put(new Touchy(), 1).Never();
        outbox.Put(new Touchy(), 1);
    }).ExpectFailure("do not compare me");

    [Fact]
    public void A_written_type_argument_leaves_the_overload_open()
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Send<Version>(new { Major = 1 }, 1);

        Assert.Contains("got 1", Failure.Of(() => outbox.Received(0).Send<Version>(Arg.Any(), 1)));
        outbox.Received(0).Send<Uri>(Arg.Any(), 1);
    }

    [Fact]
    public void An_upper_limit_counts_the_overloads_that_could_be_meant()
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Write(new Uri("urn:a"));
        outbox.Write(1);

        Assert.Contains("got 2", Failure.Of(() => outbox.Received(atMost: 1).Write(Arg.Any())));
        outbox.Received(atMost: 2).Write(Arg.Any());
    }

    [Fact]
    public void A_typed_matcher_may_be_inside_the_value_that_gives_a_type_argument()
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Track(new { Id = 1 });

        outbox.Received(1).Track(new { Id = Arg.Any<int>() });
        outbox.Received(0).Track(new { Id = Arg.Where<int>(id => id > 1) });
        Assert.DoesNotContain("Arg.Same", Failure.Of(() => outbox.Received(0).Track(new { Id = Arg.Any<int>() })));
    }

    [Fact]
    public void Elements_are_seen_in_a_collection_of_their_base_type()
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        var (sent, other) = (new List<string> { "a" }, new List<string> { "b" });
        outbox.SendAll<object>(sent);

        Assert.Contains("got 1", Failure.Of(() => outbox.Received(0).SendAll(sent)));
        outbox.Received(0).SendAll(other);
    }

#pragma warning disable CA1848, CA1873 // The plain extension methods are what is tested.
    [Fact]
    public void A_text_for_a_logger_s_state_means_its_message_at_the_call()
    {
        var (logger, ids) = (ILogger.Mock(MockMode.Loose), new List<int> { 7 });
        logger.LogError("Lost {Ids}", ids);
        ids.Clear();

        logger.Received(1).Log(Arg.Any(), Arg.Any(), Arg.Where<AnyType>(s => $"{s}" == "Lost 7"), null, Arg.Any());
        Assert.Contains(
            "got 1", Failure.Of(() => logger.Received(0).Log(Arg.Any(), Arg.Any(), "Lost 7", null, Arg.Any())));
        logger.Received(0).Log(Arg.Any(), Arg.Any(), Arg.Regex("Found"), null, Arg.Any());
    }
#pragma warning restore CA1848, CA1873

    private sealed class Touchy
    {
        public override bool Equals(object? obj) => throw new InvalidOperationException("do not compare me");

        public override int GetHashCode() => 0;
    }
}
