namespace Understudy.Go.Packages;

/// <summary>Operations on absolute file paths and on import paths.</summary>
internal static class Paths
{
    private const int MaxLinks = 40;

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

    /// <summary>Whether two paths lead to one place, through symbolic links too.</summary>
    public static bool AreSame(string left, string right) =>
        left.Equals(right, Comparison) || Real(left).Equals(Real(right), Comparison);

    /// <summary>The path without symbolic links. It need not exist.</summary>
    public static string Real(string path) => Real(path, MaxLinks);

    /// <summary>What follows <paramref name="prefix"/> in an import path at or below it; otherwise null.</summary>
    public static string? ImportSuffix(string prefix, string importPath) =>
        !importPath.StartsWith(prefix, StringComparison.Ordinal) ? null
        : importPath.Length == prefix.Length ? ""
        : importPath[prefix.Length] == '/' ? importPath[(prefix.Length + 1)..]
        : null;

    public static string JoinImport(string prefix, string suffix) => suffix.Length == 0 ? prefix : $"{prefix}/{suffix}";

    private static string Real(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = Real(parent, linksLeft);
        path = Path.Join(parent, Path.GetFileName(path));

        return linksLeft > 0 && LinkTarget(path) is { } target ? Real(Absolute(target, parent), linksLeft - 1) : path;
    }

    private static string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
