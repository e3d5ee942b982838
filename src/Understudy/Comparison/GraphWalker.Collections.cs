using System.Collections;

namespace Understudy;

// Deciding which elements of two collections stand opposite each other.
internal sealed partial class GraphWalker
{
    private void OpenCollection(object expected, object actual, Shape left, Shape right)
    {
        if (Elements.IsUnset(expected) || Elements.IsUnset(actual))
        {
            if (Elements.IsUnset(expected) != Elements.IsUnset(actual))
            {
                Mismatch(expected, actual);
            }

            return;
        }

        if (expected is DocumentObject != actual is DocumentObject)
        {
            Mismatch(expected, actual);
            return;
        }

        var keyed = left.Kind == ShapeKind.Dictionary && right.Kind == ShapeKind.Dictionary;
        if (!TryRead(expected, keyed, out var expectedKeys, out var expectedItems)
            || !TryRead(actual, keyed, out var actualKeys, out var actualItems))
        {
            return;
        }

        if (keyed)
        {
            OpenDictionaries(expectedKeys!, expectedItems, actualKeys!, actualItems);
        }
        else if (!HaveSameDimensions(expected, actual))
        {
            Report((expected, actual), static (pair, _) =>
                $"expected dimensions {Dimensions(pair.expected)}, got {Dimensions(pair.actual)}");
        }
        else if (SimpleLists.AreKnownEqual(expectedItems, actualItems, _options))
        {
            return;
        }
        else if (_options.AnyOrder || left.Kind != ShapeKind.Sequence || right.Kind != ShapeKind.Sequence)
        {
            OpenUnordered(expectedItems, actualItems);
        }
        else if (expectedItems.Count == actualItems.Count)
        {
            SetItems(expectedItems, actualItems, keys: null);
        }
        else
        {
            OpenUneven(expectedItems, actualItems);
        }
    }

    private bool TryRead(object collection, bool keyed, out IList? keys, out IList items)
    {
        try
        {
            (keys, items) = keyed ? Elements.OfDictionary(collection) : (null, Elements.Of(collection));
            return true;
        }
        catch (Exception exception)
        {
            var side = ReferenceEquals(collection, _stack[_depth - 1].Expected) ? "expected" : "actual";
            GiveUp(new Unreadable($"enumerating the {side} value", exception).ToString());
            (keys, items) = (null, Array.Empty<object>());
            return false;
        }
    }

    private void SetItems(IList expected, IList actual, IList? keys)
    {
        ref var frame = ref _stack[_depth - 1];
        (frame.ExpectedItems, frame.ActualItems, frame.Keys) = (expected, actual, keys);
    }

    /// <summary>Sets the common start and end aside, so that one inserted element is one difference.</summary>
    private void OpenUneven(IList expected, IList actual)
    {
        ReportCounts(expected, actual);
        if (IsSettled)
        {
            return;
        }

        var (start, expectedEnd, actualEnd) = (0, expected.Count, actual.Count);
        while (start < expectedEnd && start < actualEnd && Probe(expected[start], actual[start]))
        {
            start++;
        }

        while (start < expectedEnd && start < actualEnd && Probe(expected[expectedEnd - 1], actual[actualEnd - 1]))
        {
            (expectedEnd, actualEnd) = (expectedEnd - 1, actualEnd - 1);
        }

        var indexes = Enumerable.Range(start, Math.Max(expectedEnd, actualEnd) - start).ToList();
        SetItems(
            indexes.ConvertAll(index => index < expectedEnd ? expected[index] : Absent.Value),
            indexes.ConvertAll(index => index < actualEnd ? actual[index] : Absent.Value),
            indexes.ConvertAll(index => new Position(index)));
    }

    private void OpenUnordered(IList expected, IList actual)
    {
        if (expected.Count != actual.Count)
        {
            ReportCounts(expected, actual);
        }

        if (IsSettled)
        {
            return;
        }

        var pairing = new UnorderedMatcher(expected, actual, _options, Probe).Match();
        var (missing, unexpected) = (pairing.Missing, pairing.Unexpected);

        // With one object left on each side, their differences say more than the two of them printed whole.
        if (_differences is not null && missing is [var one] && unexpected is [var other]
            && HasParts(expected[one]) && HasParts(actual[other]))
        {
            SetItems(new[] { expected[one] }, new[] { actual[other] }, new[] { new Position(other) });
            return;
        }

        ReportLeftOver("missing element", missing, expected);
        ReportLeftOver("unexpected element", unexpected, actual);
    }

