using System.Numerics;

namespace Understudy;

internal enum Relation
{
    Greater,
    GreaterOrEqual,
    Less,
    LessOrEqual,
}

internal static class OrderRules
{
    public static Finding? Compare<T>(T? actual, Relation relation, T? bound) =>
        Holds(actual, relation, bound)
            ? null
            : Finding.Expected($"{Words(relation)} {ValuePrinter.Print(bound)}", actual);

    public static Finding? InRange<T>(T? low, T? high, T? actual)
    {
        var inside = Holds(actual, Relation.GreaterOrEqual, low) && Holds(actual, Relation.LessOrEqual, high);
        if (inside)
        {
            return null;
        }

        var range = $"from {ValuePrinter.Print(low)} to {ValuePrinter.Print(high)}";
        return Holds(low, Relation.Greater, high)
            ? new($"the range {range} is empty. The order of the arguments is low, high, actual.")
            : Finding.Expected($"a value {range}", actual);
    }

    public static Finding? Positive<T>(T actual)
        where T : INumber<T> =>
        actual > T.Zero ? null : Finding.Expected("a positive number", actual);

    public static Finding? Negative<T>(T actual)
        where T : INumber<T> =>
        actual < T.Zero ? null : Finding.Expected("a negative number", actual);

    /// <summary>Whether each element stands in a relation to the one before it.</summary>
    public static Finding? Ordered<T>(IEnumerable<T>? actual, Relation relation)
    {
        if (actual is null)
        {
            return Finding.Expected("a collection", null);
        }

        var items = actual.ToList();
        for (var index = 1; index < items.Count; index++)
        {
            if (Compare(items[index], relation, items[index - 1]) is { } finding)
            {
                return new($"[{index}]: {finding.Detail}\nin {ValuePrinter.Print(items)}");
            }
        }

        return null;
    }

    private static bool Holds<T>(T? left, Relation relation, T? right)
    {
        // CompareTo puts null and NaN below everything, and orders strings by the machine's culture.
        if (left is null || right is null || IsNaN(left) || IsNaN(right))
        {
            return false;
        }

        var order = left is string text
            ? string.CompareOrdinal(text, right as string)
            : Comparer<T>.Default.Compare(left, right);
        return relation switch
        {
            Relation.Greater => order > 0,
            Relation.GreaterOrEqual => order >= 0,
            Relation.Less => order < 0,
            _ => order <= 0,
        };
    }

    private static bool IsNaN<T>(T value) =>
        value is double.NaN or float.NaN || (value is Half half && Half.IsNaN(half));

    private static string Words(Relation relation) => relation switch
    {
        Relation.Greater => "more than",
        Relation.GreaterOrEqual => "at least",
        Relation.Less => "less than",
        _ => "at most",
    };
}
