using System.Globalization;
using System.Text;

namespace Understudy;

/// <summary>Prints text as a C# literal in which nothing is invisible.</summary>
internal static class StringPrinter
{
    public static string Quote(string text, int limit) =>
        text.Length <= limit
            ? $"\"{Escape(text, limit, '"')}\""
            : $"\"{Escape(Slice(text, 0, limit), int.MaxValue, '"')}\"... ({text.Length} characters)";

    /// <summary>The part around a position, with an ellipsis on each side that was cut.</summary>
    public static string Excerpt(string text, int position, int limit)
    {
        var start = Math.Clamp(position - (limit / 3), 0, text.Length);
        var end = (int)Math.Min(text.Length, (long)start + limit);
        var part = Escape(Slice(text, start, end), int.MaxValue, '"');

        return $"{(start > 0 ? "..." : "")}\"{part}\"{(end < text.Length ? "..." : "")}";
    }

    /// <summary>Escapes what cannot be seen. With a quote, also that quote and backslashes.</summary>
    public static string Escape(string text, int limit, char? quote = null)
    {
        var result = new StringBuilder();
        var rest = (text.Length > limit ? Slice(text, 0, limit) : text).AsSpan();

        while (!rest.IsEmpty)
        {
            var valid = Rune.DecodeFromUtf16(rest, out var rune, out var length) == System.Buffers.OperationStatus.Done;
            var code = valid ? rune.Value : rest[0];

            _ = code switch
            {
                '\n' => result.Append(@"\n"),
                '\r' => result.Append(@"\r"),
                '\t' => result.Append(@"\t"),
                '\0' => result.Append(@"\0"),
                _ when quote is not null && (code == quote || code == '\\') => result.Append('\\').Append((char)code),
                _ when valid && IsVisible(rune) => result.Append(rest[..length]),
                > char.MaxValue => result.Append(CultureInfo.InvariantCulture, $@"\U{code:X8}"),
                _ => result.Append(CultureInfo.InvariantCulture, $@"\u{code:X4}"),
            };

            rest = rest[length..];
        }

        return text.Length > limit ? result + "..." : result.ToString();
    }

    private static bool IsVisible(Rune rune) =>
        rune.Value == ' '
        || (rune.Value is not (0x115F or 0x1160 or 0x2800 or 0x3164 or 0xFFA0)
            && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.SpaceSeparator or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator or UnicodeCategory.PrivateUse
                or UnicodeCategory.OtherNotAssigned)
            && rune.Value is not (>= 0x300 and <= 0x36F or >= 0xFE00 and <= 0xFE0F));

    /// <summary>A substring that does not split a surrogate pair.</summary>
    private static string Slice(string text, int start, int end)
    {
        start -= start > 0 && start < text.Length && char.IsSurrogatePair(text[start - 1], text[start]) ? 1 : 0;
        end += end > 0 && end < text.Length && char.IsSurrogatePair(text[end - 1], text[end]) ? 1 : 0;
        return text[start..end];
    }
}
