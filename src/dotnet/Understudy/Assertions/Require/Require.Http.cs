using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Runtime.CompilerServices;

namespace Understudy;

#pragma warning disable CS8777 // The rules fail on null, which the compiler cannot see from here.

public static partial class Require
{
    /// <summary>Requires that a response has a status from 200 to 299.</summary>
    public static void HttpSuccess(
        [NotNull] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.StatusBetween(200, 299, "a success", actual), message, expression);

    /// <summary>Requires that a response has a status from 300 to 399.</summary>
    public static void HttpRedirect(
        [NotNull] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.StatusBetween(300, 399, "a redirect", actual), message, expression);

    /// <summary>Requires that a response has a status from 400 to 599.</summary>
    public static void HttpError(
        [NotNull] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.StatusBetween(400, 599, "an error", actual), message, expression);

    /// <summary>Requires that a response has this status.</summary>
    public static void HttpStatus(
        HttpStatusCode expected,
        [NotNull] HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.Status(expected, actual), message, expression);

    /// <summary>Requires that a response's body contains a text. The body can still be read afterwards.</summary>
    public static Task HttpBodyContainsAsync(
        string expected,
        HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.Body(actual, body => TextRules.Contains(expected, body)), message, expression);

    /// <summary>
    /// Requires that a response's body does not contain a text. The body can still be read afterwards.
    /// </summary>
    public static Task HttpBodyDoesNotContainAsync(
        string unexpected,
        HttpResponseMessage? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(HttpRules.Body(actual, body => TextRules.DoesNotContain(unexpected, body)), message, expression);
}
