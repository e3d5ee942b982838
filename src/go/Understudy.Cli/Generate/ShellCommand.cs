using System.Text;

namespace Understudy.Cli.Generate;

/// <summary>Looks into <c>sh -c "..."</c> without running a shell.</summary>
internal static class ShellCommand
{
    // Outside quotes, each of these makes the shell do more than pass a word on.
    private const string Special = ";&|<>()$`*?[{\n";

    /// <summary>The text that a line hands to a shell. Null when it calls none.</summary>
    public static string? ScriptOf(string[] words)
    {
        var rest = words is [var first, .. var others] && ToolCall.NameOf(first) == "env" ? others : words;

        return rest is [var shell, .. var flags, ['-', .., 'c'] last, var script]
               && ToolCall.NameOf(shell) is "sh" or "bash" or "dash" or "zsh"
               && flags.Append(last).All(flag => flag is ['-', .. var letters] && letters.All("ceux".Contains))
            ? script
            : null;
    }

    /// <summary>The words of a script that is one plain call. Null when it does more.</summary>
    public static string[]? Split(string script)
    {
        var words = new List<string>();
        var rest = script.AsSpan().Trim(" \t\n");

        for (; !rest.IsEmpty; rest = rest.TrimStart(" \t"))
        {
            if (rest[0] is '#' or '~' || TakeWord(ref rest) is not { } word)
            {
                return null;
            }

            words.Add(word);
        }

        return words switch
        {
            ["exec", .. var call] => [.. call],
            [var program, ..] when program.Contains('=') => null,
            _ => [.. words],
        };
    }

    private static string? TakeWord(ref ReadOnlySpan<char> rest)
    {
        var word = new StringBuilder();
        char? quote = null;

        while (!rest.IsEmpty && (quote is not null || rest[0] is not (' ' or '\t')))
        {
            var letter = rest[0];
            rest = rest[1..];

            if (letter == quote || (quote is null && letter is '\'' or '"'))
            {
                quote = quote is null ? letter : null;
            }
            else if (letter == '\\' && quote != '\'' && rest is [var next, ..]
                     && (quote is null || next is '"' or '\\' or '$' or '`' or '\n'))
            {
                word.Append(next == '\n' ? "" : next);
                rest = rest[1..];
            }
            else if (quote is null ? Special.Contains(letter) : quote == '"' && letter is '$' or '`')
            {
                return null;
            }
            else
            {
                word.Append(letter);
            }
        }

        return quote is null ? word.ToString() : null;
    }
}
