namespace Understudy.Patching.Tests;

public class MemberTests : ScopedTests
{
    [Fact]
    public void Properties_and_indexers()
    {
        var meters = Meter.Patch();
        meters.When.Name.Returns("patched");
        meters.Expect.SetName("south");
        meters.Expect.SetScale(3);
        meters.When[2].Returns(20);
        meters.Expect.SetItem(2, 9);
        Tools.Patch().Expect.SetLimit(6);

        var meter = new Meter("north") { Scale = 3, Name = "south", [2] = 9 };
        Tools.Limit = 6;

        Assert.Equal(("patched", 0, 20, 3, 5), (meter.Name, meter.Scale, meter[2], meter[3], Tools.Limit));
    }

    [Fact]
    public void Events()
    {
        var (meter, senders) = (new Meter("north"), new List<object?>());
        var patch = Meter.Patch(meter);

        meter.Tripped += (sender, _) => senders.Add(sender);
        meter.Trip();
        patch.Raise.Tripped();

        Assert.Equal([meter, meter], senders);
        patch.Received(1).AddTripped(Arg.Any());
    }

    [Fact]
    public void Constructors()
    {
        var spare = new Meter("spare");
        var meters = Meter.Patch();
        meters.When.New("north").Returns(spare);
        meters.When.New("broken").Throws(new IOException());
        meters.When.New("west").Returns(name => new Meter(name + "ern"));
        meters.Expect.New("south");

        Assert.Same(spare, Callers.NewMeter("north"));
        Assert.Throws<IOException>(() => Callers.NewMeter("broken"));
        Assert.Equal(("western", "south"), (Callers.NewMeter("west").Name, Callers.NewMeter("south").Name));
    }

    [Fact]
    public void A_structs_constructor_in_place_or_not_but_not_from_its_other_constructor()
    {
        Money.Patch().When.New(105).Returns(new Money(50));

        Assert.Equal(
            (50, 51, 8), (Callers.NewMoney(105).Cents, Callers.NewMoneyInPlace(105), Callers.NewMoneyInPlace(7)));
        Assert.Equal(105, new Money(1, 5).Cents);
    }

    [Fact]
    public void Struct_receivers_and_a_patch_of_one_value()
    {
        Money.Patch(new Money(1)).When.Read().Returns(10);
        Money.Patch(new Money(1)).When.ToString().Returns("a cent");
        Money.Patch().When.Add(5).CallsBase();
        DateTime.Patch().When.AddDays(1).Returns(Noon);

        var money = new Money(1);
        Assert.Equal((10, 10, "a cent", "a cent"),
            (money.Read(), Callers.ReadConstrained(money), Callers.Show(money), Callers.Show<Money>(money)));

        money.Add(5);
        Assert.Equal((6, "6c"), (money.Read(), Callers.Show(money)));
        Assert.Equal(Noon, default(DateTime).AddDays(1));
    }

    [Fact]
    public void Primitives_and_ref_structs_as_receivers()
    {
        int.Patch(7).When.CompareTo(7).Returns(1);
        string.Patch().When.PadLeft(9).Returns("padded");
        Cursor.Patch().When.Remaining().Returns(42);

        Assert.Equal((1, 0), (7.CompareTo(7), 8.CompareTo(8)));
        Assert.Equal("padded", "a".PadLeft(9));
        Assert.Equal(42, new Cursor("abc").Remaining());
    }

    [Fact]
    public void Operators_and_conversions()
    {
        Money.Patch().When.op_Addition(Arg.Any(), Arg.Any()).Returns(new Money(9));
        Money.Patch().When.op_Explicit(Arg.Any()).Returns(1);
        Money.Patch().When.Money_op_Explicit(Arg.Any()).Returns(2);

        var sum = new Money(1) + new Money(2);

        Assert.Equal((9, 1, 2L), (sum.Cents, (int)sum, (long)sum));
    }

