using System.Text.Json.Nodes;

namespace Understudy.Tests.Comparison;

public class PlaceholderTests
{
    private static string AnyText => Placeholder.Of<string>();

    private interface IUnimplemented;

    [Fact]
    public void A_placeholder_equals_anything_in_its_place_and_nothing_else_changes()
    {
        var expected = new Order(1, new(AnyText, Placeholder.Of<Address>()), Placeholder.Of<List<Line>>());

        Alike(expected, Order.Sample());
        Alike(expected, new Order(1, new(null!, null!), null!));
        Assert.Equal("Id: expected 1, got 2", Diff(expected, Order.Sample(id: 2)));
    }

    [Fact]
    public void A_value_that_only_looks_like_one_is_not()
    {
        Assert.NotEmpty(Diff(new string(AnyText.AsSpan()), "x"));
        Assert.NotEmpty(Diff(Placeholder.Of<int[]>().ToArray(), new[] { 1 }));
        Assert.NotEmpty(Diff(Placeholder.Of<Address>() with { }, new Address("Oslo")));
    }

    [Fact]
    public void It_works_in_sets_keys_values_and_json()
    {
        Alike(new HashSet<string> { AnyText, "a" }, new HashSet<string> { "a", "b" });
        Alike(
            new Dictionary<string, int> { [AnyText] = 1, ["a"] = 2 },
            new Dictionary<string, int> { ["a"] = 2, ["b"] = 1 });
        Alike(new Dictionary<int, string> { [1] = AnyText }, new Dictionary<int, string> { [1] = "a" });
        Alike(new JsonObject { ["id"] = AnyText }, JsonNode.Parse("""{"id": 7}"""));
        Alike(
            new[] { new Address(AnyText), new("Oslo") },
            new[] { new Address("Oslo"), new("Bergen") },
            o => o.IgnoreOrder());

        Assert.NotEmpty(Diff(new HashSet<string> { AnyText, "a" }, new HashSet<string> { "b", "c" }));
    }

    [Fact]
    public void It_works_inside_a_type_with_its_own_Equals()
    {
        Alike(new Money(AnyText, 1), new Money("NOK", 1));
        Assert.Equal("Amount: expected 1, got 2", Diff(new Money(AnyText, 1), new Money("NOK", 2)));
    }

    [Fact]
    public void Every_kind_of_reference_type_has_one()
    {
        object[] placeholders =
        [
            Placeholder.Of<object>(), Placeholder.Of<int[,]>(), Placeholder.Of<IReadOnlyList<Line>>(),
            Placeholder.Of<ISet<int>>(), Placeholder.Of<IDictionary<string, int>>(), Placeholder.Of<Stream>(),
            Placeholder.Of<IDisposable>(), Placeholder.Of<Func<int, string>>(), Placeholder.Of<Uri>(),
            Placeholder.Of<IComparer<Line>>(), Placeholder.Of<Exception>(), Placeholder.Of<Task<int>>(),
            Placeholder.Of<Type>(), Placeholder.Of<Array>(), Placeholder.Of<Delegate>(), Placeholder.Of<JsonNode>(),
            Placeholder.Of<IUnimplemented>(),
        ];

        Assert.All(placeholders, placeholder =>
        {
            Alike(placeholder, 42);
            Assert.Equal("<any>", ValuePrinter.Print(placeholder));
        });
    }

    private sealed record Money(string Currency, int Amount)
    {
        public bool Equals(Money? other) => Currency == other?.Currency && Amount == other.Amount;

        public override int GetHashCode() => Amount;
    }
}
