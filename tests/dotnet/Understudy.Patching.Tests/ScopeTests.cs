namespace Understudy.Patching.Tests;

public class ScopeTests
{
    private static readonly DateTime Noon = new(2030, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void Outside_a_scope_it_throws() =>
        Assert.StartsWith(
            "DateTime.Patch() needs a test scope", Assert.Throws<UnderstudyException>(() => DateTime.Patch()).Message);

    [Fact]
    public async Task Parallel_scopes_see_only_their_own_patch_in_a_hot_loop()
    {
        using var start = new Barrier(8);
        var strays = await Task.WhenAll(Enumerable.Range(0, 8).Select(day => Task.Factory.StartNew(
            () =>
            {
                using var scope = TestScope.Begin();
                if (day > 0)
                {
                    DateTime.Patch().When.UtcNow.Returns(Noon.AddDays(day));
                }

                start.SignalAndWait();
                return day > 0 ? Callers.CountOtherThan(Noon.AddDays(day), 20_000) : Callers.Now() < Noon ? 0 : 1;
            },
            TaskCreationOptions.LongRunning)));

        Assert.Equal(new int[8], strays);
    }

    [Fact]
    public async Task It_ends_with_its_scope_after_the_cleanups_even_for_a_task_that_goes_on()
    {
        var (ended, inCleanup) = (new TaskCompletionSource(), default(DateTime));
        Task<DateTime> late;

        using (var scope = TestScope.Begin())
        {
            scope.Cleanup(() => inCleanup = Callers.Now());
            DateTime.Patch().When.UtcNow.Returns(Noon);
            late = ended.Task.ContinueWith(_ => Callers.Now(), TaskScheduler.Default);
        }

        ended.SetResult();

        Assert.Equal(Noon, inCleanup);
        Assert.NotEqual(Noon, await late);
        Assert.NotEqual(Noon, Callers.Now());
    }

    [Fact]
    public async Task A_patch_made_in_an_async_helper_holds_for_its_caller()
    {
        using var scope = TestScope.Begin();
        await Task.Run(() => DateTime.Patch().When.UtcNow.Returns(Noon));

        Assert.Equal(Noon, Callers.Now());
    }

    [Fact]
    public void A_nested_scope_answers_first_and_the_outer_one_sees_the_calls()
    {
        using var scope = TestScope.Begin();
        var outer = File.Patch();
        outer.When.ReadAllText(Arg.Any()).Returns("outer");

        using (TestScope.Begin())
        {
            File.Patch(MockMode.Strict).When.ReadAllText("a").Returns("inner");

            Assert.Equal(("inner", "outer"), (File.ReadAllText("a"), File.ReadAllText("b")));
        }

        Assert.Equal("outer", File.ReadAllText("a"));
        outer.Received(2).ReadAllText("a");
    }

    [Fact]
    public void A_nested_scope_that_only_checks_finds_its_own_calls_to_an_outer_patch()
    {
        using var scope = TestScope.Begin();
        var meter = new Meter("north");
        File.Patch(MockMode.Strict).When.ReadAllText("a").Returns("outer");
        Meter.Patch(meter).When.Read().Returns(7);
        File.ReadAllText("a");

        using (TestScope.Begin())
        {
            using (TestScope.Begin())
            {
                Assert.Equal(("outer", "outer", 7), (File.ReadAllText("a"), File.ReadAllText("a"), meter.Read()));
                File.Patch().Received(2).ReadAllText("a");
                Meter.Patch(meter).Received(1).Read();
            }

            File.Patch().Received(2).ReadAllText("a");
        }

        File.Patch().Received(3).ReadAllText("a");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_fixtures_patch_refuses_a_test_that_it_does_not_reach(bool testHasScope)
    {
        var (fixture, files) = await Task.Run(() => (TestScope.Begin(), Tools.Patch()));
        using (fixture)
        using (testHasScope ? TestScope.Begin() : null)
        {
            Assert.All<Action>(
                [() => files.When.Fail(), () => files.Received(0).Fail(), () => files.AllCalls()],
                use => Assert.Contains("this test is not in", Assert.Throws<UnderstudyException>(use).Message));
        }
    }

    [Fact]
    public void A_patch_cannot_be_adopted()
    {
        using var scope = TestScope.Begin();

        Assert.StartsWith(
            "A patch of File cannot be adopted",
            Assert.Throws<UnderstudyException>(() => TestScope.Adopt(File.Patch())).Message);
    }

    [Fact]
    public void A_patch_whose_scope_has_ended_refuses_setups_and_checks()
    {
        PatchOfTools tools;
        using (TestScope.Begin())
        {
            tools = Tools.Patch();
            tools.Expect.Shout("a");
            _ = "a".Shout();
        }

        using var later = TestScope.Begin();
        _ = "b".Shout();

        Assert.All<Action>(
            [
                () => tools.When.Shout("b"),
                () => tools.Received(0).Shout("b"),
                () => tools.Received(1).Shout(Arg.Any()),
                () => Assert.Empty(tools.Calls.Shout("b")),
                () => tools.AllCalls(),
                () => tools.ReceivedNoOtherCalls(),
                () => tools.ReceivedAllSetups(),
            ],
            use => Assert.Contains("a scope that has ended", Assert.Throws<UnderstudyException>(use).Message));
    }
}
