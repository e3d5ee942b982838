namespace Understudy.Mocking.Tests;

public class MatcherTests
{
    private static readonly Order Shared = Order.For(1);

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["any"] = new(Arg.Any(), [null, 1], [], ""),
        ["any of a type"] = new(Arg.Any<string>(), [null, "a"], [1], "expected any string, got 1"),
        ["is"] = new(Arg.Is(Shared), [Order.For(1)], [Order.For(2)], "value.Id: expected 1, got 2"),
        ["is with options"] = new(Arg.Is(1.0, o => o.WithTolerance(0.1)), [1.05], [1.2], "expected 1"),
        ["same"] = new(Arg.Same(Shared), [Shared], [Order.For(1)], "the same instance as"),
        ["where"] = new(Arg.Where<int>(n => n > 0, "positive"), [1], [0, "a", null], "expected positive, got 0"),
        ["of type"] = new(Arg.OfType<Exception>(), [new IOException()], [null, 1], "expected an instance of Exception"),
        ["of type where"] = new(Arg.OfType<string>(s => s.Length == 1), ["a"], ["ab", null, 1], "s => s.Length == 1"),
        ["null"] = new(Arg.Null(), [null], [0], "expected null, got 0"),
        ["not null"] = new(Arg.NotNull(), [0], [null], "expected not null, got null"),
        ["regex"] = new(Arg.Regex("^a+$"), ["aa"], ["ab", null], "expected text matching /^a+$/"),
        ["length"] = new(Arg.Length(2), ["ab", new[] { 1, 2 }, new byte[2].AsMemory()], ["a", null, 2], "got length 1"),
        ["length matcher"] = new(Arg.Length(Arg.Not(0)), ["a"], [""], "length not 0"),
        ["one of"] = new(Arg.OneOf(1, 2), [1, 2], [3, 1L], "expected one of [1, 2], got 3"),
        ["any order"] = new(Arg.InAnyOrder(1, 2, 2), [new List<int> { 2, 1, 2 }], [new[] { 1, 1, 2 }, new[] { 1, 2 }],
            "value: missing 2"),
        ["one string"] = new(Arg.InAnyOrder("ab"), [new[] { "ab" }], ["ba"], "missing \"ab\""),
        ["elements"] = new(Arg.Elements(1, Arg.Any()), [new[] { 1, 5 }], [new[] { 2, 5 }, new[] { 1 }],
            "value[0]: expected 1, got 2"),
        ["rest"] = new(Arg.Elements(1, Arg.Rest()), [new[] { 1 }, new[] { 1, 2, 3 }], [Array.Empty<int>()], "[1, ...]"),
        ["not"] = new(Arg.Not(Arg.Regex("a")), ["b"], ["a"], "not text matching"),
        ["and"] = new(Arg.And(Arg.Regex("a"), Arg.Length(2)), ["ab"], ["a", "bb"], "expected length 2"),
        ["or"] = new(Arg.Or(Arg.Null(), Arg.Is("a")), [null, "a"], ["b"], "expected (null or \"a\")"),
        ["operators"] = new((!Arg.Is(1) & Arg.Where<int>(n => n < 3)) | 9, [2, 9], [1, 3], "or 9"),
        ["custom"] = new(new Even(), [2], [3], "expected an even number, got an odd one"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_matcher_accepts_refuses_and_explains(string name)
    {
        var (matcher, accepted, refused, text) = Cases[name];
        var sink = IProgress<object?>.Mock();
        sink.When.Report(matcher);

        Array.ForEach(accepted, sink.Report);
        var messages = refused.Select(value => Failure.Of(() => sink.Report(value))).ToList();

        Assert.Contains(text, messages.FirstOrDefault(""));
        sink.Received(accepted.Length).Report(matcher);
    }

    [Fact]
    public void A_custom_matcher_fits_a_typed_parameter()
    {
        var store = IStore.Mock(MockMode.Loose);
        store.When.Find(new Even()).Returns(Shared);

        Assert.Equal([Shared, null], [store.Find(2), store.Find(3)]);
    }

    [Fact]
    public void A_placeholder_matches_anything_wherever_it_sits()
    {
        var mailer = IMailer.Mock();
        mailer.When.Send(new("Ada", Placeholder.Of<Address>()), Placeholder.Of<string>());

        mailer.Send(new("Ada", new("Rome")), "text");

        Assert.Contains("receiver.Name", Failure.Of(() => mailer.Send(new("Bo", new("Rome")), "text")));
    }

    [Fact]
    public void Capture_takes_only_the_calls_that_its_setup_answers()
    {
        var mailer = IMailer.Mock(MockMode.Loose);
        var texts = new List<string>();
        mailer.When.Send(Arg.Capture<Customer>(out var receivers), "paid");
        Assert.Contains("No Customer was captured", Failure.Of(() => receivers.Value));

        mailer.Send(new("Ada", new("Oslo")), "paid");
        mailer.Send(new("Bo", new("Oslo")), "late");
        mailer.Received(2).Send(Arg.Any(), Arg.Capture(texts));

        Assert.Equal(["Ada"], receivers.Values.Select(receiver => receiver.Name));
        Assert.Equal(["paid", "late"], texts);
    }

    [Fact]
    public void Rest_must_come_last() => Assert.Contains("must come last", Failure.Of(() => Arg.Elements(Arg.Rest(), 1)));

    private sealed record Case(object Matcher, object?[] Accepted, object?[] Refused, string Text);

    private sealed class Even : Matcher<int>
    {
        public override bool Matches(int value) => value % 2 == 0;

        public override string Describe() => "an even number";

        public override string DescribeMismatch(int value) => "an odd one";
    }
}
