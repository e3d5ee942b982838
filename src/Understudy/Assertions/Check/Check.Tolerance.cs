using System.Numerics;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that two numbers differ by at most <paramref name="delta"/>.</summary>
    public static bool InDelta<T>(
        T expected,
        T actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(
            ToleranceRules.One(expected, actual, new ToleranceRules.Delta<T>(delta)),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that the numbers at each index differ by at most <paramref name="delta"/>.</summary>
    public static bool InDelta<T>(
        IEnumerable<T> expected,
        IEnumerable<T>? actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(
            ToleranceRules.Each(expected, actual, new ToleranceRules.Delta<T>(delta)),
            message,
            expression,
            new(file, line));

    /// <summary>
    /// Checks that two dictionaries have the same keys, and their numbers differ by at most <paramref name="delta"/>.
    /// </summary>
    public static bool InDelta<TKey, T>(
        IEnumerable<KeyValuePair<TKey, T>> expected,
        IEnumerable<KeyValuePair<TKey, T>>? actual,
        T delta,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TKey : notnull
        where T : INumber<T> =>
        Conclude(
            ToleranceRules.Values(expected, actual, new ToleranceRules.Delta<T>(delta)),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that a number is off by at most this fraction of the expected one.</summary>
    public static bool InEpsilon<T>(
        T expected,
        T actual,
        double epsilon,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(
            ToleranceRules.One(expected, actual, new ToleranceRules.Epsilon<T>(epsilon)),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that each number is off by at most this fraction of the expected one at its index.</summary>
    public static bool InEpsilon<T>(
        IEnumerable<T> expected,
        IEnumerable<T>? actual,
        double epsilon,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : INumber<T> =>
        Conclude(
            ToleranceRules.Each(expected, actual, new ToleranceRules.Epsilon<T>(epsilon)),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that two times differ by at most <paramref name="tolerance"/>.</summary>
    public static bool WithinDuration(
        DateTime expected,
        DateTime actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that two instants differ by at most <paramref name="tolerance"/>.</summary>
    public static bool WithinDuration(
        DateTimeOffset expected,
        DateTimeOffset actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that two durations differ by at most <paramref name="tolerance"/>.</summary>
    public static bool WithinDuration(
        TimeSpan expected,
        TimeSpan actual,
        TimeSpan tolerance,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            ToleranceRules.WithinDuration(expected, actual, actual - expected, tolerance),
            message,
            expression,
            new(file, line));
}
