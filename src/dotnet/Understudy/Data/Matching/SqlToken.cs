using System.Text.RegularExpressions;

namespace Understudy.Data;

/// <summary>A piece of a statement that white space cannot part without changing it.</summary>
internal readonly partial record struct SqlToken(string Text, bool FollowsSpace)
{
    public bool IsComment => Text is ['-', '-', ..] or ['/', '*', ..];

    /// <summary>The word or the quoted name that it is, or null.</summary>
    public string? Name => Text switch
    {
        ['"' or '`' or '[', .. var quoted, _] => quoted,
        [var first, ..] when (char.IsLetter(first) || first == '_') && Text[^1] != '\'' => Text,
        _ => null,
    };

    public static List<SqlToken> Split(string sql)
    {
        List<SqlToken> tokens = [];
        var end = 0;

        foreach (var match in Pattern().EnumerateMatches(sql))
        {
            var token = new SqlToken(sql.Substring(match.Index, match.Length), end > 0 && match.Index > end);

            tokens.Add(token.IsComment ? token with { Text = WhiteSpace().Replace(token.Text.TrimEnd(), " ") } : token);
            end = match.Index + match.Length;
        }

        return tokens;
    }

    /// <summary>The tokens without comments, and with all that stands in square brackets as one name.</summary>
    public static List<SqlToken> Code(IEnumerable<SqlToken> tokens)
    {
        List<SqlToken> code = [];
        var depth = 0;

        foreach (var token in tokens.Where(static token => !token.IsComment))
        {
            if (depth == 0)
            {
                code.Add(token);
            }
            else
            {
                code[^1] = code[^1] with { Text = code[^1].Text + (token.FollowsSpace ? " " : "") + token.Text };
            }

            depth = Math.Max(0, depth + token.Text switch { "[" => 1, "]" => -1, _ => 0 });
        }

        return code;
    }

    public bool Is(params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (word.Equals(Text, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(
        """
          [NnXxEeBb]?'(?:[^']|'')*' | "(?:[^"]|"")*" | `[^`]*`      # quoted text and names
        | --[^\r\n]* | /\*.*?\*/                                    # comments
        | \$([^\W\d]\w*|)\$.*?\$\1\$                                # PostgreSQL's dollar quotes
        | \d+\.\d+ | \w+
        | ->> | <=> | [<>!:]= | <> | \|\| | && | :: | [-=@>]> | <<  # operators of several marks
        | (?:@@?|[$?]|(?<![\w\])]):)\w+                             # parameters and variables
        | \S
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Pattern();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();
}
