using System.Collections;

namespace Understudy;

internal static class CollectionRules
{
    private static Finding NoCollection => Finding.Expected("a collection", null);

    public static Finding? Empty(IEnumerable? actual)
    {
        if (actual is null or string)
        {
            return actual is "" ? null : Finding.Expected("empty", actual);
        }

        if (JsonModel.IsScalar(actual))
        {
            return AsText(actual, Empty);
        }

        return Start(actual.Cast<object?>()) is { } start
            ? Finding.Expected("empty", actual is ICollection ? actual : start)
            : null;
    }

    public static Finding? NotEmpty(IEnumerable? actual) =>
        JsonModel.IsScalar(actual) ? AsText(actual, NotEmpty)
        : actual?.Cast<object?>().Any() == true ? null
        : Finding.Expected("not empty", actual is null or string or ICollection ? actual : Array.Empty<object>());

    public static Finding? Count(int expected, IEnumerable? actual)
    {
        if (actual is null)
        {
            return Finding.Expected(Wording.Count(expected, "element"), null);
        }

        if (JsonModel.IsScalar(actual))
        {
            return AsText(actual, held => Count(expected, held));
        }

        var items = actual is string or ICollection ? actual : Elements.Of(actual);
        var (count, noun) = items is string text ? (text.Length, "character") : (((ICollection)items).Count, "element");

        return count == expected
            ? null
            : new($"expected {Wording.Count(expected, noun)}, got {count}: {ValuePrinter.Print(items)}");
    }

    public static (Finding?, T?) Single<T>(IEnumerable<T>? actual)
    {
        var items = actual?.ToList();
        return items is [var only] ? (null, only) : (Count(1, items), default);
    }

    public static Finding? Contains<T>(T expected, IEnumerable<T>? actual, string noun = "an element")
    {
        if (actual is null)
        {
            return NoCollection;
        }

        var seen = new List<T>();
        foreach (var item in actual)
        {
            if (Structural.AreEqual(expected, item))
            {
                return null;
            }

            seen.Add(item);
        }

        return new(
            $"expected {noun} equal to {ValuePrinter.Print(expected)}, got {ValuePrinter.Print(seen)}"
            + Closest(expected, seen));
    }

    public static Finding? DoesNotContain<T>(T unexpected, IEnumerable<T>? actual)
    {
        if (actual is null)
        {
            return NoCollection;
        }

        var items = actual.ToList();
        DifferenceList? doubt = null;
        var index = items.FindIndex(item => Structural.AreEqual(unexpected, item, ref doubt));
        var found = index >= 0 ? $"found one at [{index}] of"
            : OwnLookup.SetHas(actual, unexpected) ? "but the set's own comparer finds it in"
            : null;

        return found is null
            ? Finding.Doubt(doubt)
            : new($"expected no element equal to {ValuePrinter.Print(unexpected)}, "
                + $"{found} {ValuePrinter.Print(items)}");
    }

    public static Finding? ContainsKey<TKey, TValue>(TKey expected, IEnumerable<KeyValuePair<TKey, TValue>>? actual) =>
        OwnLookup.HasKey(actual, expected, out _) ? null : Contains(expected, SortedKeys(actual), "a key");

    public static Finding? DoesNotContainKey<TKey, TValue>(TKey key, IEnumerable<KeyValuePair<TKey, TValue>>? actual)
    {
        if (OwnLookup.HasKey(actual, key, out var value))
        {
            return Found(value);
        }

        DifferenceList? doubt = null;
        foreach (var pair in actual ?? [])
        {
            if (Structural.AreEqual(key, pair.Key, ref doubt))
            {
                return Found(pair.Value);
            }
        }

        return actual is null ? NoCollection : Finding.Doubt(doubt);

        Finding Found(object? value) =>
            new($"expected no key {ValuePrinter.Print(key)}, found it with the value {ValuePrinter.Print(value)}");
    }

    public static Finding? Subset<T>(IEnumerable<T> subset, IEnumerable<T>? actual)
    {
        var items = actual?.ToList();
        return items is null ? NoCollection
            : Start(Lacking(subset, items)) is { } missing
                ? new($"missing {ValuePrinter.Print(missing)} in {ValuePrinter.Print(items)}")
            : null;
    }

