using System.Collections;

namespace Understudy;

/// <summary>A dictionary, read as keys and values.</summary>
internal readonly record struct Entries(object Source, IList Keys, IList Values);

/// <summary>
/// Puts the values of equal keys opposite each other. Keys are compared like any value, not by either dictionary's
/// comparer, to stay symmetric.
/// </summary>
internal sealed class DictionaryAligner(DifferenceReporter reporter, Func<object?, object?, bool> probe)
{
    public AlignedItems Align(Entries expected, Entries actual, bool inOrder, EqualityOptions options)
    {
        // Only a Dictionary's own order is the same on every run, as that of a report must be.
        var isStable = !reporter.IsListing || ShapeBuilder.Is(expected.Source.GetType(), typeof(Dictionary<,>));

        return isStable && HaveSameSimpleKeys(expected.Keys, actual.Keys)
            ? new(expected.Values, actual.Values, expected.Keys)
            : PairByKey(expected, actual, inOrder, options);
    }

    private AlignedItems PairByKey(Entries expected, Entries actual, bool inOrder, EqualityOptions options)
    {
        if (inOrder && DifferInOrderOnly(expected.Keys, actual.Keys))
        {
            reporter.Report((Expected: expected.Keys, Actual: actual.Keys), static (keys, printing) =>
                $"expected the keys in the order {ValuePrinter.Print(keys.Expected, printing)}, "
                + $"got {ValuePrinter.Print(keys.Actual, printing)}");
        }

        // Keys that are not simple can be alike, so such entries are first paired whole.
        var pairing = expected.Keys.Cast<object?>().All(IsExactKey) && options.Comparers.IsEmpty
            ? null
            : new UnorderedMatcher(Pairs(expected), Pairs(actual), options, probe).Match();
        var left = pairing?.Missing ?? [.. Enumerable.Range(0, expected.Keys.Count)];
        var right = pairing?.Unexpected ?? [.. Enumerable.Range(0, actual.Keys.Count)];

        var byKey = new UnorderedMatcher(
            left.ConvertAll(index => expected.Keys[index]),
            right.ConvertAll(index => actual.Keys[index]),
            options,
            probe).Match();

        var rows = reporter.InPrintOrder(
            left
                .Select((index, at) => (
                    Key: expected.Keys[index],
                    Expected: expected.Values[index],
                    Actual: byKey.Partners[at] < 0 ? Absent.Value : actual.Values[right[byKey.Partners[at]]]))
                .Concat(byKey.Unexpected.Select(at =>
                    (Key: actual.Keys[right[at]], Expected: (object?)Absent.Value, Actual: actual.Values[right[at]]))),
            row => row.Key);

        return new(
            rows.ConvertAll(row => row.Expected),
            rows.ConvertAll(row => row.Actual),
            rows.ConvertAll(row => row.Key));
    }

    private bool DifferInOrderOnly(IList expected, IList actual) =>
        !probe(expected, actual)
        && probe(
            new UnorderedList<object?>(expected.Cast<object?>()),
            new UnorderedList<object?>(actual.Cast<object?>()));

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

    private static List<(object?, object?)> Pairs(Entries entries) =>
        [.. Enumerable.Range(0, entries.Keys.Count).Select(index => (entries.Keys[index], entries.Values[index]))];
}
