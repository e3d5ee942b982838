namespace Understudy.Go.Printing;

/// <summary>Aligns the fields of a struct in columns, as gofmt does.</summary>
internal static class FieldLayout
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
