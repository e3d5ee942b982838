namespace Understudy;

internal static class FileRules
{
    public static Finding? FileExists(string path) => File.Exists(path) ? null : Missing("file", path);

    public static Finding? DirectoryExists(string path) => Directory.Exists(path) ? null : Missing("directory", path);

    public static Finding? FileDoesNotExist(string path) => Present("file", path, File.Exists(path));

    public static Finding? DirectoryDoesNotExist(string path) => Present("directory", path, Directory.Exists(path));

    private static Finding? Present(string kind, string path, bool exists)
    {
        // An empty path names nothing, so nothing would ever be found there.
        ArgumentException.ThrowIfNullOrEmpty(path);
        return exists ? new($"expected no {kind} at {Path.GetFullPath(path)}, but there is one") : null;
    }

    private static Finding Missing(string kind, string path)
    {
        if (string.IsNullOrEmpty(path) || path.Contains('\0'))
        {
            return Finding.Expected($"the path of a {kind}", path);
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var found = File.Exists(full)
            ? "it is a file"
            : Directory.Exists(full) ? "it is a directory" : Neighbours(full);
        return new($"expected a {kind} at {full}, but {found}");
    }

    private static string Neighbours(string path)
    {
        var parent = Path.GetDirectoryName(path);
        if (!Directory.Exists(parent))
        {
            return $"{parent} does not exist";
        }

        var names = Directory.EnumerateFileSystemEntries(parent, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(Path.GetFileName)
            .Order(StringComparer.Ordinal);
        return $"its directory holds {ValuePrinter.Print(names.ToList())}";
    }
}
