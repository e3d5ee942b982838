using System.Text.RegularExpressions;

namespace Understudy;

internal static class TextRules
{
    public static Finding? Contains(string expected, string? actual) =>
        Look(expected, actual, "containing", static (text, part, how) => text.Contains(part, how));

    public static Finding? StartsWith(string expected, string? actual) =>
        Look(expected, actual, "starting with", static (text, part, how) => text.StartsWith(part, how));

    public static Finding? EndsWith(string expected, string? actual) =>
        Look(expected, actual, "ending with", static (text, part, how) => text.EndsWith(part, how), showEnd: true);

    public static Finding? DoesNotContain(string unexpected, string? actual) =>
        actual?.IndexOf(unexpected, StringComparison.Ordinal) switch
        {
            null => Finding.Expected("text", null),
            < 0 => null,
            int index => new($"expected text without {ValuePrinter.Print(unexpected)}, found it {At(actual, index)}"),
        };

    public static Finding? Matches(Regex pattern, string? actual) =>
        actual is not null && pattern.IsMatch(actual) ? null : Finding.Expected($"text matching /{pattern}/", actual);

    public static Finding? DoesNotMatch(Regex pattern, string? actual) =>
        actual is null ? Finding.Expected("text", null)
        : pattern.Match(actual) is { Success: true } match
            ? new(
                $"expected no match for /{pattern}/, found {ValuePrinter.Print(match.Value)} {At(actual, match.Index)}")
        : null;

    private static Finding? Look(
        string expected,
        string? actual,
        string relation,
        Func<string, string, StringComparison, bool> found,
        bool showEnd = false)
    {
        ArgumentNullException.ThrowIfNull(expected);
        if (actual is not null && found(actual, expected, StringComparison.Ordinal))
        {
            return null;
        }

        var limit = PrintOptions.Current.MaxStringLength;
        var shown = showEnd && actual?.Length > limit
            ? StringPrinter.Excerpt(actual, actual.Length - limit + (limit / 3), limit)
            : ValuePrinter.Print(actual);
        var hint = actual is not null && found(actual, expected, StringComparison.OrdinalIgnoreCase)
            ? " (only the case differs)"
            : "";

        return new($"expected text {relation} {ValuePrinter.Print(expected)}, got {shown}{hint}");
    }

    private static string At(string text, int index)
    {
        var limit = PrintOptions.Current.MaxStringLength;
        return $"at index {index} of {StringPrinter.Excerpt(text, text.Length <= limit ? 0 : index, limit)}";
    }
}
