using System.Text.RegularExpressions;

namespace Understudy.Go.Printing;

/// <summary>Aligns the fields of a struct in columns, as gofmt does.</summary>
internal static partial class FieldLayout
{
    /// <summary>
    /// Lays out fields that stand on consecutive lines. Each is its cells: name, type and tag, as present.
    /// </summary>
    public static IEnumerable<string> Align(IEnumerable<string[]> fields)
    {
        var section = new List<string[]>();

        foreach (var cells in fields)
        {
            // A cell of several lines ends the columns: all from it on is one last cell, and a new section follows.
            var tall = Array.FindIndex(cells, cell => cell.Contains('\n'));
            section.Add(tall < 0 ? [.. cells] : [.. cells[..tall], string.Join(' ', cells[tall..])]);

            if (tall >= 0)
            {
                foreach (var line in AlignSection(section))
                {
                    yield return line;
                }

                section = [];
            }
        }

        foreach (var line in AlignSection(section))
        {
            yield return line;
        }
    }

    /// <summary>Cuts fields that a user wrote into cells. Comments and nested lines are left whole.</summary>
    public static IEnumerable<string[]> Parse(string source)
    {
        var depth = 0;

        foreach (var line in CommentText.SplitLines(source).Select(line => line.Trim()).Where(line => line != ""))
        {
            var indent = new string('\t', Math.Max(line[0] == '}' ? depth - 1 : depth, 0));
            var isComment = line.StartsWith("//", StringComparison.Ordinal);
            var isWhole = isComment || depth > 0;
            depth += isComment ? 0 : line.Count('{') - line.Count('}');

            yield return isWhole ? [indent + line]
                : [.. Field.Match(line).Groups.Values.Skip(1).Select(cell => cell.Value).Where(cell => cell != "")];
        }
    }

    // Names, type, and a tag or a comment.
    [GeneratedRegex(@"^(?:(\w+(?:,\s*\w+)*)\s+(?![`/]))?(.+?)\s*(`.*|//.*)?$")]
    private static partial Regex Field { get; }

    private static IEnumerable<string> AlignSection(List<string[]> rows)
    {
        PadColumn(rows, 0);
        PadColumn(rows, 1);

        return rows.Select(cells => string.Join(' ', cells));
    }

    /// <summary>A column runs through neighbouring rows for as long as each has another cell after it.</summary>
    private static void PadColumn(List<string[]> rows, int column)
    {
        for (var start = 0; start < rows.Count; start++)
        {
            var run = rows.Skip(start).TakeWhile(cells => cells.Length > column + 1).ToList();
            var width = run.Select(cells => Width(cells[column])).DefaultIfEmpty().Max();

            run.ForEach(cells => cells[column] += new string(' ', width - Width(cells[column])));
            start += run.Count;
        }
    }

    private static int Width(string cell) => cell.Length - cell.Count(char.IsLowSurrogate);
}
