using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>Tells which types a file may declare, by a search that is far cheaper than a parse.</summary>
internal static class TypeNameSearch
{
    /// <summary>
    /// Every name that the file declares as a type, among other words. Null when only a parse can tell: it may have a
    /// group, or a comment after the keyword.
    /// </summary>
    public static List<string>? Guess(ReadOnlySpan<byte> text)
    {
        var names = new List<string>();

        for (var end = 0; text[end..].IndexOf("type"u8) is var distance and >= 0;)
        {
            var start = end + distance;
            end = start + "type".Length;

            // A declaration follows a line end, a semicolon or a block comment.
            if (text[..start].TrimEnd(" \t\r"u8) is not ([.., (byte)'\n' or (byte)';'] or [.., (byte)'*', (byte)'/']))
            {
                continue;
            }

            var rest = text[end..].TrimStart(" \t\r\n"u8);
            if (rest is [(byte)'(' or (byte)'/', ..])
            {
                return null;
            }

            var length = 0;
            while (length < rest.Length && IsInName(rest[length]))
            {
                length++;
            }

            names.Add(Encoding.UTF8.GetString(rest[..length]));
        }

        return names;
    }

    private static bool IsInName(byte code) => code is (byte)'_' or > 0x7F || char.IsAsciiLetterOrDigit((char)code);
}
