using System.Text.RegularExpressions;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Files;

/// <summary>Expands a shell pattern to Go files, for go:generate lines, which no shell sees.</summary>
internal static class Glob
{
    public static List<string> Expand(string pattern, string workingDirectory, FileTree tree)
    {
        if (!IsPattern(pattern) || tree.FileExists(Paths.Absolute(pattern, workingDirectory)))
        {
            return [pattern];
        }

        var root = Path.GetPathRoot(pattern) ?? "";
        var elements = pattern[root.Length..].Split('/', Path.DirectorySeparatorChar);
        List<string> found = [root == "" ? workingDirectory : root];

        foreach (var folder in elements[..^1])
        {
            found = IsPattern(folder)
                ? Narrow(found, folder, directory => tree.List(directory).Directories)
                : found.ConvertAll(directory => Paths.Absolute(folder, directory));
        }

        found = Narrow(found, elements[^1], directory => tree.List(directory).GoFiles);
        return found.Count > 0
            ? found
            : throw new InputException(null, $"no Go file matches {pattern}; check the pattern");
    }

    private static bool IsPattern(string text) => text.AsSpan().ContainsAny('*', '?', '[');

    private static List<string> Narrow(List<string> directories, string element, Func<string, string[]> list) =>
    [
        .. directories.SelectMany(directory =>
            list(directory).Where(name => Matches(element, name)).Select(name => Path.Join(directory, name))),
    ];

    private static bool Matches(string element, string name)
    {
        // Classes such as [a-z] and [^0-9] mean the same in both notations.
        var expression = Regex.Replace(element, @"\[[^\]]+\]|.", match => match.Value switch
        {
            "*" => ".*",
            "?" => ".",
            { Length: > 1 } set => set,
            var literal => Regex.Escape(literal),
        });

        return GoRegex.IsMatch($"^{expression}$", name);
    }
}
