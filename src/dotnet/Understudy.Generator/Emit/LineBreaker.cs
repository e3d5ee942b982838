namespace Understudy.Generator.Emit;

/// <summary>Breaks a long line of C# where a reader would: at the outermost place that leaves it short enough.</summary>
internal static class LineBreaker
{
    /// <param name="line">Code without comments, whose strings are neither verbatim nor interpolated.</param>
    /// <param name="firstWidth">The room for the first piece.</param>
    /// <param name="otherWidth">The room for each of the others.</param>
    public static IEnumerable<string> Break(string line, int firstWidth, int otherWidth)
    {
        var places = Places(line);
        var (start, width) = (0, firstWidth);

        while (line.Length - start > width && Choose(places, start, start + width) is { } end)
        {
            yield return line.Substring(start, end - start).TrimEnd();
            (start, width) = (end, otherWidth);
        }

        yield return line.Substring(start);
    }

    private static int? Choose(List<Place> places, int start, int limit)
    {
        Place? best = null;
        foreach (var place in places.Where(place => place.Offset > start))
        {
            if (place.Offset > limit)
            {
                return (best ?? place).Offset;
            }

            best = best is null || place.Depth <= best.Depth ? place : best;
        }

        return best?.Offset;
    }

    private static List<Place> Places(string line)
    {
        List<Place> places = [];
        var depth = 0;

        for (var i = 0; i < line.Length - 1; i++)
        {
            var (current, next) = (line[i], line[i + 1]);
            if (current is '"' or '\'')
            {
                i = EndOfLiteral(line, i);
            }
            else if (current == '=' && next == '>')
            {
                places.Add(new(++i + 2, depth - 1));
            }
            else if (current is '(' or '[' or '<')
            {
                depth++;
                places.AddRange(current == '(' && next != ')' ? [new(i + 1, depth)] : []);
            }
            else if (current is ')' or ']' or '>')
            {
                depth--;
                places.AddRange(depth == 0 && current == ']' && StartsWord(line, i + 1, "public", "internal")
                    ? [new(i + 2, depth)]
                    : []);
            }
            else if (current == ',' && next == ' ')
            {
                places.Add(new(i + 2, depth));
            }
            else if (depth == 0 && StartsWord(line, i, "where", ":", "="))
            {
                places.Add(new(i + 1, depth));
            }
        }

        return places;
    }

    private static bool StartsWord(string line, int space, params string[] words) => line[space] == ' '
        && Array.Exists(words, word => string.CompareOrdinal(line, space + 1, word + " ", 0, word.Length + 1) == 0);

    private static int EndOfLiteral(string line, int start)
    {
        var end = start + 1;
        while (end < line.Length && line[end] != line[start])
        {
            end += line[end] == '\\' ? 2 : 1;
        }

        return end;
    }

    /// <param name="Offset">Where the next piece would start.</param>
    /// <param name="Depth">How many brackets are open there.</param>
    private sealed record Place(int Offset, int Depth);
}
