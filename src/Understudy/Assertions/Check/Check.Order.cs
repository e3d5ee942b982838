using System.Numerics;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that the first value is greater than the second.</summary>
    public static bool Greater<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression, new(file, line));

    /// <summary>Checks that the first nullable value is greater than the second.</summary>
    public static bool Greater<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression, new(file, line));

    /// <summary>Checks that the first enum value is greater than the second.</summary>
    public static bool Greater(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression, new(file, line));

    /// <summary>Checks that the first value is greater than or equal to the second.</summary>
    public static bool GreaterOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the first nullable value is greater than or equal to the second.</summary>
    public static bool GreaterOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the first enum value is greater than or equal to the second.</summary>
    public static bool GreaterOrEqual(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the first value is less than the second.</summary>
    public static bool Less<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression, new(file, line));

    /// <summary>Checks that the first nullable value is less than the second.</summary>
    public static bool Less<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression, new(file, line));

    /// <summary>Checks that the first enum value is less than the second.</summary>
    public static bool Less(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression, new(file, line));

    /// <summary>Checks that the first value is less than or equal to the second.</summary>
    public static bool LessOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the first nullable value is less than or equal to the second.</summary>
    public static bool LessOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the first enum value is less than or equal to the second.</summary>
    public static bool LessOrEqual(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression, new(file, line));

    /// <summary>Checks that the value lies between two bounds, both included.</summary>
    public static bool InRange<T>(
        T? low,
        T? high,
        T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.InRange(low, high, actual), message, expression, new(file, line));

    /// <summary>Checks that the nullable value lies between two bounds, both included.</summary>
    public static bool InRange<T>(
        T? low,
        T? high,
        T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct, IComparable =>
        Conclude(OrderRules.InRange(low, high, actual), message, expression, new(file, line));

    /// <summary>Checks that a number is above zero.</summary>
    public static bool Positive<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(OrderRules.Positive(actual), message, expression, new(file, line));

    /// <summary>Checks that a number is below zero.</summary>
    public static bool Negative<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(OrderRules.Negative(actual), message, expression, new(file, line));

    /// <summary>Checks that each element is greater than the one before it.</summary>
    public static bool IsIncreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.Greater), message, expression, new(file, line));

    /// <summary>Checks that each element is greater than or equal to the one before it.</summary>
    public static bool IsNonDecreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.GreaterOrEqual), message, expression, new(file, line));

    /// <summary>Checks that each element is less than the one before it.</summary>
    public static bool IsDecreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.Less), message, expression, new(file, line));

    /// <summary>Checks that each element is less than or equal to the one before it.</summary>
    public static bool IsNonIncreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.LessOrEqual), message, expression, new(file, line));
}
