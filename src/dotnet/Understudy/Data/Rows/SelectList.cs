namespace Understudy.Data;

/// <summary>Reads the names of the columns that statements return.</summary>
internal static class SelectList
{
    /// <summary>
    /// A list for each statement that returns rows. An expression without a name is null, and a wildcard is a star.
    /// </summary>
    public static List<List<string?>> AllOf(SqlText sql) =>
        [.. Split(Outermost(sql.Code), ";").Select(Of).OfType<List<string?>>()];

    /// <summary>Leaves only the parentheses of what stands in them.</summary>
    private static List<SqlToken> Outermost(List<SqlToken> code)
    {
        var depth = 0;
        return code.FindAll(token => token.Text switch { "(" => depth++, ")" => --depth, _ => depth } == 0);
    }

    private static List<List<SqlToken>> Split(IEnumerable<SqlToken> tokens, string separator)
    {
        List<List<SqlToken>> parts = [[]];
        foreach (var token in tokens)
        {
            if (token.Text == separator)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts;
    }

    private static List<string?>? Of(List<SqlToken> statement)
    {
        var verb = statement.FindIndex(static token => token.Is("select", "insert", "update", "delete", "merge"));
        var start = verb < 0 || statement[verb].Is("select")
            ? verb
            : statement.FindIndex(verb, static token => token.Is("returning", "output"));
        if (start < 0)
        {
            return null;
        }

        var items = statement[(start + 1)..];
        var end = Enumerable.Range(0, items.Count).FirstOrDefault(i => EndsList(items, i), items.Count);

        return items.ElementAtOrDefault(end).Is("into")
            ? null
            : Split(WithoutQuantifiers(items[..end]), ",").ConvertAll(NameOf);
    }

    private static bool EndsList(List<SqlToken> items, int i) =>
        items[i].Is(
            "from", "into", "where", "values", "default", "select", "union", "except", "intersect", "order", "limit")
        && !items.ElementAtOrDefault(i - 1).Is(".", "as", "distinct");

    private static List<SqlToken> WithoutQuantifiers(List<SqlToken> items) => items switch
    {
        [var first, var on, _, _, .. var rest] when first.Is("distinct") && on.Is("on") => rest,
        [var first, .. var rest] when first.Is("distinct", "all") => WithoutQuantifiers(rest),
        [var first, ("(", _), _, .. var rest] when first.Is("top") => rest,
        [var first, ([>= '0' and <= '9', ..], _), .. var rest] when first.Is("top") => rest,
        _ => items,
    };

    private static string? NameOf(List<SqlToken> item) => item switch
    {
        [.., ("*", _)] => "*",
        [.., var before, var alias] when before.Is("as") => alias.Name,
        [.., var last] when last.Is("end", "null", "true", "false") => null,
        [.., var column] when IsPath(item) => column.Name,
        [.. var expression, var alias] when IsPath(expression) || expression is [.., (")", _)] => alias.Name,
        _ => null,
    };

    /// <summary>As in <c>b.Title</c>.</summary>
    private static bool IsPath(List<SqlToken> tokens) =>
        tokens.Count % 2 == 1
        && tokens.Index().All(static token => token.Index % 2 == 0 ? token.Item.Name is not null : token.Item.Is("."));
}
