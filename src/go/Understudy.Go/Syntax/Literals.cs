using System.Globalization;
using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>Reads the values of string and rune literals.</summary>
internal static class Literals
{
    /// <summary>The bytes that a quoted literal stands for, or null when an escape in it is malformed.</summary>
    public static byte[]? Unquote(string literal)
    {
        var body = literal[1..^1];
        if (literal[0] == '`' || !body.Contains('\\'))
        {
            return Encoding.UTF8.GetBytes(body.Replace("\r", ""));
        }

        var bytes = new List<byte>();
        var rest = body.AsSpan();

        while (rest.IndexOf('\\') is var plain and >= 0)
        {
            bytes.AddRange(Encoding.UTF8.GetBytes(rest[..plain].ToString()));
            if (ReadEscape(rest[(plain + 1)..], bytes) is not { } length)
            {
                return null;
            }

            rest = rest[(plain + 1 + length)..];
        }

        bytes.AddRange(Encoding.UTF8.GetBytes(rest.ToString()));
        return [.. bytes];
    }

    public static string? UnquoteText(string literal) =>
        !literal.AsSpan().ContainsAny('\\', '\r') ? literal[1..^1]
        : Unquote(literal) is { } bytes ? Encoding.UTF8.GetString(bytes)
        : null;

    /// <summary>
    /// The length of the quoted string that <paramref name="text"/> starts with; -1 if it is never closed.
    /// </summary>
    public static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var index = 1; index < text.Length; index += text[index] == '\\' && text[0] != '`' ? 2 : 1)
        {
            if (text[index] == text[0])
            {
                return index + 1;
            }
        }

        return -1;
    }

    private static int? ReadEscape(ReadOnlySpan<char> escape, List<byte> bytes)
    {
        if (escape.IsEmpty)
        {
            return null;
        }

        if ("abfnrtv\\'\"".IndexOf(escape[0]) is var simple and >= 0)
        {
            bytes.Add("\a\b\f\n\r\t\v\\'\""u8[simple]);
            return 1;
        }

        if (escape is [>= '0' and <= '3', >= '0' and <= '7', >= '0' and <= '7', ..])
        {
            bytes.Add(Convert.ToByte(escape[..3].ToString(), 8));
            return 3;
        }

        var digits = escape[0] switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
        if (escape.Length <= digits
            || !uint.TryParse(escape.Slice(1, digits), NumberStyles.AllowHexSpecifier, null, out var value)
            || !Rune.IsValid(value))
        {
            return null;
        }

        bytes.AddRange(escape[0] == 'x' ? [(byte)value] : Encoding.UTF8.GetBytes(new Rune(value).ToString()));
        return digits + 1;
    }
}
