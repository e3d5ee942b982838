using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that code throws this exception or one derived from it.</summary>
    public static bool Throws<TException>(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: false), message, expression, new(file, line));

    /// <summary>Checks that code throws this exception or one derived from it.</summary>
    public static bool Throws<TException>(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: false), message, expression, new(file, line));

    /// <summary>Checks that code throws an equal exception: in type, message, inner exception and own fields.</summary>
    public static bool Throws(
        Exception expected,
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.Throws(expected, code), message, expression, new(file, line));

    /// <summary>Checks that code throws an equal exception: in type, message, inner exception and own fields.</summary>
    public static bool Throws(
        Exception expected,
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.Throws(expected, code), message, expression, new(file, line));

    /// <summary>Checks that asynchronous code throws this exception or one derived from it.</summary>
    public static Task<bool> ThrowsAsync<TException>(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.ThrowsAsync<TException>(code, exactly: false), message, expression, new(file, line));

    /// <summary>Checks that asynchronous code throws an equal exception.</summary>
    public static Task<bool> ThrowsAsync(
        Exception expected,
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.ThrowsAsync(expected, code), message, expression, new(file, line));

    /// <summary>Checks that code throws exactly this type of exception.</summary>
    public static bool ThrowsExactly<TException>(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: true), message, expression, new(file, line));

    /// <summary>Checks that code throws exactly this type of exception.</summary>
    public static bool ThrowsExactly<TException>(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.Throws<TException>(code, exactly: true), message, expression, new(file, line));

    /// <summary>Checks that asynchronous code throws exactly this type of exception.</summary>
    public static Task<bool> ThrowsExactlyAsync<TException>(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.ThrowsAsync<TException>(code, exactly: true), message, expression, new(file, line));

    /// <summary>Checks that code throws nothing.</summary>
    public static bool DoesNotThrow(
        Action code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.DoesNotThrow(code), message, expression, new(file, line));

    /// <summary>Checks that code throws nothing.</summary>
    public static bool DoesNotThrow(
        Func<object?> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.DoesNotThrow(code), message, expression, new(file, line));

    /// <summary>Checks that asynchronous code throws nothing.</summary>
    public static Task<bool> DoesNotThrowAsync(
        Func<Task> code,
        string? message = null,
        [CallerArgumentExpression(nameof(code))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.DoesNotThrowAsync(code), message, expression, new(file, line));

    /// <summary>Checks that an exception has this message.</summary>
    public static bool HasMessage(
        string expected,
        [NotNullWhen(true)] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.HasMessage(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that an exception's message contains this text.</summary>
    public static bool MessageContains(
        string expected,
        [NotNullWhen(true)] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.MessageContains(expected, actual), message, expression, new(file, line));

    /// <summary>
    /// Checks that an exception is of this type, or wraps one that is, through inner and aggregate exceptions.
    /// </summary>
    public static bool CausedBy<TException>(
        [NotNullWhen(true)] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.CausedBy<TException>(actual), message, expression, new(file, line));

    /// <summary>Checks that an exception equals the expected one, or wraps one that does.</summary>
    public static bool CausedBy(
        Exception expected,
        [NotNullWhen(true)] Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.CausedBy(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that no exception in the chain is of this type.</summary>
    public static bool NotCausedBy<TException>(
        Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
        where TException : Exception =>
        Conclude(ExceptionRules.NotCausedBy<TException>(actual), message, expression, new(file, line));

    /// <summary>Checks that no exception in the chain equals this one.</summary>
    public static bool NotCausedBy(
        Exception unexpected,
        Exception? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(ExceptionRules.NotCausedBy(unexpected, actual), message, expression, new(file, line));
}