    [Fact]
    public void Each_instantiation_of_a_generic_type_has_its_own_patch()
    {
        Shelf<int>.Patch().When.Largest().Returns(99);
        Shelf<int>.Patch().When.Capacity.Returns(1);
        Shelf<string>.Patch().When.Map<int>(Arg.Any()).Returns(7);
        Shelf<string>.Label.Patch().When.For("a").Returns("patched");

        Assert.Equal((99, "b"), (Callers.Largest(new Shelf<int>(1)), Callers.Largest(new Shelf<string>("a", "b"))));
        Assert.Equal((1, 10), (Shelf<int>.Capacity, Shelf<long>.Capacity));
        Assert.Equal(
            (7, "a"), (new Shelf<string>("a").Map(text => text.Length), new Shelf<string>("a").Map(text => text)));
        Assert.Equal(("patched", "1"), (Shelf<string>.Label.For("a"), Shelf<int>.Label.For(1)));
    }

    [Fact]
    public void Generic_methods()
    {
        var (home, tools) = (new Home(), Tools.Patch());
        tools.When.Create<Home>().Returns(home);
        tools.When.Pick<int>(1).Returns(2);

        Assert.Same(home, Callers.Create<Home>());
        Assert.NotNull(Callers.Create<Basket>());
        Assert.Equal("Private", Callers.CreatePrivate());
        Assert.Equal((2, 1L), (Tools.Pick<int>(1), Tools.Pick<long>(1)));
        tools.Received(3).Create<AnyType>();
    }

    [Fact]
    public unsafe void Parameters_and_results_by_reference()
    {
        int.Patch().When.TryParse("many", out _).SetsResult(12).Returns(true);
        Tools.Patch().When.Bump(1, 2).SetsValue(50);
        Tools.Patch().When.Counter().Returns(8);
        Tools.Patch().When.Peek(Arg.Any()).Returns(-1);

        var (patched, real) = (1, 2);
        Tools.Bump(ref patched, 2);
        Tools.Bump(ref real, 2);
        Tools.Counter()++;

        Assert.Equal((true, 12), (int.TryParse("many", out var many), many));
        Assert.Equal((true, 3), (int.TryParse("3", out var three), three));
        Assert.Equal((50, 4, 9, -1), (patched, real, Tools.Counter(), Tools.Peek(null)));
    }

    [Fact]
    public void Spans()
    {
        var tools = Tools.Patch();
        tools.When.Fill(Arg.Any(), "hi").SetsBuffer("hi"u8).Returns(2);
        tools.When.Trim(" a ").Returns("patched");

        Span<byte> buffer = stackalloc byte[2];

        Assert.Equal(2, Tools.Fill(buffer, "hi"));
        Assert.Equal("hi"u8, buffer);
        Assert.Equal(("patched", "b"), (Tools.Trim(" a ").ToString(), Tools.Trim(" b ").ToString()));
    }

    [Fact]
    public void The_real_member_gets_the_sequence_that_a_matcher_has_read()
    {
        var reads = 0;
        Tools.Patch().When.Sum([9]).Returns(0);

        Assert.Equal(3, Tools.Sum(Enumerable.Range(1, 2).Select(number => number + (0 * reads++))));
        Assert.Equal(2, reads);
    }

    [Fact]
    public void Extension_members()
    {
        Tools.Patch().When.Shout("a").Returns("patched");
        Tools.Patch().When.get_Words("a").Returns(9);
        Enumerable.Patch().When.First(Arg.Any<IEnumerable<Guid>>()).Returns(Guid.Empty);

        Assert.Equal(("patched", 9), ("a".Shout(), "a".Words));
        Assert.Equal(Guid.Empty, Enumerable.Empty<Guid>().First());
    }

    [Fact]
    public void Internal_members()
    {
        Meter.Patch().When.Calibrate().Returns(7);
        Secrets.Patch().When.Key().Returns("patched");

        Assert.Equal((7, "patched"), (Callers.Calibrate(new("north")), Callers.Key()));
    }

    [Fact]
    public async Task Async_members()
    {
        Meter.Patch().When.ReadAsync().Throws<TimeoutException>().Then().Returns(1);

        var failing = new Meter("north").ReadAsync();

        await Assert.ThrowsAsync<TimeoutException>(() => failing);
        Assert.Equal(1, await new Meter("north").ReadAsync());
    }

    [Fact]
    public void A_framework_types_overrides_and_inherited_members()
    {
        var files = FileInfo.Patch();
        files.When.Exists.Returns(true);
        files.When.LastWriteTimeUtc.Returns(Noon);

        Assert.Equal((true, Noon), (new FileInfo("missing").Exists, new FileInfo("missing").LastWriteTimeUtc));
        Assert.False(new DirectoryInfo("missing").Exists);
    }
}
