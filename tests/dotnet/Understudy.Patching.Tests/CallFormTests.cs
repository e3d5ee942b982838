using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using Newtonsoft.Json;

namespace Understudy.Patching.Tests;

public class CallFormTests : ScopedTests
{
    private static readonly Guid One = new("11111111-1111-1111-1111-111111111111");

    [Fact]
    public async Task Async_methods_iterators_and_lambdas_see_a_patch()
    {
        DateTime.Patch().When.UtcNow.Returns(Noon);

        Assert.Equal(Noon, DateTime.UtcNow);
        Assert.Equal(Noon, await Callers.NowAsync());
        Assert.Equal([Noon], Callers.Times());
        Assert.Equal(Noon, Callers.Lambda()());
    }

    [Fact]
    public void Delegates_made_before_the_patch_see_it()
    {
        var (meter, money) = (new Meter("north"), new Money(7));
        Func<int>[] groups =
            [Callers.Group(meter), Callers.Group((IReadable)meter), Callers.Group(money),
                Callers.Group(new Shelf<int>(1, 2))];
        var shout = Callers.Shouter("hey");
        Assert.NotEqual(One, Callers.CachedStatic());
        Assert.Equal([100, 100, 7, 2], groups.Select(group => group()));

        Guid.Patch().When.NewGuid().Returns(One);
        Meter.Patch().When.Read().Returns(1);
        Money.Patch().When.Read().Returns(3);
        Shelf<int>.Patch().When.Largest().Returns(4);
        Tools.Patch().When.Shout("hey").Returns("shh");

        Assert.Equal(One, Callers.CachedStatic());
        Assert.Equal(One, Callers.ThroughPointer());
        Assert.Equal([1, 1, 3, 4], groups.Select(group => group()));
        Assert.Equal("shh", shout());
        Assert.Equal(Callers.Group(meter), groups[0]);
        Assert.Same(meter, groups[0].Target);
    }

    [Fact]
    public void A_delegate_keeps_what_frameworks_read_from_its_method()
    {
        Tools.Patch().When.Greet("Ada").Returns("hi");

        var greeter = Callers.Greeter();
        var parameter = greeter.Method.GetParameters().Single();

        Assert.Equal("hi", greeter("Ada"));
        Assert.Equal(("Greet", "greets"),
            (greeter.Method.Name, greeter.Method.GetCustomAttribute<DescriptionAttribute>()?.Description));
        Assert.Equal(("site", "you"), (parameter.Name, parameter.DefaultValue));
        Assert.Equal("who", parameter.GetCustomAttribute<DescriptionAttribute>()?.Description);
    }

    [Fact]
    public void An_expression_tree_still_names_the_real_member()
    {
        Guid.Patch().When.NewGuid().Returns(One);

        Assert.Equal(
            typeof(Guid), ((System.Linq.Expressions.MethodCallExpression)Callers.Tree().Body).Method.DeclaringType);
    }

    [Fact]
    public void Calls_in_filters_and_handlers_are_patched()
    {
        var files = File.Patch();
        files.When.ReadAllText(Arg.Any()).Returns(path => $"[{path}]");
        files.When.ReadAllText("bad").Throws(new IOException());
        files.When.Exists("bad").Returns(true);

        Assert.Equal("[catch][finally]", Callers.InHandlers("bad"));
    }

    [Fact]
    public void A_member_is_patched_through_interfaces_type_parameters_and_object()
    {
        var meter = new Meter("north");
        var meters = Meter.Patch();
        meters.When.Read().Returns(1);
        meters.When.ToString().Returns("patched");

        Assert.Equal(
            [1, 1, 1], [Callers.Read(meter), Callers.ReadThroughInterface(meter), Callers.ReadConstrained(meter)]);
        Assert.Equal(7, Callers.ReadThroughInterface(new Money(7)));
        Assert.Equal(("patched", "5"), (Callers.Show(meter), Callers.Show(5)));
        meters.Received(3).Read();
    }

    [Fact]
    public void Two_instantiations_of_one_interface_reach_their_own_members()
    {
        var meter = new Meter("north");
        Meter.Patch().When.Handle("a").Returns("patched text");
        Meter.Patch().When.Handle(1).Returns("patched number");

        Assert.Equal("patched text", ((IHandler<string>)meter).Handle("a"));
        Assert.Equal("patched number", ((IHandler<int>)meter).Handle(1));
    }

