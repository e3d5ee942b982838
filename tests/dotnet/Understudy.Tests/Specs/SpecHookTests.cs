using System.Globalization;

namespace Understudy.Tests.Specs;

public class SpecHookTests
{
    [Fact]
    public async Task Hooks_run_around_a_test_wherever_they_stand()
    {
        Assert.Equal("", (await SpecHost.RunAsync<Ordered>())["outer inner test"]);
        Assert.Equal(
            [
                "all outer", "all inner", "before outer", "before inner", "just outer", "just inner", "test",
                "after inner 1", "after inner 2", "after outer", "cleanup", "end inner", "end outer",
            ],
            Ordered.Log);
    }

    private sealed class Ordered : LoggingSpec<Ordered>
    {
        protected override void Define() => Describe("outer", () =>
        {
            AfterAll(() => Log.Add("end outer"));
            JustBeforeEach(() => LaterAsync("just outer"));
            Context("inner", () =>
            {
                It("test", () =>
                {
                    Log.Add("test");
                    TestScope.Current!.Cleanup(() => Log.Add("cleanup"));
                });
                AfterEach(() => LaterAsync("after inner 1"));
                AfterEach(() => Log.Add("after inner 2"));
                JustBeforeEach(() => Log.Add("just inner"));
                BeforeEach(() => new ValueTask(LaterAsync("before inner")));
                BeforeAll(() => Log.Add("all inner"));
                AfterAll(() => LaterAsync("end inner"));
            });
            BeforeEach(() => Log.Add("before outer"));
            BeforeAll(() => LaterAsync("all outer"));
            AfterEach(() => Log.Add("after outer"));
        });
    }

    [Fact]
    public async Task A_failed_set_up_stops_the_test_and_tears_down_the_groups_that_began()
    {
        var failure = (await SpecHost.RunAsync<BrokenSetUp>())["inner test"];

        Assert.Matches("(?s)first tear-down.*set-up|set-up.*first tear-down", failure);
        Assert.Equal(["second tear-down"], BrokenSetUp.Log);
    }

    private sealed class BrokenSetUp : LoggingSpec<BrokenSetUp>
    {
        protected override void Define()
        {
            BeforeEach(() => throw new IOException("set-up"));
            AfterEach(() => throw new IOException("first tear-down"));
            AfterEach(() => Log.Add("second tear-down"));
            Context("inner", () =>
            {
                AfterEach(() => Log.Add("inner tear-down"));
                It("test", () => Log.Add("test"));
            });
        }
    }

    [Fact]
    public async Task What_a_synchronous_hook_does_to_the_flow_reaches_the_test() =>
        Assert.Equal("", (await SpecHost.RunAsync<Flowing>())["test"]);

    private sealed class Flowing : SpecBase
    {
        protected override void Define()
        {
            var culture = new CultureInfo("");
            BeforeEach(() => CultureInfo.CurrentCulture = culture);
            It("test", () => Require.Same(culture, CultureInfo.CurrentCulture));
        }
    }

    [Fact]
    public async Task Each_test_sees_what_BeforeAll_assigned_and_nothing_else()
    {
        Assert.Equal(["", "", "", "Pending: not written yet", ""], (await SpecHost.RunAsync<Sharing>()).Values);
        Assert.Equal(["up", "down outer 7 field", "next"], Sharing.Log);
    }

    private sealed class Sharing : LoggingSpec<Sharing>
    {
        private string? _field;

        protected override void Define()
        {
            var outer = "";
            Describe("group", () =>
            {
                var (number, fresh) = (0, new List<int>());
                BeforeAll(async () =>
                {
                    await LaterAsync("up");
                    (outer, number, _field) = ("outer", 7, "field");
                });
                AfterAll(() => Log.Add($"down {outer} {number} {_field}"));

                foreach (var name in new[] { "one", "two", "three" })
                {
                    It(name, () =>
                    {
                        Check.Equal(("outer", 7, "field", 0), (outer, number, _field, fresh.Count));
                        fresh.Add(1);
                    });
                }

                It("not yet");
            });
            It("next", () => Log.Add($"next{outer}"));
        }
    }

    [Fact]
    public async Task A_group_that_a_filter_cut_short_ends_with_the_class()
    {
        var failure = await Assert.ThrowsAsync<UnderstudyException>(() => SpecHost.RunAsync<CutShort>(only: "one"));

        Assert.Contains("\"group\" failed outside its tests", failure.Message);
        Assert.Contains("AfterAll threw IOException", failure.Message);
    }

    private sealed class CutShort : SpecBase
    {
        protected override void Define() => Describe("group", () =>
        {
            AfterAll(() => throw new IOException());
            It("one", () => { });
            It("two", () => { });
        });
    }

    [Fact]
    public async Task A_failed_BeforeAll_runs_once_and_fails_each_test_of_its_group()
    {
        Assert.All((await SpecHost.RunAsync<NoDatabase>()).Values, failure => Assert.Contains("no database", failure));
        Assert.Equal(["up", "down"], NoDatabase.Log);
    }

    private sealed class NoDatabase : LoggingSpec<NoDatabase>
    {
        protected override void Define()
        {
            BeforeAll(() => Log.Add("up"));
            BeforeAll(() => throw new IOException("no database"));
            AfterAll(() => Log.Add("down"));
            It("one", () => Log.Add("one"));
            It("two", () => Log.Add("two"));
        }
    }

    [Theory]
    [InlineData("thrown one")]
    [InlineData("thrown two")]
    [InlineData("swallowed test")]
    [InlineData("after all test")]
    [InlineData("after each test")]
    public async Task A_double_that_fails_in_a_hook_is_shown_once(string path) =>
        Assert.Equal(2, (await SpecHost.RunAsync<Unexpected>())[path].Split("Unexpected call").Length);

    [Theory]
    [InlineData("thrown two", "an earlier check")]
    [InlineData("unmet test", "Missing call")]
    public async Task What_else_fails_in_BeforeAll_is_shown_by_the_last_test(string path, string reason) =>
        Assert.Contains(reason, (await SpecHost.RunAsync<Unexpected>())[path]);

    private sealed class Unexpected : SpecBase
    {
        protected override void Define()
        {
            Describe("thrown", () =>
            {
                BeforeAll(() => Check.Fail("an earlier check"));
                BeforeAll(CallAsync);
                It("one", () => { });
                It("two", () => { });
            });
            Group("swallowed", () => BeforeAll(() => Record.ExceptionAsync(CallAsync)));
            Group("after all", () => AfterAll(CallAsync));
            Group("after each", () => AfterEach(CallAsync));
            Group("unmet", () => BeforeAll(() => new HttpMock("https://api.test").Expect.Get("/")));
        }

        private static Task CallAsync() => new HttpMock("https://api.test").CreateClient().GetAsync("/");

        private void Group(string name, Action hooks) => Describe(name, () =>
        {
            hooks();
            It("test", () => { });
        });
    }
}
