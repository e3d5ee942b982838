using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

#pragma warning disable CS8777 // The rules fail on null, which the compiler cannot see from here.

public static partial class Require
{
    /// <summary>Requires that a condition is true.</summary>
    public static void True(
        [DoesNotReturnIf(false)] bool condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(StateRules.Is(true, condition), message, expression);

    /// <summary>Requires that a condition is true, and so not null.</summary>
    public static void True(
        bool? condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(StateRules.Is(true, condition), message, expression);

    /// <summary>Requires that a condition is false.</summary>
    public static void False(
        [DoesNotReturnIf(true)] bool condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(StateRules.Is(false, condition), message, expression);

    /// <summary>Requires that a condition is false, and so not null.</summary>
    public static void False(
        bool? condition,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(StateRules.Is(false, condition), message, expression);

    /// <summary>Requires that a value is null.</summary>
    public static void Null(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(StateRules.Null(actual), message, expression);

    /// <summary>Requires that a value is not null, and the compiler knows it afterwards.</summary>
    /// <returns>The value.</returns>
    [return: NotNull]
    public static T NotNull<T>(
        [NotNull] T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(StateRules.NotNull(actual), message, expression)!;

    /// <summary>Requires that a nullable value has a value.</summary>
    /// <returns>The value.</returns>
    public static T NotNull<T>(
        [NotNull] T? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where T : struct =>
        Conclude(StateRules.HasValue(actual), message, expression);

    /// <summary>Requires that a value is the default of its type.</summary>
    public static void Zero<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(StateRules.Zero(actual), message, expression);

    /// <summary>Requires that a value is not the default of its type.</summary>
    public static void NotZero<T>(
        T actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(StateRules.NotZero(actual), message, expression);

    /// <summary>Requires that a predicate holds for a value, which a failure prints.</summary>
    public static void Satisfies<T>(
        T actual,
        Func<T, bool> predicate,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerArgumentExpression(nameof(predicate))] string? predicateExpression = null) =>
        Conclude(StateRules.Satisfies(actual, predicate, predicateExpression), message, expression);

    /// <summary>Requires that a value is of exactly this type.</summary>
    /// <returns>The value, as that type.</returns>
    public static T IsType<T>(
        [NotNull] object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TypeRules.IsType<T>(actual), message, expression);

    /// <summary>Requires that a value is not of exactly this type.</summary>
    public static void IsNotType<T>(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TypeRules.IsNotType<T>(actual), message, expression);

    /// <summary>Requires that a value is of this type, derives from it or implements it.</summary>
    /// <returns>The value, as that type.</returns>
    public static T IsAssignableTo<T>(
        [NotNull] object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TypeRules.IsAssignableTo<T>(actual), message, expression);

    /// <summary>Requires that a value neither is of this type, nor derives from it, nor implements it.</summary>
    public static void IsNotAssignableTo<T>(
        object? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TypeRules.IsNotAssignableTo<T>(actual), message, expression);
}
