using MediatR;

namespace Understudy.Mocking.Tests;

/// <summary>A typed matcher goes where a value of its type would.</summary>
public class SubtypeMatcherTests
{
    public interface IPet;

    public interface IWire
    {
        string Pull(Uri uri, IDictionary<string, string>? query, string label);

        string Peek(Uri uri, IDictionary<string, string> query);

        string Peek(Uri uri, TimeSpan timeout);

        string Feed(Animal? first, Animal? second, int? grams);

        string Walk(IPet pet, int minutes);

        string Herd(params Animal[] animals);

        string Put(object item);

        string Put(IPet item);

        string Put(long item);

        string Put(ReadOnlySpan<char> item);

        string Put(DateTimeOffset item);

        string Note(string text, object? state = null);

        string Note(string text, Exception error);

        string Keep<T>(T item)
            where T : struct;

        string Keep(Animal item);
    }

    [Fact]
    public void A_matcher_of_a_derived_type_fits_and_matches_only_that_type_or_null()
    {
        var (wire, uri) = (IWire.Mock(MockMode.Loose), new Uri("urn:a"));
        wire.When.Pull(Arg.Any<Uri>(), Arg.Any<Dictionary<string, string>>(), Arg.Any<string>()).Returns("pulled");
        wire.When.Peek(Arg.Any<Uri>(), Arg.Where<Dictionary<string, string>>(d => d.Count == 0)).Returns("peeked");

        Assert.Equal(
            ["pulled", "pulled", "", "peeked"],
            [
                wire.Pull(uri, new Dictionary<string, string>(), "a"),
                wire.Pull(uri, null, "a"),
                wire.Pull(uri, new SortedList<string, string>(), "a"),
                wire.Peek(uri, new Dictionary<string, string>()),
            ]);
    }

    [Fact]
    public void It_mixes_with_null_values_own_matchers_and_a_matcher_of_the_underlying_type()
    {
        var wire = IWire.Mock(MockMode.Loose);
        wire.When.Feed(Arg.Any<Dog>(), null, Arg.Any<int>()).Returns("one");
        wire.When.Feed(new Named("Rex"), Arg.Capture<Dog>(out var second), 5).Returns("two");
        wire.When.Herd(Arg.Any<Dog>(), Arg.Any<Animal>()).Returns("herd");

        Assert.Equal(
            ["one", "", "", "two", "herd", ""],
            [
                wire.Feed(new Dog("Bo"), null, 1),
                wire.Feed(new Dog("Bo"), null, null),
                wire.Feed(new Animal(), null, 1),
                wire.Feed(new Dog("Rex"), new Dog("Bo"), 5),
                wire.Herd(new Dog("Bo"), new Animal()),
                wire.Herd(new Animal(), new Animal()),
            ]);
        Assert.Equal("Bo", second.Value.Name);
    }

    [Fact]
    public void A_matcher_of_a_struct_fits_its_interface()
    {
        var wire = IWire.Mock(MockMode.Loose);
        wire.When.Walk(Arg.Any<Fish>(), 5).Returns("swim");

        Assert.Equal(["swim", ""], [wire.Walk(new Fish(), 5), wire.Walk(new Dog("Bo"), 5)]);
        Assert.Equal(5, wire.Received(1).Walk(Arg.Any<Fish>(), Arg.Any())[0].minutes);
    }

    [Fact]
    public void No_typed_matcher_falls_to_the_object_overload()
    {
        var wire = IWire.Mock(MockMode.Loose);
        wire.When.Put(Arg.Any<Dog>()).Returns("dog");
        wire.When.Put(Arg.Any<Fish>()).Returns("fish");
        wire.When.Put(Arg.Where<int>(number => number > 0)).Returns("int");
        wire.When.Put(Arg.Regex("^a")).Returns("text");
        wire.When.Put(Arg.Any<DateTime>()).Returns("date");
        wire.When.Put(Arg.Any<Guid>()).Returns("object");
        wire.When.Note("a", Arg.Any<IOException>()).Returns("error");

        Assert.Equal(
            ["dog", "fish", "int", "", "text", "date", "object", "error"],
            [
                wire.Put(new Dog("Bo")), wire.Put(new Fish()), wire.Put(1), wire.Put(long.MaxValue), wire.Put("ab"),
                wire.Put(DateTime.UnixEpoch), wire.Put(Guid.Empty), wire.Note("a", new IOException()),
            ]);
    }

    [Fact]
    public void A_matcher_that_cannot_be_applied_is_refused()
    {
        var wire = IWire.Mock(MockMode.Loose);

        Assert.Contains(
            "a DateTime reaches the mock as a DateTimeOffset",
            Failure.Of(() => wire.Received(0).Put(Arg.Where<DateTime>(date => date.Year > 1))));
        Assert.Contains("took the matcher's own type, Arg<Dog>", Failure.Of(() => wire.Received(0).Keep(Arg.Any<Dog>())));
    }

    [Fact]
    public async Task MediatR_setups_mean_the_overload_that_the_call_does()
    {
        var mediator = IMediator.Mock();
        mediator.When.Send(Arg.Any<Ask>()).Returns("any");
        mediator.When.Send(Arg.Where<Ask>(ask => ask.Id == 2)).Returns("two");
        mediator.When.Send<string>(new Ask(3)).Returns("three");
        mediator.When.Send(Arg.Any<Tell>());

        Assert.Equal(
            ["any", "two", "three"],
            [await mediator.Send(new Ask(1)), await mediator.Send(new Ask(2)), await mediator.Send(new Ask(3))]);
        await mediator.Send(new Tell());

        Assert.Contains("got 3", Failure.Of(() => mediator.Received(0).Send(Arg.Any<Ask>())));
        mediator.Received(1).Send(Arg.Any<Tell>());
    }

    [Fact]
    public async Task A_check_for_no_calls_looks_at_every_overload_that_it_could_mean()
    {
        var mediator = IMediator.Mock(MockMode.Loose);
        await mediator.Send(new AskByValue());

        Assert.Contains("IMediator.Send<string>(", Failure.Of(() => mediator.Received(0).Send(Arg.Any())));
        Assert.Contains("got 1", Failure.Of(() => mediator.Received(0).Send(Arg.OfType<AskByValue>())));
        Assert.Contains("got 1", Failure.Of(() => mediator.Received(0).Send(Arg.Any<AskByValue>())));
        mediator.Received(0).Send(Arg.Any<object>());
        mediator.Received(0).Send(Arg.OfType<Ask>());

        var scope = TestScope.Begin();
        mediator.Expect.Send(Arg.Any()).Never();
        Assert.Contains("IMediator.Send<string>(", Failure.OfCall(scope, () => mediator.Send(new Ask(1))));
    }

    public record Animal;

    public sealed record Dog(string Name) : Animal, IPet;

    public readonly record struct Fish : IPet;

    public sealed record Ask(int Id) : IRequest<string>;

    public readonly record struct AskByValue : IRequest<string>;

    public sealed record Tell : IRequest;

    private sealed class Named(string name) : Matcher<Dog>
    {
        public override bool Matches(Dog value) => value.Name == name;
    }
}
