using System.Numerics;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Require
{
    /// <summary>Requires that the first value is greater than the second.</summary>
    public static void Greater<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression);

    /// <summary>Requires that the first nullable value is greater than the second.</summary>
    public static void Greater<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression);

    /// <summary>Requires that the first enum value is greater than the second.</summary>
    public static void Greater(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(OrderRules.Compare(actual, Relation.Greater, bound), message, expression);

    /// <summary>Requires that the first value is greater than or equal to the second.</summary>
    public static void GreaterOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression);

    /// <summary>Requires that the first nullable value is greater than or equal to the second.</summary>
    public static void GreaterOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression);

    /// <summary>Requires that the first enum value is greater than or equal to the second.</summary>
    public static void GreaterOrEqual(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(OrderRules.Compare(actual, Relation.GreaterOrEqual, bound), message, expression);

    /// <summary>Requires that the first value is less than the second.</summary>
    public static void Less<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression);

    /// <summary>Requires that the first nullable value is less than the second.</summary>
    public static void Less<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression);

    /// <summary>Requires that the first enum value is less than the second.</summary>
    public static void Less(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(OrderRules.Compare(actual, Relation.Less, bound), message, expression);

    /// <summary>Requires that the first value is less than or equal to the second.</summary>
    public static void LessOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression);

    /// <summary>Requires that the first nullable value is less than or equal to the second.</summary>
    public static void LessOrEqual<T>(
        T? actual,
        T? bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct, IComparable =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression);

    /// <summary>Requires that the first enum value is less than or equal to the second.</summary>
    public static void LessOrEqual(
        Enum actual,
        Enum bound,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(OrderRules.Compare(actual, Relation.LessOrEqual, bound), message, expression);

    /// <summary>Requires that the value lies between two bounds, both included.</summary>
    public static void InRange<T>(
        T? low,
        T? high,
        T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.InRange(low, high, actual), message, expression);

    /// <summary>Requires that the nullable value lies between two bounds, both included.</summary>
    public static void InRange<T>(
        T? low,
        T? high,
        T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct, IComparable =>
        Conclude(OrderRules.InRange(low, high, actual), message, expression);

    /// <summary>Requires that a number is above zero.</summary>
    public static void Positive<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(OrderRules.Positive(actual), message, expression);

    /// <summary>Requires that a number is below zero.</summary>
    public static void Negative<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(OrderRules.Negative(actual), message, expression);

    /// <summary>Requires that each element is greater than the one before it.</summary>
    public static void IsIncreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.Greater), message, expression);

    /// <summary>Requires that each element is greater than or equal to the one before it.</summary>
    public static void IsNonDecreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.GreaterOrEqual), message, expression);

    /// <summary>Requires that each element is less than the one before it.</summary>
    public static void IsDecreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.Less), message, expression);

    /// <summary>Requires that each element is less than or equal to the one before it.</summary>
    public static void IsNonIncreasing<T>(
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : IComparable<T> =>
        Conclude(OrderRules.Ordered(actual, Relation.LessOrEqual), message, expression);
}
