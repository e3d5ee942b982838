namespace Understudy.Patching.Tests;

public class ControlTests : ScopedTests
{
    [Fact]
    public void The_manuals_examples()
    {
        var (noon, meter) = (Noon, new Meter("spare"));

        DateTime.Patch().When.UtcNow.Returns(noon);           // a static member
        Meter.Patch().When.Read().Returns(2);                 // a sealed class's member, of every instance
        Meter.Patch(meter).When.Read().Returns(1);            // of one
        Meter.Patch().When.New("north").Returns(meter);       // a constructor

        Assert.Equal((noon, 1, 2), (Callers.Now(), Callers.NewMeter("north").Read(), Callers.NewMeter("south").Read()));
        Meter.Patch().Received(2).Read();
    }

    [Fact]
    public void A_callback_calls_the_real_member()
    {
        Path.Patch().When.GetFileName(Arg.Any<string>()).Returns(path => "copy of " + Path.GetFileName(path));

        var meters = Meter.Patch();
        meters.When.Read().Returns(() => meters.Instance.Read() + 1);

        Assert.Equal("copy of a.txt", Path.GetFileName("docs/a.txt"));
        Assert.Equal(101, new Meter("north").Read());
        meters.Received(1).Read();
    }

    [Fact]
    public async Task An_async_callback_calls_the_real_member_after_an_await_and_sees_other_patches()
    {
        var (meter, other) = (new Meter("north"), new Meter("south"));
        Meter.Patch().When.Read().Returns(5);
        Meter.Patch(other).When.ReadAsync().Returns(1_000);
        Meter.Patch(meter).When.ReadAsync().Returns(async cancellation =>
        {
            await Task.Yield();
            return await meter.ReadAsync(cancellation) + await other.ReadAsync(cancellation) + meter.Read();
        });

        var readings = await Task.WhenAll(meter.ReadAsync(), meter.ReadAsync());

        Assert.Equal([1_105, 1_105], readings);
    }

    [Fact]
    public void A_matcher_calls_the_real_member()
    {
        Tools.Patch().When.Shout(Arg.Where<string>(text => text.Shout() == "a!")).Returns("patched");

        Assert.Equal(("patched", "b!"), ("a".Shout(), "b".Shout()));
    }

    [Fact]
    public void The_real_members_own_calls_are_patched()
    {
        Tools.Patch().When.Factorial(2).Returns(0);

        Assert.Equal(0, Tools.Factorial(4));
        Assert.Equal([4, 3, 2], Tools.Patch().Calls.Factorial(Arg.Any()).Select(call => call.n));
    }

    [Fact]
    public void A_scope_has_one_patch_of_a_type_and_a_mode_lasts_until_another_is_given()
    {
        var files = File.Patch(MockMode.Loose);
        files.When.ReadAllText("a.txt").Returns("tea");

        Assert.Same(files, File.Patch());
        Assert.Equal("", File.ReadAllText("missing.txt"));
        Assert.True(File.Exists(typeof(Meter).Assembly.Location));

        File.Patch(MockMode.CallBase);
        Assert.Throws<FileNotFoundException>(() => File.ReadAllText("missing.txt"));
    }

    [Fact]
    public void A_strict_patch_fails_a_near_miss_even_if_the_code_catches_it() => Assert.Matches(
        """
        Unexpected call: File.ReadAllText\("b.txt"\)
          Closest setup: File.ReadAllText\("a.txt"\) \(set up at ControlTests.cs:\d+\)
            path: expected "a.txt", got "b.txt"
        """.ReplaceLineEndings("\n"),
        FailureOf(() =>
        {
            File.Patch(MockMode.Strict).When.ReadAllText("a.txt").Returns("tea");

            Assert.False(File.Exists("b.txt"));
            Assert.Throws<UnderstudyException>(() => File.ReadAllText("b.txt"));
        }));

    [Fact]
    public void Expectations_counts_and_orders_are_a_mocks()
    {
        Assert.StartsWith("Missing call: File.Delete(\"a.txt\")", FailureOf(() => File.Patch().Expect.Delete("a.txt")));
        Assert.Contains("this is one more", FailureOf(() =>
        {
            File.Patch().Expect.Delete("a.txt").Never();
            File.Delete("a.txt");
        }));
        Assert.Contains("Call out of order: File.Delete", FailureOf(() =>
        {
            CallOrder.Chain(IReadable.Mock().Expect.Read(), File.Patch().Expect.Delete("a.txt"));
            File.Delete("a.txt");
        }));
    }

    [Fact]
    public void No_other_calls_covers_the_members_that_no_test_names()
    {
        var random = new Random(1);
        var randoms = Random.Patch(random);
        _ = random.NextDouble();

        Assert.Contains(
            "Random.NextDouble()", Assert.Throws<UnderstudyException>(() => randoms.ReceivedNoOtherCalls()).Message);
    }

    [Fact]
    public void The_librarys_own_calls_are_not_patched()
    {
        string.Patch().When.Join(Arg.Any<char>(), Arg.Any<string[]>()).Throws<NotSupportedException>();
        Environment.Patch().When.StackTrace.Throws<NotSupportedException>();

        Assert.Contains("expected 1, got 2", FailureOf(() => Check.Equal(new { Id = 1 }, new { Id = 2 })));
        Assert.Throws<NotSupportedException>(() => Environment.StackTrace);
        Assert.Throws<NotSupportedException>(() => string.Join(',', new[] { "a" }));
    }
}
