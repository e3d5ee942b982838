namespace Understudy.Patching.Tests;

/// <summary>Each setup here could never take a call.</summary>
public class SilenceTests : ScopedTests
{
    [Fact]
    public void A_member_that_nothing_calls()
    {
        Assert.StartsWith(
            "No rewritten assembly calls Tools.NeverCalled(), so patching it would do nothing.",
            FailureOf(() => Tools.Patch().When.NeverCalled()));
        Assert.StartsWith("No rewritten assembly calls", FailureOf(() => Tools.Patch().Received(0).NeverCalled()));
    }

    [Fact]
    public void A_call_inside_the_framework()
    {
        var message = FailureOf(() => Environment.Patch().When.SystemPageSize.Returns(1));

        Assert.Matches("Rewritten: Understudy.Patching.Tests, .*Understudy.Patching.Fixture", message);
        Assert.Contains("A call inside the framework", message);
        Assert.Contains("<UnderstudyPatchAssembly", message);
    }

    [Fact]
    public void Another_overload_than_the_code_calls() => Assert.Contains(
        "They call another overload: ReadAllText(string path).",
        FailureOf(() => File.Patch().When.ReadAllText("a.txt", System.Text.Encoding.UTF8)));

    [Fact]
    public void A_check_of_another_overload_than_the_code_calls() => Assert.All<Action>(
        [
            () => Journal.Patch().Received(0).Write("a"),
            () => Journal.Patch().Received(0).Write(Arg.Any()),
            () => Journal.Patch().Received(atMost: 1).Write(Arg.Any<string>()),
            () => Assert.Empty(Journal.Patch().Calls.Write("a")),
            () => Journal.Patch().Expect.Write("a").Never(),
            () => Journal.Patch().Received(0).Note("a"),
        ],
        check => Assert.Contains("They call another overload", FailureOf(() =>
        {
            Journal.Patch();
            Journal.Use();
            check();
        })));

    [Fact]
    public void A_stub_whose_Rest_went_to_another_overload_than_the_code_calls() => Assert.Contains(
        "They call another overload: Write(string text, int level).",
        FailureOf(() =>
        {
            Journal.Patch().When.Write(Arg.Rest()).Returns("patched");
            Assert.NotNull(Record.Exception(Journal.Use));
        }));

    [Fact]
    public void A_check_that_leaves_the_overload_open_sees_the_one_that_is_called()
    {
        var journal = Journal.Patch();
        Action[] checks =
        [
            () => journal.Received(0).Write(Arg.Rest()),
            () => journal.Received(0).Note(Arg.Any()),
            () => journal.Received(0).Dump(Arg.Any()),
        ];

        Assert.All(checks, check => check());
        Journal.Use();
        Assert.All(checks, check => Assert.Contains("got 1", FailureOf(check)));
    }

    [Fact]
    public void So_does_a_setup_that_forbids_calls() => Assert.All<Action>(
        [
            () => Journal.Patch().Expect.Write(Arg.Rest()).Never(),
            () => Journal.Patch().When.Note(Arg.Any()).Never(),
            () => Journal.Patch().Expect.Dump(Arg.Any()).Never(),
        ],
        forbid => Assert.Contains("this is one more", FailureOf(() =>
        {
            forbid();
            Journal.Use();
        })));

    [Fact]
    public void A_static_member_or_a_constructor_of_one_instance()
    {
        Assert.Contains("belongs to no instance", FailureOf(() => _ = DateTime.Patch(Noon).When.UtcNow));
        Assert.Contains("belongs to no instance", FailureOf(() => Meter.Patch(new Meter("north")).When.New("south")));
    }

    [Fact]
    public void All_calls_of_a_patch_that_sees_only_some()
    {
        IMock hidden = new[] { Guid.Patch() }[0];

        Assert.Contains("does not see all calls", FailureOf(() => hidden.AllCalls()));
    }

    [Fact]
    public void Bad_arguments()
    {
        Assert.Contains("each instantiation", FailureOf(() => Comparer<AnyType>.Patch()));
        Assert.Contains("callbacks and matchers", FailureOf(() => _ = Meter.Patch().Instance));
        Assert.Throws<ArgumentNullException>(() => Meter.Patch(null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => Meter.Patch(MockMode.Auto));
    }
}
