using System.Numerics;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Require
{
    /// <summary>Requires that two numbers differ by at most <paramref name="delta"/>.</summary>
    public static void InDelta<T>(
        T expected,
        T actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(ToleranceRules.One(expected, actual, new ToleranceRules.Delta<T>(delta)), message, expression);

    /// <summary>Requires that the numbers at each index differ by at most <paramref name="delta"/>.</summary>
    public static void InDelta<T>(
        IEnumerable<T> expected,
        IEnumerable<T>? actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(ToleranceRules.Each(expected, actual, new ToleranceRules.Delta<T>(delta)), message, expression);

    /// <summary>
    /// Requires that two dictionaries have the same keys, and their numbers differ by at most <paramref name="delta"/>.
    /// </summary>
    public static void InDelta<TKey, T>(
        IEnumerable<KeyValuePair<TKey, T>> expected,
        IEnumerable<KeyValuePair<TKey, T>>? actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where TKey : notnull
        where T : INumber<T> =>
        Conclude(ToleranceRules.Values(expected, actual, new ToleranceRules.Delta<T>(delta)), message, expression);

    /// <summary>Requires that a number is off by at most this fraction of the expected one.</summary>
    public static void InEpsilon<T>(
        T expected,
        T actual,
        double epsilon,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(ToleranceRules.One(expected, actual, new ToleranceRules.Epsilon<T>(epsilon)), message, expression);

    /// <summary>Requires that each number is off by at most this fraction of the expected one at its index.</summary>
    public static void InEpsilon<T>(
        IEnumerable<T> expected,
        IEnumerable<T>? actual,
        double epsilon,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : INumber<T> =>
        Conclude(ToleranceRules.Each(expected, actual, new ToleranceRules.Epsilon<T>(epsilon)), message, expression);

    /// <summary>Requires that two times differ by at most <paramref name="tolerance"/>.</summary>
    public static void WithinDuration(
        DateTime expected,
        DateTime actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance), message, expression);

    /// <summary>Requires that two instants differ by at most <paramref name="tolerance"/>.</summary>
    public static void WithinDuration(
        DateTimeOffset expected,
        DateTimeOffset actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance), message, expression);

    /// <summary>Requires that two durations differ by at most <paramref name="tolerance"/>.</summary>
    public static void WithinDuration(
        TimeSpan expected,
        TimeSpan actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance), message, expression);
}
