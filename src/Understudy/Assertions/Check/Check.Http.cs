using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that a response has a status from 200 to 299.</summary>
    public static bool HttpSuccess(
        [NotNullWhen(true)] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(HttpRules.StatusBetween(200, 299, "a success", actual), message, expression, new(file, line));

    /// <summary>Checks that a response has a status from 300 to 399.</summary>
    public static bool HttpRedirect(
        [NotNullWhen(true)] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(HttpRules.StatusBetween(300, 399, "a redirect", actual), message, expression, new(file, line));

    /// <summary>Checks that a response has a status from 400 to 599.</summary>
    public static bool HttpError(
        [NotNullWhen(true)] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(HttpRules.StatusBetween(400, 599, "an error", actual), message, expression, new(file, line));

    /// <summary>Checks that a response has this status.</summary>
    public static bool HttpStatus(
        HttpStatusCode expected,
        [NotNullWhen(true)] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(HttpRules.Status(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a response's body contains a text. The body can still be read afterwards.</summary>
    public static Task<bool> HttpBodyContainsAsync(
        string expected,
        HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            HttpRules.Body(actual, body => TextRules.Contains(expected, body)),
            message,
            expression,
            new(file, line));

    /// <summary>Checks that a response's body does not contain a text. The body can still be read afterwards.</summary>
    public static Task<bool> HttpBodyDoesNotContainAsync(
        string unexpected,
        HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(
            HttpRules.Body(actual, body => TextRules.DoesNotContain(unexpected, body)),
            message,
            expression,
            new(file, line));
}
