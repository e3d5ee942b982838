using AwesomeAssertions;
using BenchmarkDotNet.Attributes;

namespace Understudy.Benchmarks.Assertions;

/// <summary>
/// Two equal graphs of 1,000 orders, each with five lines, a customer and a dictionary. The peers overlook the order of
/// elements, so the baseline does too.
/// </summary>
[MemoryDiagnoser]
public class EqualGraphs
{
    private readonly List<Order> _expected = Order.Many(1_000);
    private readonly List<Order> _actual = Order.Many(1_000);

    [Benchmark(Baseline = true)]
    public void UnderstudyIgnoringOrder() => Require.Equal(_expected, _actual, o => o.IgnoreOrder());

    [Benchmark]
    public void UnderstudyInOrder() => Require.Equal(_expected, _actual);

    [Benchmark]
    public void XunitEquivalent() => Xunit.Assert.Equivalent(_expected, _actual);

    [Benchmark]
    public void AwesomeBeEquivalentTo() => _actual.Should().BeEquivalentTo(_expected);
}
