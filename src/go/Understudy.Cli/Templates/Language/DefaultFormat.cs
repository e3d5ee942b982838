using System.Text;

namespace Understudy.Cli.Templates.Language;

/// <summary>Prints values as Go's package fmt does when it is given no format.</summary>
internal static class DefaultFormat
{
    public static string Show(object? value) => value as string ?? new FormatVerb('v').Format(value);

    /// <summary>A space goes between two values if neither is a string.</summary>
    public static string Print(object?[] values) => Joined(
        values.Select((value, index) =>
            index > 0 && value is not string && values[index - 1] is not string ? $" {Show(value)}" : Show(value)),
        "");

    /// <summary>Joins texts, and gives up before the result takes all memory.</summary>
    public static string Joined(IEnumerable<string> parts, string separator)
    {
        var text = new StringBuilder();

        foreach (var (index, part) in parts.Index())
        {
            Template.RequireShort((long)text.Length + part.Length);
            text.Append(index > 0 ? separator : "").Append(part);
        }

        return text.ToString();
    }
}
