using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Pairs of objects that need no second look, with a way back for a trial that failed.</summary>
internal sealed class VisitedPairs
{
    private readonly HashSet<Pair> _pairs = [];
    private readonly Stack<Pair> _order = [];

    public int Count => _order.Count;

    public bool Add(object expected, object actual)
    {
        var pair = new Pair(expected, actual);
        if (!_pairs.Add(pair))
        {
            return false;
        }

        _order.Push(pair);
        return true;
    }

    public void ForgetAfter(int count)
    {
        while (_order.Count > count)
        {
            _pairs.Remove(_order.Pop());
        }
    }

    private readonly record struct Pair(object Expected, object Actual)
    {
        public bool Equals(Pair other) =>
            ReferenceEquals(Expected, other.Expected) && ReferenceEquals(Actual, other.Actual);

        public override int GetHashCode() =>
            (RuntimeHelpers.GetHashCode(Expected) * 31) + RuntimeHelpers.GetHashCode(Actual);
    }
}
