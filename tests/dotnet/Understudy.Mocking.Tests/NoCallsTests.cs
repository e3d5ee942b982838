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
    public void Calls_lists_the_overloads_that_could_be_meant()
    {
        var (outbox, link) = (IOutbox.Mock(MockMode.Loose), new Uri("urn:a"));
        outbox.Write(link);
        outbox.Write(1);
        var calls = outbox.Calls.Write(Arg.Any());

        Assert.Equal((2, link), (calls.Count, calls[0].value));
        Assert.Contains("a matcher of its type", Failure.Of(() => calls[1]));
        Assert.Equal(link, Assert.Single(outbox.Calls.Write(Arg.Any<Uri>())).value);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AtMost_counts_them_too(bool isStub) => IsolatedRun.Of(() =>
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        _ = isStub ? outbox.When.Write(Arg.Any()).AtMost(2) : outbox.Expect.Write(Arg.Any()).AtMost(2);
        outbox.Write(1);
        outbox.Write(new Uri("urn:second"));
        outbox.Write(new Uri("urn:third"));
    }).ExpectFailure("urn:third", "this is one more");

    [Theory]
    [InlineData("where")]
    [InlineData("of type")]
    [InlineData("not")]
    [InlineData("own")]
    [InlineData("nested")]
    public void A_predicate_that_throws_does_not_show_that_there_was_no_call(string kind)
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        var wanted = kind switch
        {
            "where" => Arg.Where<object>(Unsure.Test),
            "of type" => Arg.OfType<object>(Unsure.Test),
            "not" => !Arg.Where<object>(Unsure.Test),
            "own" => new Unsure(),
            _ => Arg.Is<object>(new { Id = Arg.Where<object>(Unsure.Test) }),
        };
        outbox.Put(new { Id = 1 }, 1);

        Assert.Contains("no idea", Failure.Of(() => outbox.Received(0).Put(wanted, 1)));
        Assert.Contains("no idea", Failure.Of(() => outbox.Received(atMost: 0).Put(wanted, 1)));
        Assert.Contains("no idea", Failure.Of(() => outbox.Calls.Put(wanted, 1)));
        Assert.Contains("no idea", Failure.Of(() => outbox.Received().Put(wanted, 1)));
        outbox.Received(0).Put(wanted, 2);
        outbox.When.Put(wanted, 1).Never();
        Assert.Contains("no idea", Failure.Of(() => outbox.Put(new { Id = 1 }, 1)));
    }

    [Fact]
    public void A_predicate_that_throws_counts_towards_an_upper_limit() => IsolatedRun.Of(() =>
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Expect.Put(Arg.Where<object>(Unsure.Test), 1).AtMost(1);

        outbox.Put("first", 1);
        outbox.Put("other", 2);
        outbox.Put("second", 1);
    }).ExpectFailure("second", "this is one more", "no idea");

    [Fact]
    public void A_failed_assertion_or_a_null_argument_is_a_plain_mismatch()
    {
        var outbox = IOutbox.Mock(MockMode.Loose);
        outbox.Put("a", 1);
        outbox.Put(null!, 2);

        outbox.Received(0).Put(Arg.Satisfies<object>(item => throw new FormatException($"{item}")), 1);
        outbox.Received(0).Put(Arg.Where<object>(item => Assert.IsType<int>(item) > 0), 1);
        outbox.Received(0).Put(Arg.Where<object>(item => item.Equals("a")), 2);
        Assert.Equal(2, outbox.AllCalls().Count);
    }

    [Fact]
    public void A_ported_mock_treats_a_throwing_predicate_as_its_library_did()
    {
        var (moq, substitute) = (IOutbox.Mock(MockMode.Loose).LikeMoq(), IOutbox.Mock(MockMode.Loose).LikeNSubstitute());
        moq.Put("a", 1);
        substitute.Put("a", 1);

        Assert.Throws<FormatException>(() => moq.Received(0).Put(new Unsure(), 1));
        substitute.Received(0).Put(new Unsure(), 1);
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

    private sealed class Unsure : Matcher<object>
    {
        public static bool Test(object value) => throw new FormatException($"no idea of {value}");

        public override bool Matches(object value) => Test(value);
    }

    private sealed class Touchy
    {
        public override bool Equals(object? obj) => throw new InvalidOperationException("do not compare me");

        public override int GetHashCode() => 0;
    }
}
