namespace Understudy.Tests.Specs;

public class SpecListingTests
{
    [Fact]
    public void Listing_runs_no_test_or_hook_and_verifies_nothing_but_cleans_up()
    {
        var plan = new SpecPlan(typeof(Listed), isCi: false);

        Assert.Equal([("a b test", null)], plan.Tests.Select(test => (test.Path, test.Fault)));
        Assert.Equal(["disposed", "cleanup", "disposed"], Listed.Log);
    }

    private sealed class Listed : LoggingSpec<Listed>, IDisposable
    {
        public void Dispose() => Log.Add("disposed");

        protected override void Define() => Describe("a\nb", () =>
        {
            Check.Fail("only when it runs");
            TestScope.Current!.Cleanup(() => Log.Add("cleanup"));
            BeforeAll(() => Log.Add("hook"));
            It("test", () => Log.Add("test"));
        });
    }

    [Fact]
    public async Task A_failed_check_in_a_group_that_runs_no_test_fails_once_in_their_place()
    {
        var results = await SpecHost.RunAsync<Unwritten>();

        Assert.Equal(
            ["outer", "shelved", "parent", "running test"],
            results.Where(test => test.Value.Contains("the sum is off")).Select(test => test.Key));
        Assert.Matches(@"(?s)no test of ""outer"" runs.*at SpecListingTests.cs:\d+", results["outer"]);
        Assert.All(
            ["outer inner test", "parent child test", "running child test", "sound test"],
            path => Assert.Equal("Pending: not written yet", results[path]));
        Assert.DoesNotContain("sound", results.Keys);
    }

    private sealed class Unwritten : SpecBase
    {
        protected override void Define()
        {
            Describe("outer", () =>
            {
                Check.Fail("the sum is off");
                Context("inner", () => It("test"));
            });
            Describe("shelved", () => Check.Fail("the sum is off"), pending: "later");
            Describe("parent", () =>
            {
                Context("child", () => It("test"));
                Check.Fail("the sum is off");
            });
            Describe("running", () =>
            {
                Check.Fail("the sum is off");
                It("test", () => { });
                Context("child", () => It("test"));
            });
            Describe("sound", () =>
            {
                new HttpMock("https://api.test").Expect.Get("/for-the-test");
                TestScope.Current!.Cleanup(() => Check.Fail("no test has run"));
                It("test");
            });
        }
    }

    [Fact]
    public async Task A_group_never_sees_what_its_sibling_did() =>
        Assert.Equal(["", ""], (await SpecHost.RunAsync<Siblings>()).Values);

    private sealed class Siblings : SpecBase
    {
        protected override void Define()
        {
            var stack = new Stack<int>([1]);
            foreach (var name in new[] { "first", "second" })
            {
                Context(name, () =>
                {
                    var top = stack.Pop();
                    It("pops", () => Check.Equal(1, top));
                });
            }
        }
    }

    [Fact]
    public async Task A_fault_fails_one_test_and_leaves_the_others()
    {
        var results = await SpecHost.RunAsync<Faulty>();

        Assert.Equal(["broken", "caught half", "empty", "no rows", "nameless", "a b c", "a d"], results.Keys);
        Assert.Matches(@"(?s)Defining ""broken"" threw IOException.*at SpecListingTests.cs:\d+", results["broken"]);
        Assert.Contains("IOException", results["caught half"]);
        Assert.Contains("has no It", results["empty"]);
        Assert.Contains("no Entry", results["no rows"]);
        Assert.Contains("has no name", results["nameless"]);
        Assert.Matches(@"2 tests have the path ""a b c"", the first at SpecListingTests.cs:\d+", results["a b c"]);
        Assert.Equal("", results["a d"]);
    }

    private sealed class Faulty : SpecBase
    {
        protected override void Define()
        {
            Describe("broken", () => throw new IOException());
            Describe("caught", () =>
            {
                try
                {
                    Context("half", () =>
                    {
                        It("first", () => { });
                        throw new IOException();
                    });
                }
                catch (IOException)
                {
                    // The group must fail all the same.
                }
            });
            Describe("empty", () => BeforeEach(() => { }));
            DescribeTable<int>("no rows", _ => { });
            Describe("nameless", () => It(" ", () => { }));
            Describe("a b", () => It("c", () => { }));
            Describe("a", () =>
            {
                It("b c", () => { }, pending: "a twin is a fault even so");
                It("d", () => { });
            });
        }
    }

    [Fact]
    public async Task A_test_that_appears_after_listing_fails_its_siblings() =>
        Assert.Contains("it has \"new\" in place of nothing", (await SpecHost.RunAsync<Growing>())["old"]);

    private sealed class Growing : LoggingSpec<Growing>
    {
        protected override void Define()
        {
            It("old", () => { });
            if (Log.Count > 0)
            {
                It("new", () => { });
            }

            Log.Add("defined");
        }
    }

    [Fact]
    public async Task A_test_that_another_process_listed_fails_if_it_is_gone()
    {
        var plan = new SpecPlan(typeof(Siblings), isCi: false);
        var run = await IsolatedRun.OfAsync(() => new SpecRun().RunAsync(new Siblings(), plan, "third pops"));

        Assert.Contains("it has no \"third pops\"", run.Message);
    }

    [Fact]
    public void A_constructor_that_needs_its_argument_is_told_why_it_has_none() =>
        Assert.Contains(
            "the constructor gets null",
            Assert.Single(new SpecPlan(typeof(Injected), isCi: false).Tests).Fault!.Message);

    private sealed class Injected(Uri server) : SpecBase
    {
        protected override void Define() => It(server.Host, () => { });
    }

    [Fact]
    public async Task The_innermost_focus_wins_and_hides_no_fault()
    {
        var results = await SpecHost.RunAsync<Focused>();

        Assert.Equal(["group wanted", "table row"], results.Where(test => test.Value == "").Select(test => test.Key));
        Assert.StartsWith("The focus is on SpecListingTests.cs:", results["group other"]);
        Assert.Equal("Pending: later", results["shelved test"]);
        Assert.Equal("Pending: some day", results["planned"]);
        Assert.Contains("has no It", results["empty"]);
    }

    [Fact]
    public async Task On_CI_everything_runs_and_each_focus_fails()
    {
        var results = await SpecHost.RunAsync<Focused>(isCi: true);

        Assert.Equal("", results["group other"]);
        Assert.Equal(
            ["group has focus", "group wanted has focus", "table row has focus"],
            results.Where(test => test.Value.Contains("not allowed on CI")).Select(test => test.Key));
    }

    private sealed class Focused : SpecBase
    {
        protected override void Define()
        {
            Describe("group", focus: true, body: () =>
            {
                It("wanted", () => { }, focus: true);
                It("other", () => { });
            });
            DescribeTable<int>("table", _ => { }).Entry("row", 1, focus: true).Entry("other", 2);
            Describe("shelved", () => It("test", () => Require.Fail("it ran")), pending: "later");
            Describe("planned", () => { }, pending: "some day");
            Describe("empty", () => { });
        }
    }

    [Theory]
    [InlineData("CI", "true", true)]
    [InlineData("CI", "1", true)]
    [InlineData("CI", "false", false)]
    [InlineData("CI", "", false)]
    [InlineData("TF_BUILD", "True", true)]
    [InlineData("HOME", "/", false)]
    public void CI_is_known_by_its_variables(string name, string value, bool isCi) =>
        Assert.Equal(isCi, SpecFocus.IsCi(asked => asked == name ? value : null));
}
