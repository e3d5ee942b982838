using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Adopt.Search;

/// <summary>Finds the licence at the top of an inherited file, and the file that it was copied from.</summary>
internal sealed partial class Licences(IEnumerable<string> directories)
{
    private const int MaxBytes = 16 << 10;

    private readonly Lazy<Dictionary<string, string>> _files = new(() => FindFiles(directories));

    [GeneratedRegex("copyright|licen[cs]e|boilerplate|header|notice", RegexOptions.IgnoreCase)]
    private static partial Regex Telltale { get; }

    [GeneratedRegex(@"^//\s*(go:|\+build ).*\n?", RegexOptions.Multiline)]
    private static partial Regex Directive { get; }

    // The tool's own lines below its marker, and the package's doc.
    [GeneratedRegex(
        @"\A.*\n(//(?!.*(?i:copyright|spdx-|licensed)).*\n)*|^// Package \w+ .*\n(//.*\n)*\z", RegexOptions.Multiline)]
    private static partial Regex ToolLines { get; }

    /// <summary>The licence as the file has it, comment marks included. Null if it has none.</summary>
    public static string? In(InheritedFile file)
    {
        var above = Directive.Replace(file.Preface, "").Trim();
        var below = Directive.Replace(ToolLines.Replace(file.Header, ""), "").Trim();

        return Words(above) != "" ? above : Telltale.IsMatch(below) ? below : null;
    }

    /// <summary>A file of the repository that holds this licence and nothing else.</summary>
    public string? FileWith(string licence) => _files.Value.GetValueOrDefault(Words(licence));

    private static string Words(string text) =>
        string.Join(' ', text.Split([' ', '\t', '\n', '/', '*'], StringSplitOptions.RemoveEmptyEntries));

    private static Dictionary<string, string> FindFiles(IEnumerable<string> directories)
    {
        var found = new Dictionary<string, string>();
        var files = directories.Where(Directory.Exists)
            .SelectMany(Directory.EnumerateFiles)
            .Where(path => Path.GetExtension(path) != ".go" && Telltale.IsMatch(Path.GetFileName(path)))
            .Where(path => new FileInfo(path) is { Length: > 0 and < MaxBytes, LinkTarget: null })
            .OrderBy(path => path.Length).ThenBy(path => path, StringComparer.Ordinal);

        foreach (var path in files)
        {
            try
            {
                found.TryAdd(Words(TextFile.ReadExactly(path)), path);
            }
            catch (InputException)
            {
                // An entry could not use it either.
            }
        }

        return found;
    }
}