    [Fact]
    public void Using_and_foreach_are_patched()
    {
        Meter.Patch().Expect.Dispose();
        Money.Patch().Expect.Dispose();
        Shelf<string>.Patch().When.GetEnumerator().Returns(() => new List<string> { "patched" }.GetEnumerator());

        Assert.False(Callers.UseMeter().IsDisposed);
        Assert.Equal(3, Callers.UseMoney());
        Assert.Equal(["patched"], Callers.Each(new Shelf<string>("real")));
        Assert.Equal(["patched"], Callers.Each<object>(new Shelf<string>("real")));
        Assert.Equal([1], Callers.Each(new Shelf<int>(1)));
        Assert.Equal(["array"], Callers.Each<string>(["array"]));
    }

    [Fact]
    public void An_override_runs_and_its_base_call_is_patched()
    {
        var pages = Page.Patch();
        pages.When.Load().Returns("patched");

        Assert.Equal("patched", new Home().Load());
        Assert.Equal("patched with basket", new Basket().Load());
        pages.Received(2).Load();
    }

    [Fact]
    public void A_patch_of_an_override_leaves_its_base_and_its_siblings_alone()
    {
        var (basket, other) = (new Basket(), new Basket());
        var baskets = Basket.Patch();
        baskets.When.Load().CallsBase();
        baskets.When.Footer().Returns("patched");
        baskets.When.Copy().Returns(other);

        Assert.Equal("page with basket", ((Page)basket).Load());
        Assert.Equal(("patched", "footer"), (basket.Footer(), new Home().Footer()));
        Assert.Same(other, basket.Copy());
        Assert.Same(other, ((Page)basket).Copy());
        baskets.Received(1).Load();
    }

    [Fact]
    public void An_abstract_member_and_a_patch_of_one_instance_take_the_overrides()
    {
        Page basket = new Basket();
        Page.Patch().When.Title().Returns("patched");
        Page.Patch(basket).When.Load().Returns("mine");

        Assert.Equal(("patched", "patched"), (new Home().Title(), basket.Title()));
        Assert.Equal(("mine", "page with basket"), (basket.Load(), new Basket().Load()));
    }

    [Fact]
    public void An_override_in_a_hidden_class_of_the_framework_stands_for_the_member()
    {
        var randoms = Random.Patch();
        randoms.When.Next(6).Returns(9);

        Assert.Equal((9, 9), (Random.Shared.Next(6), new Random().Next(6)));
        Assert.Equal(0, Random.Shared.Next(1));
        randoms.Received(2).Next(6);
    }

    [Fact]
    public void A_null_receiver_still_throws()
    {
        Meter.Patch().When.Read().Returns(1);

        Assert.Throws<NullReferenceException>(() => Callers.Read(null!));
    }

    [Fact]
    public void A_real_exception_keeps_its_line_and_shows_no_stub()
    {
        Tools.Patch().When.Fail().CallsBase();

        var thrown = Assert.Throws<InvalidOperationException>(Callers.Fail);
        var frames = thrown.StackTrace!.Split('\n');

        Assert.Contains("Tools.Fail()", frames[0]);
        Assert.Contains("Callers.Fail()", frames[1]);

        var frame = new StackTrace(thrown, fNeedFileInfo: true).GetFrame(0)!;
        Assert.Contains("void Fail()", File.ReadAllLines(frame.GetFileName()!)[frame.GetFileLineNumber() - 1]);
    }

    [Fact]
    public void A_package_that_the_project_names_is_patched()
    {
        Convert.Patch().When.ToBase64String(Arg.Any<byte[]>()).Returns("cGF0Y2hlZA==");

        Assert.Equal("cGF0Y2hlZA==", (string?)new Newtonsoft.Json.Linq.JValue(new byte[] { 1 }));
        Assert.Equal("[1]", JsonConvert.SerializeObject(new[] { 1 }));
    }

    [Fact]
    public void A_rewritten_assembly_refers_to_neither_the_tests_nor_Understudy() =>
        Assert.All(typeof(Meter).Assembly.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name));
}
