namespace Understudy.Go.Packages;

/// <summary>Operations on absolute file paths and on import paths.</summary>
internal static class Paths
{
    private static StringComparison Comparison =>
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static string Absolute(string path, string from) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, from));

    /// <summary>The directory itself, then each of its parents.</summary>
    public static IEnumerable<string> Ancestors(string directory)
    {
        for (var current = directory; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }

    /// <summary>The slash-separated way from <paramref name="root"/> down to <paramref name="path"/>, if any.</summary>
    public static string? Below(string root, string path)
    {
        if (!path.StartsWith(root, Comparison))
        {
            return null;
        }

        var rest = path[root.Length..].Replace(Path.DirectorySeparatorChar, '/');

        return rest.Length == 0 || Path.EndsInDirectorySeparator(root) ? rest : rest[0] == '/' ? rest[1..] : null;
    }

    /// <summary>Joins a directory and a slash-separated relative path.</summary>
    public static string Join(string directory, string relative) =>
        Path.Join(directory, relative.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>What follows <paramref name="prefix"/> in an import path at or below it; otherwise null.</summary>
    public static string? ImportSuffix(string prefix, string importPath) =>
        !importPath.StartsWith(prefix, StringComparison.Ordinal) ? null
        : importPath.Length == prefix.Length ? ""
        : importPath[prefix.Length] == '/' ? importPath[(prefix.Length + 1)..]
        : null;

    public static string JoinImport(string prefix, string suffix) => suffix.Length == 0 ? prefix : $"{prefix}/{suffix}";
}
