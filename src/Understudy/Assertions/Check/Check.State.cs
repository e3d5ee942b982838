using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that a condition is true.</summary>
    public static bool True(
        bool condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Is(true, condition), message, expression, new(file, line));

    /// <summary>Checks that a condition is true, and so not null.</summary>
    public static bool True(
        bool? condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Is(true, condition), message, expression, new(file, line));

    /// <summary>Checks that a condition is false.</summary>
    public static bool False(
        bool condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Is(false, condition), message, expression, new(file, line));

    /// <summary>Checks that a condition is false, and so not null.</summary>
    public static bool False(
        bool? condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Is(false, condition), message, expression, new(file, line));

    /// <summary>Checks that a value is null.</summary>
    public static bool Null(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Null(actual), message, expression, new(file, line));

    /// <summary>Checks that a value is not null, and the compiler knows it afterwards.</summary>
    public static bool NotNull<T>(
        [NotNullWhen(true)] T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.NotNull(actual), message, expression, new(file, line));

    /// <summary>Checks that a nullable value has a value.</summary>
    public static bool NotNull<T>(
        [NotNullWhen(true)] T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where T : struct =>
        Conclude(StateRules.HasValue(actual), message, expression, new(file, line));

    /// <summary>Checks that a value is the default of its type.</summary>
    public static bool Zero<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Zero(actual), message, expression, new(file, line));

    /// <summary>Checks that a value is not the default of its type.</summary>
    public static bool NotZero<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.NotZero(actual), message, expression, new(file, line));

    /// <summary>Checks that a predicate holds for a value, which a failure prints.</summary>
    public static bool Satisfies<T>(
        T actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(StateRules.Satisfies(actual, predicate, predicateExpression), message, expression, new(file, line));

    /// <summary>Checks that a value is of exactly this type.</summary>
    public static bool IsType<T>(
        [NotNullWhen(true)] object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TypeRules.IsType<T>(actual), message, expression, new(file, line));

    /// <summary>Checks that a value is not of exactly this type.</summary>
    public static bool IsNotType<T>(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TypeRules.IsNotType<T>(actual), message, expression, new(file, line));

    /// <summary>Checks that a value is of this type, derives from it or implements it.</summary>
    public static bool IsAssignableTo<T>(
        [NotNullWhen(true)] object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TypeRules.IsAssignableTo<T>(actual), message, expression, new(file, line));

    /// <summary>Checks that a value neither is of this type, nor derives from it, nor implements it.</summary>
    public static bool IsNotAssignableTo<T>(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TypeRules.IsNotAssignableTo<T>(actual), message, expression, new(file, line));
}
