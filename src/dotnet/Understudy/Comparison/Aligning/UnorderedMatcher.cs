using System.Collections;

namespace Understudy;

/// <summary>The outcome of matching two lists in any order.</summary>
/// <param name="Partners">For each expected element, the index of its actual one, or -1.</param>
/// <param name="Missing">The indexes of the expected elements without a partner.</param>
/// <param name="Unexpected">The indexes of the actual elements without a partner.</param>
internal sealed record Pairing(int[] Partners, List<int> Missing, List<int> Unexpected);

/// <summary>
/// Pairs equal elements of two lists in near-linear time: a structural hash sorts them into small groups, and only
/// within a group are elements compared.
/// </summary>
internal sealed class UnorderedMatcher(
    IList expected,
    IList actual,
    EqualityOptions options,
    Func<object?, object?, bool> equal)
{
    private const int SmallGroup = 8;
    private const int FirstBudget = 32;
    private const int LastBudget = FirstBudget * 16 * 16;
    private const int MostSecondChances = 2_500;

    private readonly int[] _partners = Unpaired(expected.Count);
    private readonly int[] _owners = Unpaired(actual.Count);

    /// <summary>
    /// The first index at which the lists are known to differ, if they were compared in order. Comparing those pairs
    /// again would double the work at each level of nesting.
    /// </summary>
    public int CommonStart { get; init; } = -1;

    public Pairing Match()
    {
        // A placeholder takes whatever is left, so it goes last.
        var left = Free(_partners).FindAll(index => !Placeholder.Is(expected[index]));
        var right = Free(_owners).FindAll(index => !Placeholder.Is(actual[index]));
        var hashed = Math.Min(left.Count, right.Count) > SmallGroup;
        Divide(left, right, FirstBudget);

        // A GetHashCode that disagrees with its Equals must not cause a difference.
        (left, right) = (left.FindAll(index => _partners[index] < 0), right.FindAll(index => _owners[index] < 0));
        if (hashed && (long)left.Count * right.Count <= MostSecondChances)
        {
            MatchGroup(left, right);
        }

        PairInOrder(
            Free(_partners).FindAll(index => Placeholder.Is(expected[index])),
            PlaceholdersLast(_owners, actual));
        PairInOrder(Free(_partners), Free(_owners).FindAll(index => Placeholder.Is(actual[index])));

        return new(_partners, Free(_partners), Free(_owners));
    }

    private void Divide(List<int> left, List<int> right, int budget)
    {
        if (Math.Min(left.Count, right.Count) <= SmallGroup || budget > LastBudget)
        {
            MatchGroup(left, right);
            return;
        }

        var hasher = new StructuralHasher(options, budget);
        var (leftKeys, rightKeys) = hasher.KeysOf(
            left.ConvertAll(index => expected[index]),
            right.ConvertAll(index => actual[index]));
        var candidates = Groups(right, rightKeys);

        foreach (var group in Groups(left, leftKeys))
        {
            // A group that stays large is hashed again, more deeply, if there was more to see.
            Divide([.. group], [.. candidates[group.Key]], hasher.RanOutOfBudget ? budget * 16 : int.MaxValue);
        }
    }

    /// <summary>Within a group, values under a tolerance are put in order, so that partners lie close.</summary>
    private static ILookup<int, int> Groups(List<int> indexes, StructuralKey[] keys) =>
        Enumerable.Range(0, indexes.Count)
            .OrderBy(at => keys[at].Magnitude)
            .ToLookup(at => keys[at].Hash, at => indexes[at]);

    private void MatchGroup(List<int> left, List<int> right)
    {
        var firstFree = 0;
        foreach (var one in left)
        {
            while (firstFree < right.Count && _owners[right[firstFree]] >= 0)
            {
                firstFree++;
            }

            for (var at = firstFree; at < right.Count && _partners[one] < 0; at++)
            {
                if (_owners[right[at]] < 0 && Fits(one, right[at]))
                {
                    Join(one, right[at]);
                }
            }
        }

        // Tolerances and placeholders let an element fit several others, so the first fit can be the wrong one.
        var attempts = 0;
        foreach (var one in left.Where(index => _partners[index] < 0))
        {
            if (right.TrueForAll(index => _owners[index] >= 0) || !right.Exists(index => _owners[index] >= 0))
            {
                return;
            }

            // One element that cannot be placed settles the result, and the rest only refines the message.
            if (!Rearrange(one, right) && ++attempts > SmallGroup)
            {
                return;
            }
        }
    }

    /// <summary>Finds a chain of swaps that ends at a free element: an augmenting path.</summary>
    private bool Rearrange(int start, List<int> right)
    {
        var reachedFrom = new Dictionary<int, int>();
        var pending = new Queue<int>([start]);

        while (pending.TryDequeue(out var one))
        {
            foreach (var other in right)
            {
                // The free elements were all tried against the start already.
                if (reachedFrom.ContainsKey(other) || (one == start && _owners[other] < 0) || !Fits(one, other))
                {
                    continue;
                }

                reachedFrom[other] = one;
                if (_owners[other] >= 0)
                {
                    pending.Enqueue(_owners[other]);
                    continue;
                }

                for (var taken = other; taken >= 0;)
                {
                    var taker = reachedFrom[taken];
                    var released = _partners[taker];
                    Join(taker, taken);
                    taken = released;
                }

                return true;
            }
        }

        return false;
    }

    private bool Fits(int one, int other) =>
        one == other && one <= CommonStart ? one < CommonStart : equal(expected[one], actual[other]);

    private void PairInOrder(List<int> left, List<int> right)
    {
        foreach (var (one, other) in left.Zip(right))
        {
            Join(one, other);
        }
    }

    private void Join(int one, int other) => (_partners[one], _owners[other]) = (other, one);

    private static List<int> PlaceholdersLast(int[] links, IList items) =>
        [.. Free(links).OrderBy(index => Placeholder.Is(items[index]))];

    private static List<int> Free(int[] links) => [.. Enumerable.Range(0, links.Length).Where(at => links[at] < 0)];

    private static int[] Unpaired(int count) => [.. Enumerable.Repeat(-1, count)];
}
