using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Require
{
    /// <summary>Requires that two values are structurally equal.</summary>
    public static void Equal<T>(
        T expected,
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected, actual), message, expression);

    /// <summary>
    /// Requires that two values are structurally equal, under options such as <c>o => o.IgnoreOrder()</c>.
    /// </summary>
    public static void Equal<T>(
        T expected,
        T actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected, actual, options), message, expression);

    /// <summary>Requires that two collections, of whatever types, are structurally equal.</summary>
    public static void Equal<T>(
        IEnumerable<T>? expected,
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected, actual), message, expression);

    /// <summary>Requires that two collections are structurally equal, under options.</summary>
    public static void Equal<T>(
        IEnumerable<T>? expected,
        IEnumerable<T>? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected, actual, options), message, expression);

    /// <summary>Requires that two spans are structurally equal.</summary>
    [OverloadResolutionPriority(-1)]
    public static void Equal<T>(
        ReadOnlySpan<T> expected,
        ReadOnlySpan<T> actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected.ToArray(), actual.ToArray()), message, expression);

    /// <summary>Requires that two values differ in structure.</summary>
    public static void NotEqual<T>(
        T unexpected,
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual), message, expression);

    /// <summary>
    /// Requires that two values differ in structure, under options such as <c>o => o.IgnoreOrder()</c>.
    /// </summary>
    public static void NotEqual<T>(
        T unexpected,
        T actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual, options), message, expression);

    /// <summary>Requires that two collections, of whatever types, differ in structure.</summary>
    public static void NotEqual<T>(
        IEnumerable<T>? unexpected,
        IEnumerable<T>? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual), message, expression);

    /// <summary>Requires that two collections differ in structure, under options.</summary>
    public static void NotEqual<T>(
        IEnumerable<T>? unexpected,
        IEnumerable<T>? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual, options), message, expression);

    /// <summary>Requires that two spans differ in structure.</summary>
    [OverloadResolutionPriority(-1)]
    public static void NotEqual<T>(
        ReadOnlySpan<T> unexpected,
        ReadOnlySpan<T> actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected.ToArray(), actual.ToArray()), message, expression);

    /// <summary>
    /// Requires that two values are equal if types are set aside: numbers by value, objects by their members' names.
    /// </summary>
    public static void EqualValues(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Equal(expected, actual, o => o.IgnoreTypes()), message, expression);

    /// <summary>Requires that two values differ even if types are set aside.</summary>
    public static void NotEqualValues(
        object? unexpected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotEqual(unexpected, actual, o => o.IgnoreTypes()), message, expression);

    /// <summary>Requires that two values are equal and of one runtime type, even if they are collections.</summary>
    public static void Exactly(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Exactly(expected, actual), message, expression);

    /// <summary>Requires that two references are to one object.</summary>
    public static void Same(
        object? expected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.Same(expected, actual), message, expression);

    /// <summary>Requires that two references are to different objects.</summary>
    public static void NotSame(
        object? unexpected,
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.NotSame(unexpected, actual), message, expression);
}
