using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Understudy;

#pragma warning disable CS8777 // The rules fail on null, which the compiler cannot see from here.

public static partial class Require
{
    /// <summary>Requires that a text contains another, compared ordinally.</summary>
    public static void Contains(
        string expected,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.Contains(expected, actual), message, expression);

    /// <summary>Requires that a text does not contain another, compared ordinally.</summary>
    public static void DoesNotContain(
        string unexpected,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.DoesNotContain(unexpected, actual), message, expression);

    /// <summary>Requires that a text starts with another, compared ordinally.</summary>
    public static void StartsWith(
        string expected,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.StartsWith(expected, actual), message, expression);

    /// <summary>Requires that a text ends with another, compared ordinally.</summary>
    public static void EndsWith(
        string expected,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.EndsWith(expected, actual), message, expression);

    /// <summary>Requires that a regular expression matches somewhere in a text.</summary>
    public static void Matches(
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.Matches(new Regex(pattern), actual), message, expression);

    /// <summary>Requires that a regular expression matches somewhere in a text.</summary>
    public static void Matches(
        Regex pattern,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.Matches(pattern, actual), message, expression);

    /// <summary>Requires that a regular expression matches nowhere in a text.</summary>
    public static void DoesNotMatch(
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.DoesNotMatch(new Regex(pattern), actual), message, expression);

    /// <summary>Requires that a regular expression matches nowhere in a text.</summary>
    public static void DoesNotMatch(
        Regex pattern,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(TextRules.DoesNotMatch(pattern, actual), message, expression);

    /// <summary>
    /// Requires that two JSON texts are equal, whatever their property order, white space and spelling of numbers.
    /// </summary>
    public static void JsonEqual(
        [StringSyntax(StringSyntaxAttribute.Json)] string expected,
        [NotNull] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.JsonEqual(expected, actual, null), message, expression);

    /// <summary>Requires that two JSON texts are equal, under options for order and tolerance.</summary>
    public static void JsonEqual(
        [StringSyntax(StringSyntaxAttribute.Json)] string expected,
        [NotNull] string? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null) =>
        Conclude(EqualityRules.JsonEqual(expected, actual, options), message, expression);
}
