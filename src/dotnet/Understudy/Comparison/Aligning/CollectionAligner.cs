using System.Collections;

namespace Understudy;

/// <summary>Items that stand opposite each other, index by index. The default has none.</summary>
/// <param name="Expected">The expected items.</param>
/// <param name="Actual">The actual items.</param>
/// <param name="Keys">What names them in a path: dictionary keys or <see cref="Position"/>s. Null for indexes.</param>
internal readonly record struct AlignedItems(IList Expected, IList Actual, IList? Keys);

/// <summary>
/// Decides which elements of two collections stand opposite each other. What has no partner it reports itself.
/// </summary>
/// <param name="reporter">Takes the differences.</param>
/// <param name="probe">Compares two elements on the side.</param>
internal sealed class CollectionAligner(DifferenceReporter reporter, Func<object?, object?, bool> probe)
{
    private readonly DictionaryAligner _dictionaries = new(reporter, probe);

    /// <summary>The items that are still to be compared.</summary>
    public AlignedItems Align(in ShapedPair pair, EqualityOptions options)
    {
        var (expected, actual, left, right) = pair;
        var (isUnset, isOtherUnset) = (Elements.IsUnset(expected), Elements.IsUnset(actual));

        if (isUnset != isOtherUnset || expected is DocumentObject != actual is DocumentObject)
        {
            reporter.Mismatch(expected, actual);
            return default;
        }

        var keyed = left.Kind == ShapeKind.Dictionary && right.Kind == ShapeKind.Dictionary;
        if (isUnset
            || !TryRead(expected, "expected", keyed, out var expectedKeys, out var expectedItems)
            || !TryRead(actual, "actual", keyed, out var actualKeys, out var actualItems))
        {
            return default;
        }

        var inOrder = !options.AnyOrder && left.KeepsOrder(options) && right.KeepsOrder(options);
        if (keyed)
        {
            var keys = left.IsHeaders && right.IsHeaders
                ? HeadersModel.SpelledLike(expectedKeys!, actualKeys!)
                : actualKeys;
            return _dictionaries.Align(
                new(expected, expectedKeys!, expectedItems), new(actual, keys!, actualItems), inOrder, options);
        }

        if (!HaveSameDimensions(expected, actual))
        {
            reporter.Report((expected, actual), static (pair, _) =>
                $"expected dimensions {Dimensions(pair.expected)}, got {Dimensions(pair.actual)}");
            return default;
        }

        return SimpleLists.AreKnownEqual(expectedItems, actualItems, options) ? default
            : !inOrder ? AlignUnordered(expectedItems, actualItems, options)
            : expectedItems.Count == actualItems.Count ? new(expectedItems, actualItems, Keys: null)
            : AlignUneven(expectedItems, actualItems);
    }

    private bool TryRead(object collection, string side, bool keyed, out IList? keys, out IList items)
    {
        try
        {
            (keys, items) = keyed ? Elements.OfDictionary(collection) : (null, Elements.Of(collection));
            return true;
        }
        catch (Exception exception)
        {
            reporter.GiveUp(new Unreadable($"enumerating the {side} value", exception).ToString());
            (keys, items) = (null, Array.Empty<object>());
            return false;
        }
    }

    /// <summary>Sets the common start and end aside, so that one inserted element is one difference.</summary>
    private AlignedItems AlignUneven(IList expected, IList actual)
    {
        ReportCounts(expected, actual);
        if (reporter.IsSettled)
        {
            return default;
        }

        var (start, expectedEnd, actualEnd) = (CommonStart(expected, actual), expected.Count, actual.Count);
        while (start < expectedEnd && start < actualEnd && probe(expected[expectedEnd - 1], actual[actualEnd - 1]))
        {
            (expectedEnd, actualEnd) = (expectedEnd - 1, actualEnd - 1);
        }

        var indexes = Enumerable.Range(start, Math.Max(expectedEnd, actualEnd) - start).ToList();
        return new(
            indexes.ConvertAll(index => index < expectedEnd ? expected[index] : Absent.Value),
            indexes.ConvertAll(index => index < actualEnd ? actual[index] : Absent.Value),
            indexes.ConvertAll(index => new Position(index)));
    }

    private AlignedItems AlignUnordered(IList expected, IList actual, EqualityOptions options)
    {
        var isEven = expected.Count == actual.Count;
        if (!isEven)
        {
            ReportCounts(expected, actual);
        }

        if (reporter.IsSettled)
        {
            return default;
        }

        // Collections whose order does not matter mostly have the same one, and then nothing needs hashing.
        var doubts = reporter.Doubts;
        var commonStart = CommonStart(expected, actual);
        if (isEven && commonStart == expected.Count)
        {
            return default;
        }

        var pairing = new UnorderedMatcher(expected, actual, options, probe) { CommonStart = commonStart }.Match();

        // With one object left on each side, their differences say more than the two of them printed whole.
        if (reporter.IsListing && pairing is { Missing: [var one], Unexpected: [var other] }
            && HasParts(expected[one]) && HasParts(actual[other]))
        {
            return new(new[] { expected[one] }, new[] { actual[other] }, new[] { new Position(other) });
        }

        reporter.LeftOver(
            Pick(expected, pairing.Missing),
            Pick(actual, pairing.Unexpected),
            isDecided: reporter.Doubts == doubts,
            options);
        return default;
    }

    private int CommonStart(IList expected, IList actual)
    {
        var (count, most) = (0, Math.Min(expected.Count, actual.Count));
        while (count < most && probe(expected[count], actual[count]))
        {
            count++;
        }

        return count;
    }

    private void ReportCounts(IList expected, IList actual) =>
        reporter.Report((Expected: expected.Count, Actual: actual.Count), static (count, _) =>
            $"expected {Wording.Count(count.Expected, "element")}, got {count.Actual}");

    private static List<object?> Pick(IList items, List<int> indexes) => indexes.ConvertAll(index => items[index]);

    private static bool HasParts(object? value) =>
        value is not null && Shape.Of(value.GetType()).Kind >= ShapeKind.Wrapper;

    private static bool HaveSameDimensions(object expected, object actual) =>
        (expected is not Array { Rank: > 1 } && actual is not Array { Rank: > 1 })
        || Dimensions(expected) == Dimensions(actual);

    private static string Dimensions(object collection) =>
        collection is Array array
            ? $"[{string.Join(", ", Enumerable.Range(0, array.Rank).Select(array.GetLength))}]"
            : "of a flat collection";
}
