namespace Understudy.Data;

/// <summary>
/// Finds the parameters that a statement uses and its command lacks. The dialect is not known, so whatever could be a
/// variable or an argument's name in one of them is let through.
/// </summary>
internal static class ParameterMarkers
{
    /// <param name="call">A text command.</param>
    /// <param name="sent">The names of all its parameters.</param>
    public static List<string> Missing(SqlCall call, List<string> sent)
    {
        var code = call.Text.Code;

        // Parameters go by position, or it is unsure where a string ends, or a routine declares its own.
        if ((sent.Contains("") && code.Exists(IsPositional))
            || call.Sql.Contains(@"\'", StringComparison.Ordinal) || DefinesRoutine(code))
        {
            return [];
        }

        var markers = Enumerable.Range(0, code.Count).Where(i => IsMarker(code, i)).ToList();
        var declares = code.Exists(static token => token.Is("declare"));
        var used = markers.Select(i => code[i].Text)
            .Except(markers.Where(i => IsVariable(code, i, declares)).Select(i => code[i].Text), ParameterNames.Comparer)
            .ToList();

        // Oracle binds :name by position.
        return used.TrueForAll(static name => name[0] == ':') && sent.Count >= used.Count
            ? []
            : [.. used.Except(sent, ParameterNames.Comparer)];
    }

    private static bool IsPositional(SqlToken token) => token.Text is ['?', ..] or ['$' or ':', >= '0' and <= '9', ..];

    private static bool DefinesRoutine(List<SqlToken> code) =>
        code.Exists(static token => token.Is("create", "alter"))
        && code.Exists(static token => token.Is("procedure", "proc", "function", "trigger"));

    private static bool IsMarker(List<SqlToken> code, int i) =>
        code[i].Text is ['@' or ':' or '$', var first, ..] text
        && (char.IsLetter(first) || first == '_')
        && !text.EndsWith('$')
        && !code[i].Is("$action", "$identity", "$rowguid", "$partition", "$node_id", "$edge_id", "$from_id", "$to_id")

        // As in orders@archive, 'ann'@localhost and v$session.
        && (i == 0 || code[i].FollowsSpace || (code[i - 1].Name is null && !code[i - 1].Text.EndsWith('\'')));

    private static bool IsVariable(List<SqlToken> code, int i, bool declares)
    {
        var (before, after) = (code.ElementAtOrDefault(i - 1), code.ElementAtOrDefault(i + 1));

        return before.Is("declare", "set", "into")
            || after.Is(":=", "=>")
            || (after.Is("=") && !before.Is("where", "and", "or", "not", "on", "when", "having", "if", "("))
            || (declares && before.Is(",") && after.Name is not null && !after.Is("from", "where"));
    }
}