    private void ReportLeftOver(string label, List<int> indexes, IList items)
    {
        foreach (var item in InPrintOrder(indexes.Select(index => items[index]), item => item))
        {
            Report((label, item), static (it, printing) => $"{it.label} {ValuePrinter.Print(it.item, printing)}");
        }
    }

    /// <summary>Keys are compared like any value, not by either dictionary's comparer, to stay symmetric.</summary>
    private void OpenDictionaries(IList expectedKeys, IList expected, IList actualKeys, IList actual)
    {
        // Only a Dictionary's own order is the same on every run, as that of a report must be.
        var type = _stack[_depth - 1].Expected.GetType();
        var keepsOrder = _differences is null || ShapeBuilder.Is(type, typeof(Dictionary<,>));

        if (keepsOrder && HaveSameSimpleKeys(expectedKeys, actualKeys))
        {
            SetItems(expected, actual, expectedKeys);
            return;
        }

        // Keys that are not simple can be alike, so such entries are first paired whole.
        var pairing = expectedKeys.Cast<object?>().All(IsExactKey) && _options.Comparers.IsEmpty
            ? null
            : new UnorderedMatcher(Entries(expectedKeys, expected), Entries(actualKeys, actual), _options, Probe)
                .Match();
        var left = pairing?.Missing ?? [.. Enumerable.Range(0, expected.Count)];
        var right = pairing?.Unexpected ?? [.. Enumerable.Range(0, actual.Count)];

        var byKey = new UnorderedMatcher(
            left.ConvertAll(index => expectedKeys[index]),
            right.ConvertAll(index => actualKeys[index]),
            _options,
            Probe).Match();

        var rows = left
            .Select((index, at) => (
                Key: expectedKeys[index],
                Expected: expected[index],
                Actual: byKey.Partners[at] < 0 ? Absent.Value : actual[right[byKey.Partners[at]]]))
            .Concat(byKey.Unexpected.Select(at =>
                (Key: actualKeys[right[at]], Expected: (object?)Absent.Value, Actual: actual[right[at]])));
        var ordered = InPrintOrder(rows, row => row.Key);

        SetItems(
            ordered.ConvertAll(row => row.Expected),
            ordered.ConvertAll(row => row.Actual),
            ordered.ConvertAll(row => row.Key));
    }

    /// <summary>Hash order changes from run to run, and a message must not.</summary>
    private List<T> InPrintOrder<T>(IEnumerable<T> items, Func<T, object?> key) =>
        _differences is null ? [.. items] : [.. ValuePrinter.Sort(items, key)];

    private static bool HaveSameSimpleKeys(IList expected, IList actual)
    {
        if (expected.Count != actual.Count)
        {
            return false;
        }

        for (var index = 0; index < expected.Count; index++)
        {
            if (expected[index] is not { } key || !IsExactKey(key) || !key.Equals(actual[index]))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsExactKey(object? key) =>
        key is string ? !Placeholder.Is(key) : key is int or long or Enum or Guid or char or DateOnly;

    private static List<(object?, object?)> Entries(IList keys, IList values) =>
        [.. Enumerable.Range(0, keys.Count).Select(index => (keys[index], values[index]))];

    private static bool HasParts(object? value) =>
        value is not null && Shape.Of(value.GetType()).Kind >= ShapeKind.Wrapper;

    private void ReportCounts(IList expected, IList actual) =>
        Report((Expected: expected.Count, Actual: actual.Count), static (count, _) =>
            $"expected {Wording.Count(count.Expected, "element")}, got {count.Actual}");

    private static bool HaveSameDimensions(object expected, object actual) =>
        (expected is not Array { Rank: > 1 } && actual is not Array { Rank: > 1 })
        || Dimensions(expected) == Dimensions(actual);

    private static string Dimensions(object collection) =>
        collection is Array array
            ? $"[{string.Join(", ", Enumerable.Range(0, array.Rank).Select(array.GetLength))}]"
            : "of a flat collection";
}