    public static Finding? NotSubset<T>(IEnumerable<T> subset, IEnumerable<T>? actual)
    {
        if (actual is null)
        {
            return NoCollection;
        }

        var (wanted, items) = (subset.ToList(), actual.ToList());
        Finding? doubt = null;

        foreach (var lacking in Lacking(wanted, items).Where(one => !OwnLookup.SetHas(actual, one)))
        {
            if ((doubt = DoesNotContain(lacking, items)) is null)
            {
                return null;
            }
        }

        return doubt ?? Finding.Expected($"at least one of {ValuePrinter.Print(wanted)} to be missing", items);
    }

    public static Finding? ElementsMatch<T>(IEnumerable<T> expected, IEnumerable<T>? actual) =>
        actual is null
            ? NoCollection
            : EqualityRules.Equal(new UnorderedList<T>(expected), new UnorderedList<T>(actual));

    public static Finding? NotElementsMatch<T>(IEnumerable<T> unexpected, IEnumerable<T>? actual) =>
        actual is null
            ? NoCollection
            : EqualityRules.NotEqual(new UnorderedList<T>(unexpected), new UnorderedList<T>(actual));

    public static Finding? All<T>(IEnumerable<T>? actual, Func<T, bool> predicate, string? predicateExpression)
    {
        if (actual is null)
        {
            return NoCollection;
        }

        var offenders = new DifferenceList(PrintOptions.Current);
        foreach (var (index, item) in actual.Index().Where(entry => !predicate(entry.Item)))
        {
            offenders.Add(() => new($"[{index}]", ValuePrinter.Print(item)));
        }

        return offenders.Count == 0
            ? null
            : new($"`{Finding.Abridge(predicateExpression)}` does not hold for:\n{offenders}");
    }

    public static Finding? Any<T>(IEnumerable<T>? actual, Func<T, bool> predicate, string? predicateExpression)
    {
        var items = actual?.ToList();
        return items?.Any(predicate) == true
            ? null
            : Finding.Expected($"an element for which `{Finding.Abridge(predicateExpression)}` holds", items);
    }

    private static Finding? AsText(object? scalar, Func<string, Finding?> rule) =>
        JsonModel.From(scalar) is string text ? rule(text) : Finding.Expected("a collection", scalar);

    private static IEnumerable<TKey>? SortedKeys<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? pairs) =>
        pairs is null ? null : ValuePrinter.Sort(pairs.Select(pair => pair.Key), key => key);

    /// <summary>Pairing is the fast way. What it leaves over may still repeat an element that is there.</summary>
    private static IEnumerable<T> Lacking<T>(IEnumerable<T> subset, List<T> items)
    {
        var wanted = subset.ToList();
        return Structural.Pair(wanted, items).Missing
            .Select(index => wanted[index])
            .Where(one => !items.Exists(item => Structural.AreEqual(one, item)));
    }

    /// <summary>As much of a sequence as a message shows, read once. Null if it is empty.</summary>
    private static IEnumerable<T>? Start<T>(IEnumerable<T> items)
    {
        var start = items.TakeWhile((_, index) => index <= PrintOptions.Current.MaxItems).ToList();

        // Not a collection, whose count the message would take for the whole.
        return start.Count == 0 ? null : start.Select(item => item);
    }

    private static string Closest<T>(T expected, List<T> items)
    {
        const int mostCandidates = 200;

        if (expected is null || Shape.Of(expected.GetType()).Kind < ShapeKind.Object)
        {
            return "";
        }

        if (EqualsRefusal.ExplainAmong(expected, items.Cast<object?>(), EqualityOptions.Default) is { } refusal)
        {
            return $"\n{refusal}";
        }

        var closest = items.Take(mostCandidates)
            .Select((item, index) => Structural.Differences(expected, item, root: $"[{index}]"))
            .Where(differences => differences.Shown is [var first, ..] && !first.Path.EndsWith(']'))
            .MinBy(differences => differences.Count);

        return closest is null ? "" : $"\nthe closest differs in:\n{Wording.Indent(closest.ToString())}";
    }
}
