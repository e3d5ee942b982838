using System.Globalization;
using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>Go's rules for names.</summary>
internal static class Identifiers
{
    public static TokenKind Classify(string word) => word switch
    {
        "chan" => TokenKind.Chan,
        "const" => TokenKind.Const,
        "func" => TokenKind.Func,
        "import" => TokenKind.Import,
        "interface" => TokenKind.Interface,
        "map" => TokenKind.Map,
        "package" => TokenKind.Package,
        "struct" => TokenKind.Struct,
        "type" => TokenKind.Type,
        "var" => TokenKind.Var,
        "break" or "case" or "continue" or "default" or "defer" or "else" or "fallthrough" or "for" or "go"
            or "goto" or "if" or "range" or "return" or "select" or "switch" => TokenKind.OtherKeyword,
        _ => TokenKind.Identifier,
    };

    public static bool IsKeyword(string word) => Classify(word) != TokenKind.Identifier;

    public static bool IsPart(Rune rune) => rune.Value == '_' || Rune.IsLetterOrDigit(rune);

    /// <summary>Whether <paramref name="name"/> can be declared and then referred to.</summary>
    public static bool IsValid(string name) =>
        name is not ("" or "_")
        && name.EnumerateRunes().All(IsPart)
        && !Rune.IsDigit(Rune.GetRuneAt(name, 0))
        && !IsKeyword(name);

    /// <summary>Whether <paramref name="path"/> can stand between the quotes of an import as it is.</summary>
    public static bool IsImportPath(string path) =>
        path != "" && !path.Any(letter => char.IsControl(letter) || letter is ' ' or '"' or '\\' or '`' or '\uFEFF');

    public static bool IsExported(string name) =>
        name.Length > 0 && CharUnicodeInfo.GetUnicodeCategory(name, 0) == UnicodeCategory.UppercaseLetter;

    public static string UpperFirst(string name) => MapFirst(name, Rune.ToUpperInvariant);

    public static string LowerFirst(string name) => MapFirst(name, Rune.ToLowerInvariant);

    /// <summary>Makes a package name from a folder name such as "mock-store".</summary>
    public static string FromFolderName(string folder)
    {
        var name = string.Concat(folder.EnumerateRunes().Select(rune => IsPart(rune) ? rune.ToString() : "_"));

        return IsValid(name) ? name : "pkg" + name;
    }

    private static string MapFirst(string name, Func<Rune, Rune> map) =>
        name.Length > 0 && Rune.TryGetRuneAt(name, 0, out var first)
            ? map(first) + name[first.Utf16SequenceLength..]
            : name;
}
