using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

#pragma warning disable CS8777 // The rules fail on null, which the compiler cannot see from here.

public static partial class Require
{
    /// <summary>Requires that code throws this exception or one derived from it.</summary>
    /// <returns>The exception.</returns>
    public static TException Throws<TException>(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: false), message, expression);

    /// <summary>Requires that code throws this exception or one derived from it.</summary>
    /// <returns>The exception.</returns>
    public static TException Throws<TException>(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: false), message, expression);

    /// <summary>
    /// Requires that code throws an equal exception: in type, message, inner exception and own fields.
    /// </summary>
    public static void Throws(
        Exception expected,
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.Throws(expected, code), message, expression);

    /// <summary>
    /// Requires that code throws an equal exception: in type, message, inner exception and own fields.
    /// </summary>
    public static void Throws(
        Exception expected,
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.Throws(expected, code), message, expression);

    /// <summary>Requires that asynchronous code throws this exception or one derived from it.</summary>
    /// <returns>The exception.</returns>
    public static Task<TException> ThrowsAsync<TException>(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.ThrowsAsync<TException>(code, exactly: false), message, expression);

    /// <summary>Requires that asynchronous code throws an equal exception.</summary>
    public static Task ThrowsAsync(
        Exception expected,
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.ThrowsAsync(expected, code), message, expression);

    /// <summary>Requires that code throws exactly this type of exception.</summary>
    /// <returns>The exception.</returns>
    public static TException ThrowsExactly<TException>(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: true), message, expression);

    /// <summary>Requires that code throws exactly this type of exception.</summary>
    /// <returns>The exception.</returns>
    public static TException ThrowsExactly<TException>(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: true), message, expression);

    /// <summary>Requires that asynchronous code throws exactly this type of exception.</summary>
    /// <returns>The exception.</returns>
    public static Task<TException> ThrowsExactlyAsync<TException>(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.ThrowsAsync<TException>(code, exactly: true), message, expression);

    /// <summary>Requires that code throws nothing.</summary>
    public static void DoesNotThrow(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.DoesNotThrow(code), message, expression);

    /// <summary>Requires that code throws nothing.</summary>
    public static void DoesNotThrow(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.DoesNotThrow(code), message, expression);

    /// <summary>Requires that asynchronous code throws nothing.</summary>
    public static Task DoesNotThrowAsync(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null) =>
        Conclude(ExceptionRules.DoesNotThrowAsync(code), message, expression);

    /// <summary>Requires that an exception has this message.</summary>
    public static void HasMessage(
        string expected,
        [NotNull] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ExceptionRules.HasMessage(expected, actual), message, expression);

    /// <summary>Requires that an exception's message contains this text.</summary>
    public static void MessageContains(
        string expected,
        [NotNull] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ExceptionRules.MessageContains(expected, actual), message, expression);

    /// <summary>
    /// Requires that an exception is of this type, or wraps one that is, through inner and aggregate exceptions.
    /// </summary>
    /// <returns>The outermost exception of that type.</returns>
    public static TException CausedBy<TException>(
        [NotNull] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.CausedBy<TException>(actual), message, expression);

    /// <summary>Requires that an exception equals the expected one, or wraps one that does.</summary>
    public static void CausedBy(
        Exception expected,
        [NotNull] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ExceptionRules.CausedBy(expected, actual), message, expression);

    /// <summary>Requires that no exception in the chain is of this type.</summary>
    public static void NotCausedBy<TException>(
        Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null)
        where TException : Exception =>
        Conclude(ExceptionRules.NotCausedBy<TException>(actual), message, expression);

    /// <summary>Requires that no exception in the chain equals this one.</summary>
    public static void NotCausedBy(
        Exception unexpected,
        Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(ExceptionRules.NotCausedBy(unexpected, actual), message, expression);
}
