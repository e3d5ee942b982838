namespace Understudy.Tests.Comparison;

/// <summary>Matchers inside plain values.</summary>
public class NestedMatcherTests
{
    public interface ISink
    {
        void Track(object data);
    }

    [Fact]
    public void A_matcher_matches_wherever_it_is()
    {
        Func<object, object>[] holders =
        [
            id => new { Id = id }, id => new List<object> { id, "a" }, id => (id, "a"), id => new Envelope<object>(id),
            id => new Dictionary<string, object> { ["id"] = id }, id => new HashSet<object> { "a", id },
            id => new Sealed(id), id => new { Inner = new[] { new { Id = id } } },
        ];

        Assert.All(holders, hold =>
        {
            Alike(hold(Arg.Where<int>(id => id > 0)), hold(1));
            Assert.Contains("id => id > 0", Diff(hold(Arg.Where<int>(id => id > 0)), hold(-1)));
        });
    }

    [Fact]
    public void It_may_change_a_type_argument()
    {
        Alike(new { Id = Arg.Any<int>() }, new { Id = 1 });
        Alike(new[] { Arg.Any<int>() }, new[] { 1 });
        Alike((Arg.Any<int>(), "a"), (1, "a"));
        Alike(new Envelope<Arg<string?>>(Arg.Null()), new Envelope<string?>(null));
        Alike(new { Id = new Even() }, new { Id = 2 });

        Assert.Equal("Id: expected Even, got 3", Diff(new { Id = new Even() }, new { Id = 3 }));
        Assert.Equal("Item2: expected \"a\", got \"b\"", Diff((Arg.Any<int>(), "a"), (1, "b")));
        Assert.NotEmpty(Diff(new Envelope<long>(1), new Envelope<int>(1)));
    }

    [Fact]
    public void Many_elements_with_matchers_find_their_partners() => Alike(
        Enumerable.Range(0, 200).Select(id => new { Id = id, Name = Arg.Any<string>() }).ToList(),
        Enumerable.Range(0, 200).Select(id => new { Id = id, Name = $"{id}" }).Reverse().ToList(),
        o => o.IgnoreOrder());

    [Fact]
    public void One_that_throws_says_so() => Assert.Contains(
        "<the matcher threw NullReferenceException",
        Diff(new { Name = Arg.Where<string>(name => name.Length > 0) }, new { Name = (string?)null }));

    [Fact]
    public void A_check_for_no_calls_sees_the_call()
    {
        var sink = ISink.Mock(MockMode.Loose);
        sink.Track(new { Id = 1 });

        sink.Received(1).Track(new { Id = Arg.Any<int>() });
        sink.Received(0).Track(new { Id = Arg.Where<int>(id => id > 1) });
        Assert.NotEmpty(FailureOf(() => sink.Received(0).Track(new { Id = Arg.Any<int>() })));
    }

    [Fact]
    public void A_capture_is_refused() => IsolatedRun
        .Of(() =>
        {
            var sink = ISink.Mock();
            sink.When.Track(new { Id = Arg.Capture<int>(out _) });
            sink.Track(new { Id = 1 });
        })
        .ExpectFailure("Arg.Capture cannot be inside a plain value");

    private sealed record Envelope<T>(T Body);

    private sealed class Sealed(object content)
    {
        public object Content => content;

        public override bool Equals(object? obj) => obj is Sealed other && content.Equals(other.Content);

        public override int GetHashCode() => content.GetHashCode();

        public override string ToString() => $"{content}";
    }

    private sealed class Even : Matcher<int>
    {
        public override bool Matches(int value) => value % 2 == 0;
    }
}
