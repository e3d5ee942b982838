namespace Understudy.Tests.Comparison;

public class OptionTests
{
    [Fact]
    public void An_ignored_member_is_left_out_wherever_its_type_occurs()
    {
        Alike(new[] { Order.Sample(id: 1) }, new[] { Order.Sample(id: 2) }, o => o.Ignore<Order>(order => order.Id));
        Alike(Order.Sample(id: 1), Order.Sample(id: 2), o => o.Ignore(static (Order order) => order.Id));

        Assert.StartsWith(
            "Customer.",
            Diff(Order.Sample(1), Order.Sample(2, "Bergen"), o => o.Ignore<Order>(x => x.Id)));
    }

    [Fact]
    public void An_ignored_chain_applies_only_along_that_way()
    {
        var (expected, actual) = (Order.Sample(), Order.Sample(city: "Bergen"));
        static EqualityOptions Options(EqualityOptions o) => o.Ignore<Order>(order => order.Customer!.Address?.City);

        Alike(expected, actual, Options);
        Assert.StartsWith(
            "Item2.Address.City",
            Diff((expected, expected.Customer), (actual, actual.Customer), Options));
    }

    [Fact]
    public void A_selector_that_names_no_member_is_refused()
    {
        var message = FailureOf(() => Require.Equal(1, 1, o => o.Ignore<Order>(order => order.Lines[0].Sku)));

        Assert.Contains("`order => order.Lines[0].Sku`", message);
        Assert.Contains("Ignore<Line>(line => line.Id)", message);
    }

    [Fact]
    public void Order_can_be_ignored_at_every_level_but_duplicates_count()
    {
        Alike(new[] { new[] { 1, 2 }, [3] }, new[] { [3], new[] { 2, 1 } }, o => o.IgnoreOrder());
        Assert.Equal(
            "missing element 1\nunexpected element 2",
            Diff(new[] { 1, 1, 2 }, new[] { 2, 2, 1 }, o => o.IgnoreOrder()));
    }

    [Fact]
    public void Ignoring_order_compares_each_pair_once_however_deep_the_difference_lies()
    {
        static object Nested(int leaf) =>
            Enumerable.Range(0, 60).Aggregate((object)leaf, (inner, _) => new[] { "a", inner });

        var comparisons = 0;

        Assert.False(
            Equality.AreEqual(Nested(1), Nested(2), o => o.IgnoreOrder().Using<int>((_, _) => ++comparisons > 9)));
        Assert.Equal(1, comparisons);
    }

    [Fact]
    public void The_one_unordered_object_that_differs_is_reported_by_path() =>
        Assert.Equal(
            "[0].Customer.Address.City: expected \"Oslo\", got \"Bergen\"",
            Diff(
                new[] { Order.Sample(1), Order.Sample(2) },
                new[] { Order.Sample(2, "Bergen"), Order.Sample(1) },
                o => o.IgnoreOrder()));

    [Fact]
    public void Tolerances_apply_to_fractions_and_times_but_not_to_integers()
    {
        var noon = new DateTime(2024, 1, 1, 12, 0, 0, DateTimeKind.Utc);
        static EqualityOptions Loose(EqualityOptions o) => o.WithTolerance(1).WithTolerance(TimeSpan.FromSeconds(1));

        Alike((1.0, 1f, 1m, noon, TimeSpan.Zero), (2.0, 0f, 2m, noon.AddSeconds(1), TimeSpan.FromSeconds(-1)), Loose);

        Assert.Equal("expected 1, got 2.5 (tolerance 1)", Diff(1.0, 2.5, Loose));
        Assert.Equal("expected 1, got 2", Diff(1, 2, Loose));
        Assert.EndsWith("(tolerance 1 s)", Diff(noon, noon.AddSeconds(2), Loose));
        Assert.NotEmpty(Diff(double.NaN, 1.0, Loose));
        Assert.NotEmpty(Diff(decimal.MinValue, decimal.MaxValue, Loose));
    }

    [Fact]
    public void Unordered_matching_undoes_a_first_fit_that_blocks_another() =>
        Alike(new[] { 2.0, 1.0 }, new[] { 1.5, 2.6 }, o => o.IgnoreOrder().WithTolerance(0.6001));

    [Fact]
    public void Public_members_only_overlooks_private_state_and_reads_computed_properties()
    {
        Alike(new Parity(1), new Parity(3), o => o.PublicMembersOnly());
        Assert.Equal("IsOdd: expected true, got false", Diff(new Parity(1), new Parity(2), o => o.PublicMembersOnly()));
    }

    [Fact]
    public void Properties_that_make_new_objects_without_end_are_reported() =>
        Assert.Contains("lead on without end", Diff(new Fractal(), new Fractal(), o => o.PublicMembersOnly()));

    [Fact]
    public void A_custom_comparer_decides_for_its_type()
    {
        Alike(Order.Sample(), Order.Sample(city: "OSLO"), o => o.Using<string>(StringComparer.OrdinalIgnoreCase));
        Assert.Contains(
            "(by the custom comparer)",
            Diff(Order.Sample(), Order.Sample(), o => o.Using<Line>((_, _) => false)));
    }

    [Fact]
    public void Types_can_be_ignored_but_missing_members_and_digits_cannot()
    {
        Alike(new { Sku = "tea", Quantity = 2L, Price = 10.0 }, new Line("tea", 2), o => o.IgnoreTypes());

        Assert.Equal(
            "Street: unexpected \"Storgata\"",
            Diff(new { City = "Oslo" }, new Address("Oslo"), o => o.IgnoreTypes()));
        Assert.NotEmpty(Diff(long.MaxValue, (ulong)long.MaxValue - 1, o => o.IgnoreTypes()));
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("deep")]
    [InlineData("duplicates")]
    [InlineData("tolerance")]
    [InlineData("placeholders")]
    [InlineData("all different")]
    public void Ten_thousand_reordered_objects_take_a_few_comparisons_each(string kind)
    {
        const int count = 10_000;
        object Make(int id, bool expected) => kind switch
        {
            "deep" => Node.Chain(30, last: id),
            "duplicates" => Order.Sample(id % 3),
            "tolerance" => id + (expected ? 0 : 0.01),
            "placeholders" => Order.Sample(id, expected ? Placeholder.Of<string>() : $"city {id}"),
            "all different" => Order.Sample(expected ? id : -id - 1),
            _ => Order.Sample(id),
        };

        var actual = Enumerable.Range(0, count).Select(id => Make(id, false)).ToArray();
        new Random(1).Shuffle(actual);
        var options = EqualityOptions.From(o => o.WithTolerance(0.1));
        var comparisons = 0;

        var pairing = new UnorderedMatcher(
            Enumerable.Range(0, count).Select(id => Make(id, true)).ToArray(),
            actual,
            options,
            (one, other) => ++comparisons < 3 * count && Structural.AreEqual(one, other, options)).Match();

        Assert.InRange(comparisons, 0, 2 * count);
        Assert.Equal(kind == "all different" ? count : 0, pairing.Missing.Count);
    }

    private sealed class Parity(int number)
    {
        public bool IsOdd => number % 2 == 1;
    }

    private sealed class Fractal
    {
        public int Level { get; init; }

        public Fractal Left => new() { Level = Level + 1 };

        public Fractal Right => new() { Level = Level + 1 };
    }
}
