using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Understudy.Cli.Templates.Language;

/// <summary>
/// Go's strings are bytes, and a template may cut one in the middle of a character. Such a byte is kept as a lone
/// surrogate, and so survives until the pieces meet again.
/// </summary>
internal static class GoString
{
    private const int StrayByte = 0xDC00;

    public static string From(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var text = new StringBuilder();
        while (!bytes.IsEmpty)
        {
            var isWhole = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;

            text.Append(isWhole ? $"{rune}" : $"{(char)(StrayByte + bytes[0])}");
            bytes = bytes[(isWhole ? length : 1)..];
        }

        return text.ToString();
    }

    public static byte[] ToBytes(string text) => !HasSurrogates(text)
        ? Encoding.UTF8.GetBytes(text)
        : [.. Characters(text).SelectMany(each => IsStray(each) ? [(byte)each[0]] : Encoding.UTF8.GetBytes(each))];

    /// <summary>Each character, or stray byte, as a string of its own.</summary>
    public static IEnumerable<string> Characters(string text)
    {
        for (var (index, length) = (0, 0); index < text.Length; index += length)
        {
            length = char.IsSurrogatePair(text, index) ? 2 : 1;
            yield return text.Substring(index, length);
        }
    }

    public static int Compare(string left, string right) => HasSurrogates(left) || HasSurrogates(right)
        ? ToBytes(left).AsSpan().SequenceCompareTo(ToBytes(right))
        : string.CompareOrdinal(left, right);

    public static bool IsPrintable(Rune rune) => rune.Value == ' ' || Rune.GetUnicodeCategory(rune) is not (
        UnicodeCategory.SpaceSeparator or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        or UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse
        or UnicodeCategory.OtherNotAssigned);

    public static bool CanBackquote(string text) =>
        !Characters(text).Any(each => each is "`" or "\uFEFF" or "\u007F" or [< ' ' and not '\t'] || IsStray(each));

    /// <summary>A Go literal of the text.</summary>
    public static string Quote(string text, char quote = '"', bool isAscii = false) =>
        $"{quote}{string.Concat(Characters(From(ToBytes(text))).Select(each => Escape(each, quote, isAscii)))}{quote}";

    private static bool HasSurrogates(string text) => text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');

    private static bool IsStray(string character) => character is [var only] && char.IsSurrogate(only);

    private static string Escape(string character, char quote, bool isAscii)
    {
        if (IsStray(character))
        {
            return $"\\x{(byte)character[0]:x2}";
        }

        var rune = Rune.GetRuneAt(character, 0);
        return rune.Value switch
        {
            var code when code == quote || code == '\\' => $"\\{character}",
            _ when IsPrintable(rune) && (rune.IsAscii || !isAscii) => character,
            >= '\a' and <= '\r' => $"\\{"abtnvfr"[rune.Value - '\a']}",
            < 0x80 => $"\\x{rune.Value:x2}",
            < 0x10000 => $"\\u{rune.Value:x4}",
            _ => $"\\U{rune.Value:x8}",
        };
    }
}
