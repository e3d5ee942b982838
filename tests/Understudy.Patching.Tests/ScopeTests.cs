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
    public void A_setup_on_a_patch_that_is_not_in_force_throws()
    {
        PatchOfFile files;
        using (TestScope.Begin())
        {
            files = File.Patch();
            _ = File.Exists("a");
        }

        files.Received(1).Exists("a");
        Assert.Contains(
            "a scope that has ended", Assert.Throws<UnderstudyException>(() => files.When.Exists("a")).Message);
    }
}
