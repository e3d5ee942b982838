using System.Buffers;

namespace Understudy.Go.Syntax;

/// <summary>
/// Passes over text that declarations do not need, by vectorised search for the few bytes that matter.
/// Each method takes the offset of an opening mark and returns the offset after the closing one.
/// </summary>
internal static class TextSkipper
{
    private static readonly SearchValues<byte> InBraces = SearchValues.Create("{}\"'`/"u8);
    private static readonly SearchValues<byte> InBrackets = SearchValues.Create("[]\"'`/"u8);
    private static readonly SearchValues<byte> InParens = SearchValues.Create("()\"'`/"u8);

    public static int SkipBrackets(SourceFile file, ReadOnlySpan<byte> text, int start)
    {
        var opener = text[start];
        var marks = opener switch
        {
            (byte)'{' => InBraces,
            (byte)'[' => InBrackets,
            _ => InParens,
        };

        var position = start + 1;
        var depth = 1;

        while (text[position..].IndexOfAny(marks) is var distance and >= 0)
        {
            position += distance;
            var mark = text[position];

            if (mark is (byte)'"' or (byte)'\'' or (byte)'`')
            {
                position = SkipLiteral(file, text, position);
            }
            else if (mark == '/')
            {
                var isComment = text[(position + 1)..] is [(byte)'/' or (byte)'*', ..];
                position = isComment ? SkipComment(file, text, position) : position + 1;
            }
            else
            {
                position++;
                depth += mark == opener ? 1 : -1;
                if (depth == 0)
                {
                    return position;
                }
            }
        }

        throw Unclosed(file, start, $"'{(char)opener}'");
    }

    /// <summary>Skips a string or a rune.</summary>
    public static int SkipLiteral(SourceFile file, ReadOnlySpan<byte> text, int start)
    {
        var quote = text[start];
        var position = start + 1;

        if (quote == '`')
        {
            var length = text[position..].IndexOf(quote);
            return length >= 0 ? position + length + 1 : throw Unclosed(file, start, "raw string");
        }

        while (position < text.Length
               && text[position..].IndexOfAny(quote, (byte)'\\', (byte)'\n') is var distance and >= 0)
        {
            position += distance;
            if (text[position] == quote)
            {
                return position + 1;
            }

            if (text[position] == '\n')
            {
                break;
            }

            position += 2;
        }

        throw Unclosed(file, start, quote == '"' ? "string" : "rune");
    }

    public static int SkipComment(SourceFile file, ReadOnlySpan<byte> text, int start) =>
        CommentLength(text[start..]) is var length and >= 0 ? start + length : throw Unclosed(file, start, "comment");

    /// <summary>
    /// The length of the comment that a text starts with, without a line end; -1 if it is never closed.
    /// </summary>
    public static int CommentLength(ReadOnlySpan<byte> text)
    {
        if (text[1] == '/')
        {
            return text.IndexOf((byte)'\n') is var lineEnd and >= 0 ? lineEnd : text.Length;
        }

        return text[2..].IndexOf("*/"u8) is var close and >= 0 ? close + 4 : -1;
    }

    private static Diagnostics.InputException Unclosed(SourceFile file, int start, string what) =>
        file.Error(start, $"syntax error: this {what} is never closed");
}
