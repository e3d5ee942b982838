using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that two values are structurally equal.</summary>
    public static bool Equal<T>(
        T expected,
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected, actual), message, expression, new(file, line));

    /// <summary>
    /// Checks that two values are structurally equal, under options such as <c>o => o.IgnoreOrder()</c>.
    /// </summary>
    public static bool Equal<T>(
        T expected,
        T actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected, actual, options), message, expression, new(file, line));

    /// <summary>Checks that two collections, of whatever types, are structurally equal.</summary>
    public static bool Equal<T>(
        IEnumerable<T>? expected,
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that two collections are structurally equal, under options.</summary>
    public static bool Equal<T>(
        IEnumerable<T>? expected,
        IEnumerable<T>? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected, actual, options), message, expression, new(file, line));

    /// <summary>Checks that two spans are structurally equal.</summary>
    [OverloadResolutionPriority(-1)]
    public static bool Equal<T>(
        ReadOnlySpan<T> expected,
        ReadOnlySpan<T> actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected.ToArray(), actual.ToArray()), message, expression, new(file, line));

    /// <summary>Checks that two values differ in structure.</summary>
    public static bool NotEqual<T>(
        T unexpected,
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual), message, expression, new(file, line));

    /// <summary>
    /// Checks that two values differ in structure, under options such as <c>o => o.IgnoreOrder()</c>.
    /// </summary>
    public static bool NotEqual<T>(
        T unexpected,
        T actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual, options), message, expression, new(file, line));

    /// <summary>Checks that two collections, of whatever types, differ in structure.</summary>
    public static bool NotEqual<T>(
        IEnumerable<T>? unexpected,
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual), message, expression, new(file, line));

    /// <summary>Checks that two collections differ in structure, under options.</summary>
    public static bool NotEqual<T>(
        IEnumerable<T>? unexpected,
        IEnumerable<T>? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual, options), message, expression, new(file, line));

    /// <summary>Checks that two spans differ in structure.</summary>
    [OverloadResolutionPriority(-1)]
    public static bool NotEqual<T>(
        ReadOnlySpan<T> unexpected,
        ReadOnlySpan<T> actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotEqual(unexpected.ToArray(), actual.ToArray()), message, expression, new(file, line));

    /// <summary>
    /// Checks that two values are equal if types are set aside: numbers by value, objects by their members' names.
    /// </summary>
    public static bool EqualValues(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Equal(expected, actual, o => o.IgnoreTypes()), message, expression, new(file, line));

    /// <summary>Checks that two values differ even if types are set aside.</summary>
    public static bool NotEqualValues(
        object? unexpected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            EqualityRules.NotEqual(unexpected, actual, o => o.IgnoreTypes()),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that two values are equal and of one runtime type, even if they are collections.</summary>
    public static bool Exactly(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Exactly(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that two references are to one object.</summary>
    public static bool Same(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.Same(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that two references are to different objects.</summary>
    public static bool NotSame(
        object? unexpected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.NotSame(unexpected, actual), message, expression, new(file, line));
}
