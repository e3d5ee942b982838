namespace Understudy.Tests.Assertions;

public class EdgeTests
{
    [Fact]
    public void Asynchronous_code_cannot_slip_through_a_synchronous_assertion()
    {
        Assert.Contains("ThrowsAsync", FailureOf(() => Require.Throws<IOException>(() => Task.Delay(1))));
        Assert.Contains(
            "DoesNotThrowAsync",
            FailureOf(() => Require.DoesNotThrow(() => new ValueTask<int>(1).AsTask())));
        Assert.Contains("DoesNotThrowAsync", FailureOf(() => Require.DoesNotThrow(async () => await Task.Yield())));
    }

    [Fact]
    public void An_unexpected_exception_is_kept_as_the_cause()
    {
        var thrown = new AggregateException(new IOException());
        var failure = Assert.Throws<UnderstudyException>(() => Require.Throws<IOException>(() => throw thrown));

        Assert.Same(thrown, failure.InnerException);
        Assert.Contains("use CausedBy", failure.Message);
    }

    [Fact]
    public void Misuse_is_explained()
    {
        Assert.Contains("has no identity", FailureOf(() => Require.NotSame(1, 1)));
        Assert.Contains("low, high, actual", FailureOf(() => Require.InRange(5, 1, 10)));
        Assert.Contains("use InDelta", FailureOf(() => Require.InEpsilon(0, 0.001, 0.5)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Require.InDelta(1, 1, double.NaN));
    }

    [Fact]
    public void Null_is_no_collection_and_no_text()
    {
        Action[] assertions =
        [
            () => Require.Empty(null), () => Require.DoesNotContain(1, null),
                () => Require.DoesNotContain("a", (string?)null),
            () => Require.DoesNotMatch("a", null), () => Require.All<int>(null, _ => true),
                () => Require.IsIncreasing<int>(null),
            () => Require.NotSubset([1], null), () => Require.JsonEqual("null", null), () => Require.Less(null, "a"),
        ];

        Assert.All(assertions, assertion => Assert.EndsWith("got null", FailureOf(assertion)));
    }

    [Fact]
    public void Contains_points_at_the_closest_element() =>
        Assert.EndsWith(
            "the closest differs in:\n    [1].Quantity: expected 5, got 1",
            FailureOf(() => Require.Contains(new Line("jam", 5), Order.Sample().Lines)));

    [Fact]
    public void ElementsMatch_keeps_the_order_inside_the_elements() =>
        Assert.Contains("[0][0]: expected 1, got 2", FailureOf(() => Require.ElementsMatch<int[]>([[1, 2]], [[2, 1]])));

    [Fact]
    public void Deltas_hold_at_the_edges_of_their_types()
    {
#pragma warning disable UND210 // Their differences from themselves are NaN.
        Require.InDelta(double.NaN, double.NaN, 1);
        Require.InDelta(double.PositiveInfinity, double.PositiveInfinity, 0);
#pragma warning restore UND210
        Require.InDelta(1u, 3u, 2u);

        Assert.NotEmpty(FailureOf(() => Require.InDelta(double.NaN, 1, 1e9)));
        Assert.NotEmpty(FailureOf(() => Require.InDelta(0, int.MinValue, 1)));
        Assert.NotEmpty(FailureOf(() => Require.InDelta(decimal.MinValue, decimal.MaxValue, 1)));
    }

    [Fact]
    public void A_million_numbers_are_compared_within_a_tolerance_without_boxing()
    {
        var expected = Enumerable.Range(0, 1_000_000).Select(number => (double)number).ToArray();
        var actual = expected.Select(number => number + 0.001).ToList();
        var before = GC.GetAllocatedBytesForCurrentThread();

        Require.InDelta(expected, actual, 0.01);
        Require.Equal(expected, actual, o => o.WithTolerance(0.01));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
    }

    [Fact]
    public void A_missing_file_shows_its_neighbours()
    {
        var folder = Path.Combine(Repository.Root, "src/dotnet/Understudy.Yaml");

        Assert.Contains("its directory holds [\"", FailureOf(() => Require.FileExists(Path.Combine(folder, "none"))));
        Assert.EndsWith("none does not exist", FailureOf(() => Require.FileExists(Path.Combine(folder, "none", "a"))));
    }

    [Theory]
    [InlineData("100", "1e2")]
    [InlineData("0.50", "5E-1")]
    [InlineData("-0", "0.0")]
    [InlineData("\uFEFF{\"a\":1,\"b\":2}", "{\"b\":2,\r\n\"a\":1}")]
    public void Json_spelling_does_not_matter(string one, string other)
    {
        Assert.True(Check.JsonEqual(one, other));
        Assert.True(Check.JsonEqual(other, one));
    }

    [Theory]
    [InlineData("12345678901234567890123456789012", "12345678901234567890123456789013", "$: expected 1234")]
    [InlineData("10", "1", "$: expected 10, got 1")]
    [InlineData("{\"a b\": null}", "{}", "$[\"a b\"]: missing, expected null")]
    [InlineData("[1, 2]", "[2, 1]", "$[0]: expected 1, got 2")]
    [InlineData("{}", "<html>", "the actual text is not valid JSON")]
    [InlineData("", "{}", "the expected text is not valid JSON")]
    public void Json_content_does(string expected, string actual, string detail) =>
        Assert.StartsWith(detail, DetailOf(FailureOf(() => Require.JsonEqual(expected, actual))));

    [Fact]
    public void Documents_take_options()
    {
        Require.JsonEqual("[1, 2]", "[2.01, 1]", o => o.IgnoreOrder().WithTolerance(0.1));
        Require.YamlEqual("[1, 2]", "[2, 1]", o => o.IgnoreOrder());

        Assert.NotEmpty(FailureOf(() => Require.JsonEqual("[1]", "[1.2]", o => o.WithTolerance(0.1))));
    }

    [Theory]
    [InlineData("a: 0x1F\nb: ~\nc: True\nd: 0o10", "{c: true, b: null, a: 31, d: 8.0}")]
    [InlineData("base: &b {x: 1, y: 1}\nuse: {<<: *b, y: 2}", "base: {x: 1, y: 1}\nuse: {x: 1, y: 2}")]
    [InlineData("a: |\n  text\n", "a: \"text\\n\"")]
    [InlineData("a: !!str 1", "a: '1'")]
    public void Yaml_spelling_does_not_matter(string one, string other)
    {
        Assert.True(Check.YamlEqual(one, other));
        Assert.True(Check.YamlEqual(other, one));
    }

    [Theory]
    [InlineData("a: 1\n---\nb: 1", "a: 1\n---\nb: 2", "[1].b: expected 1, got 2")]
    [InlineData("a: !Ref x", "a: x", "$.a: expected {\"<!Ref>\": \"x\"}, got \"x\"")]
    [InlineData("1: a", "'1': a", "unexpected \"a\"")]
    [InlineData("a: 1", "a: 1\na: 1", "not valid YAML: line 2: the key 'a' occurs twice")]
    [InlineData("a: 1", "a: [", "not valid YAML")]
    [InlineData("a: 1", "&a [*a]", "no complete node has the anchor 'a'")]
    public void Yaml_content_does(string expected, string actual, string detail) =>
        Assert.Contains(detail, FailureOf(() => Require.YamlEqual(expected, actual)));
}
