using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Understudy;

public static partial class Check
{
    /// <summary>Checks that a text contains another, compared ordinally.</summary>
    public static bool Contains(
        string expected,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.Contains(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a text does not contain another, compared ordinally.</summary>
    public static bool DoesNotContain(
        string unexpected,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.DoesNotContain(unexpected, actual), message, expression, new(file, line));

    /// <summary>Checks that a text starts with another, compared ordinally.</summary>
    public static bool StartsWith(
        string expected,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.StartsWith(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a text ends with another, compared ordinally.</summary>
    public static bool EndsWith(
        string expected,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.EndsWith(expected, actual), message, expression, new(file, line));

    /// <summary>Checks that a regular expression matches somewhere in a text.</summary>
    public static bool Matches(
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.Matches(new Regex(pattern), actual), message, expression, new(file, line));

    /// <summary>Checks that a regular expression matches somewhere in a text.</summary>
    public static bool Matches(
        Regex pattern,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.Matches(pattern, actual), message, expression, new(file, line));

    /// <summary>Checks that a regular expression matches nowhere in a text.</summary>
    public static bool DoesNotMatch(
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.DoesNotMatch(new Regex(pattern), actual), message, expression, new(file, line));

    /// <summary>Checks that a regular expression matches nowhere in a text.</summary>
    public static bool DoesNotMatch(
        Regex pattern,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(TextRules.DoesNotMatch(pattern, actual), message, expression, new(file, line));

    /// <summary>
    /// Checks that two JSON texts are equal, whatever their property order, white space and spelling of numbers.
    /// </summary>
    public static bool JsonEqual(
        [StringSyntax(StringSyntaxAttribute.Json)] string expected,
        [NotNullWhen(true)] string? actual,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.JsonEqual(expected, actual, null), message, expression, new(file, line));

    /// <summary>Checks that two JSON texts are equal, under options for order and tolerance.</summary>
    public static bool JsonEqual(
        [StringSyntax(StringSyntaxAttribute.Json)] string expected,
        [NotNullWhen(true)] string? actual,
        Func<EqualityOptions, EqualityOptions> options,
        string? message = null,
        [CallerArgumentExpression(nameof(actual))] string? expression = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0) =>
        Conclude(EqualityRules.JsonEqual(expected, actual, options), message, expression, new(file, line));
}
