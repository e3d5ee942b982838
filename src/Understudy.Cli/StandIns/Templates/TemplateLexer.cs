using System.Buffers;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns.Templates;

/// <summary>A template is wrong, or asks for something that it cannot have. The message says which.</summary>
internal sealed class TemplateException(string message) : Exception(message);

/// <summary>A word of an action, or with <paramref name="IsString"/> the value of a string literal.</summary>
internal sealed record TemplateToken(string Text, bool IsString = false)
{
    public bool Is(string word) => !IsString && Text == word;
}

/// <summary>Plain text, or the tokens between one pair of double braces.</summary>
internal sealed record TemplatePiece(string Text, List<TemplateToken>? Action = null);

/// <summary>Cuts a Go text/template into text and actions, dropping comments and applying trim marks.</summary>
internal static class TemplateLexer
{
    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t\r\n()|:}\"");

    public static List<TemplatePiece> Split(string template)
    {
        var pieces = new List<TemplatePiece>();
        var rest = template.AsSpan();

        while (rest.IndexOf("{{") is var open and >= 0)
        {
            var text = rest[..open];
            rest = rest[(open + 2)..];

            var trimsBefore = rest is ['-', <= ' ', ..];
            pieces.Add(new TemplatePiece((trimsBefore ? text.TrimEnd() : text).ToString()));
            rest = rest[(trimsBefore ? 1 : 0)..];

            if (ReadAction(ref rest) is { Count: > 0 } action)
            {
                pieces.Add(new TemplatePiece("", action));
            }
        }

        pieces.Add(new TemplatePiece(rest.ToString()));
        return pieces;
    }

    private static List<TemplateToken> ReadAction(ref ReadOnlySpan<char> rest)
    {
        var tokens = new List<TemplateToken>();

        while (true)
        {
            rest = rest.TrimStart();
            if (rest.StartsWith("}}") || rest.StartsWith("-}}"))
            {
                rest = rest[0] == '-' ? rest[3..].TrimStart() : rest[2..];
                return tokens;
            }

            var length = rest switch
            {
                [] => -1,
                ['/', '*', .. var comment] => comment.IndexOf("*/") is var end and >= 0 ? end + 4 : -1,
                ['"' or '`', ..] => Literals.QuotedLength(rest),
                ['(' or ')' or '|', ..] => 1,
                [':', '=', ..] => 2,
                _ => rest[1..].IndexOfAny(WordEnds) is var end and >= 0 ? end + 1 : -1,
            };

            if (length < 0)
            {
                throw new TemplateException("an action, string or comment is never closed");
            }

            if (rest[0] is '"' or '`')
            {
                var value = Literals.UnquoteText(rest[..length].ToString())
                    ?? throw new TemplateException("a string has a malformed escape");
                tokens.Add(new TemplateToken(value, IsString: true));
            }
            else if (!rest.StartsWith("/*"))
            {
                tokens.Add(new TemplateToken(rest[..length].ToString()));
            }

            rest = rest[length..];
        }
    }
}
