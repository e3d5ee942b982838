using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;

namespace Understudy.Benchmarks.Assertions;

/// <summary>How comparing in any order grows: ten times the orders should take about ten times as long.</summary>
[MemoryDiagnoser]
public class ShuffledGraphs
{
    private List<Order> _expected = [];
    private List<Order> _actual = [];

    [Params(1_000, 10_000)]
    public int Orders { get; set; }

    [GlobalSetup]
    public void Shuffle()
    {
        (_expected, _actual) = (Order.Many(Orders), Order.Many(Orders));
        new Random(1).Shuffle(CollectionsMarshal.AsSpan(_actual));
    }

    [Benchmark]
    public void ElementsMatch() => Require.ElementsMatch(_expected, _actual);

    [Benchmark]
    public void EqualIgnoringOrder() => Require.Equal(_expected, _actual, o => o.IgnoreOrder());
}
