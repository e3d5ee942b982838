using System.Text;

namespace Understudy.Cli.Templates.Language;

/// <summary>The built-in functions html, js and urlquery.</summary>
internal static class EscapeFunctions
{
    public static string Html(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\0' => "\uFFFD",
        '"' or '\'' => $"&#{(int)letter};",
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        _ => $"{letter}",
    }));

    public static string JavaScript(string text) => string.Concat(GoString.Characters(text).Select(each => each switch
    {
        "\\" or "'" or "\"" => $"\\{each}",
        "<" or ">" or "&" or "=" or [< ' '] => $"\\u{(int)each[0]:X4}",
        [>= '\u0080', ..] when Rune.TryGetRuneAt(each, 0, out var rune) && !GoString.IsPrintable(rune) =>
            $"\\u{rune.Value:X4}",
        _ => each,
    }));

    public static string Query(string text) => string.Concat(GoString.ToBytes(text).Select(code => (char)code switch
    {
        ' ' => "+",
        var letter when char.IsAsciiLetterOrDigit(letter) || "-_.~".Contains(letter) => $"{letter}",
        _ => $"%{code:X2}",
    }));
}
