using System.Text.RegularExpressions;

namespace Understudy;

/// <summary>
/// Why an assertion does not hold. Each rule returns one or null, and Require and Check differ only in what they do
/// with it.
/// </summary>
internal sealed partial record Finding(string Detail, Exception? Cause = null)
{
    private const int LongestExpression = 80;

    /// <summary>The usual form: <c>expected a positive number, got -1</c>.</summary>
    public static Finding Expected(string wanted, object? actual) =>
        new($"expected {wanted}, got {ValuePrinter.Print(actual)}");

    public static Finding? From(DifferenceList differences) =>
        differences.Count == 0 ? null : new(differences.ToString());

    /// <summary>For a check that found no equal value, but could not compare every one.</summary>
    public static Finding? Doubt(DifferenceList? doubt) =>
        doubt is null ? null : new($"not every value could be compared:\n{Wording.Indent(doubt.ToString())}");

    public UnderstudyException ToFailure(string assertion, string? message, string? expression)
    {
        var subject = expression is null ? "" : $" for `{Abridge(expression)}`";
        var headline = $"{assertion} failed{subject}{(string.IsNullOrEmpty(message) ? "" : ": " + message)}";

        return new(Detail.Length == 0 ? headline : $"{headline}\n{Wording.Indent(Detail)}", Cause);
    }

    public static string Abridge(string? expression)
    {
        var line = LineBreaks().Replace(expression ?? "", " ");
        return line.Length <= LongestExpression ? line : line[..LongestExpression] + "...";
    }

    [GeneratedRegex(@"\s*\n\s*")]
    private static partial Regex LineBreaks();
}
