using System.IO.Enumeration;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Lists C# files, in an order that is the same on every machine.</summary>
internal static class SourceFolder
{
    /// <summary>All below the folder, apart from build output and hidden or linked folders.</summary>
    public static List<string> Files(string folder, bool needsCode)
    {
        var files = Find(folder, ".cs", recurse: true);
        if (files.Count == 0 && needsCode)
        {
            throw Find(folder, ".go", recurse: true).Count > 0
                ? GoInput.Refuse(folder)
                : new ToolException(new(folder), "the folder has no .cs files; name another, a .csproj or a .dll");
        }

        return files;
    }

    public static List<string> Siblings(string file) =>
        Path.GetExtension(file) == ".cs" ? Find(Path.GetDirectoryName(file)!, ".cs", recurse: false) : [];

    private static List<string> Find(string folder, string extension, bool recurse)
    {
        var files = new FileSystemEnumerable<string>(
            folder, static (ref entry) => entry.ToFullPath(), new EnumerationOptions { RecurseSubdirectories = recurse })
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && entry.FileName.EndsWith(extension, StringComparison.OrdinalIgnoreCase),
            ShouldRecursePredicate = static (ref entry) =>
                entry.FileName is not ("bin" or "obj" or "node_modules" or ['.', ..])
                && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };

        return [.. files.OrderBy(static path => path.Replace('\\', '/'), StringComparer.Ordinal)];
    }
}
