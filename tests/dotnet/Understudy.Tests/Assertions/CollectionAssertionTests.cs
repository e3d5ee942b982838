namespace Understudy.Tests.Assertions;

public class CollectionAssertionTests
{
    [Fact]
    public void Empty_passes_and_fails() =>
        Both.Verify(
            () => Require.Empty(""),
            () => Check.Empty(""),
            () => Require.Empty(new[] { 1 }),
            () => Check.Empty(new[] { 1 }),
            "expected empty, got [1]");

    [Fact]
    public void NotEmpty_passes_and_fails() =>
        Both.Verify(
            () => Require.NotEmpty(Enumerable.InfiniteSequence(0, 1)),
            () => Check.NotEmpty(Enumerable.InfiniteSequence(0, 1)),
            () => Require.NotEmpty(new List<int>()),
            () => Check.NotEmpty(new List<int>()),
            "expected not empty, got []");

    [Fact]
    public void Count_passes_and_fails() =>
        Both.Verify(
            () => Require.Count(2, "ab"),
            () => Check.Count(2, "ab"),
            () => Require.Count(1, new HashSet<int> { 1, 2 }),
            () => Check.Count(1, new HashSet<int> { 1, 2 }),
            "expected 1 element, got 2: [1, 2]");

    [Fact]
    public void Single_passes_and_fails() =>
        Both.Verify(
            () => Require.Single([1]),
            () => Check.Single([1]),
            () => Require.Single([1, 2]),
            () => Check.Single([1, 2]),
            "expected 1 element, got 2: [1, 2]");

    [Fact]
    public void Contains_passes_and_fails() =>
        Both.Verify(
            () => Require.Contains(Order.Sample(), [Order.Sample()]),
            () => Check.Contains(Order.Sample(), [Order.Sample()]),
            () => Require.Contains(3, [1, 2]),
            () => Check.Contains(3, [1, 2]),
            "expected an element equal to 3, got [1, 2]");

    [Fact]
    public void DoesNotContain_passes_and_fails() =>
        Both.Verify(
            () => Require.DoesNotContain(3, [1, 2]),
            () => Check.DoesNotContain(3, [1, 2]),
            () => Require.DoesNotContain(2, [1, 2]),
            () => Check.DoesNotContain(2, [1, 2]),
            "expected no element equal to 2, found one at [1] of [1, 2]");

    [Fact]
    public void ContainsKey_passes_and_fails() =>
        Both.Verify(
            () => Require.ContainsKey("tea", Stock(1)),
            () => Check.ContainsKey("tea", Stock(1)),
            () => Require.ContainsKey("jam", Stock(1)),
            () => Check.ContainsKey("jam", Stock(1)),
            "expected a key equal to \"jam\", got [\"tea\"]");

    [Fact]
    public void DoesNotContainKey_passes_and_fails() =>
        Both.Verify(
            () => Require.DoesNotContainKey("jam", Stock(1)),
            () => Check.DoesNotContainKey("jam", Stock(1)),
            () => Require.DoesNotContainKey("tea", Stock(1)),
            () => Check.DoesNotContainKey("tea", Stock(1)),
            "expected no key \"tea\", found it with the value 1");

    [Fact]
    public void Subset_passes_and_fails() =>
        Both.Verify(
            () => Require.Subset([1, 1], [2, 1]),
            () => Check.Subset([1, 1], [2, 1]),
            () => Require.Subset([1, 3], [1, 2]),
            () => Check.Subset([1, 3], [1, 2]),
            "missing [3] in [1, 2]");

    [Fact]
    public void NotSubset_passes_and_fails() =>
        Both.Verify(
            () => Require.NotSubset([3], [1, 2]),
            () => Check.NotSubset([3], [1, 2]),
            () => Require.NotSubset([1], [1, 2]),
            () => Check.NotSubset([1], [1, 2]),
            "expected at least one of [1] to be missing, got [1, 2]");

    [Fact]
    public void ElementsMatch_passes_and_fails() =>
        Both.Verify(
            () => Require.ElementsMatch([1, 2, 2], [2, 1, 2]),
            () => Check.ElementsMatch([1, 2, 2], [2, 1, 2]),
            () => Require.ElementsMatch([1, 2], [2, 2, 1]),
            () => Check.ElementsMatch([1, 2], [2, 2, 1]),
            "expected 2 elements, got 3\nunexpected element 2");

    [Fact]
    public void NotElementsMatch_passes_and_fails() =>
        Both.Verify(
            () => Require.NotElementsMatch([1, 2], [1, 1]),
            () => Check.NotElementsMatch([1, 2], [1, 1]),
            () => Require.NotElementsMatch([1, 2], [2, 1]),
            () => Check.NotElementsMatch([1, 2], [2, 1]),
            "expected a different value, got [1, 2]");

    [Fact]
    public void All_passes_and_fails() =>
        Both.Verify(
            () => Require.All([2], n => n > 1),
            () => Check.All([2], n => n > 1),
            () => Require.All([2, 0], n => n > 1),
            () => Check.All([2, 0], n => n > 1),
            "`n => n > 1` does not hold for:\n[1]: 0");

    [Fact]
    public void Any_passes_and_fails() =>
        Both.Verify(
            () => Require.Any([0, 2], n => n > 1),
            () => Check.Any([0, 2], n => n > 1),
            () => Require.Any([0], n => n > 1),
            () => Check.Any([0], n => n > 1),
            "expected an element for which `n => n > 1` holds, got [0]");

    private static Dictionary<string, int> Stock(int tea) => new() { ["tea"] = tea };
}
