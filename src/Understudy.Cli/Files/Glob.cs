using System.Text.RegularExpressions;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Files;

/// <summary>Expands a shell pattern to Go files, for go:generate lines, which no shell sees.</summary>
internal static class Glob
{
    public static List<string> Expand(string pattern, string workingDirectory, FileTree tree)
    {
        if (!pattern.AsSpan().ContainsAny('*', '?', '[') || tree.FileExists(Paths.Absolute(pattern, workingDirectory)))
        {
            return [pattern];
        }

        var root = Path.GetPathRoot(pattern) ?? "";
        var elements = pattern[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        List<string> found = [root == "" ? workingDirectory : root];

        foreach (var (index, element) in elements.Index())
        {
            var isLast = index == elements.Length - 1;
            found =
            [
                .. found.SelectMany(directory =>
                    (isLast ? tree.List(directory).GoFiles : element.AsSpan().ContainsAny('*', '?', '[') ? tree.List(directory).Directories : [element])
                    .Where(name => name == element || Matches(element, name))
                    .Select(name => Paths.Absolute(name, directory))),
            ];
        }

        return found.Count > 0 ? found : throw new InputException(null, $"no Go file matches {pattern}; check the pattern");
    }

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
