using System.IO.Enumeration;
using Understudy.Go.Diagnostics;

namespace Understudy.Go.Packages;

/// <summary>A source is neither a folder nor a package that can be found.</summary>
internal sealed class PackageNotFoundException(string message, PackageLookup lookup) : InputException(null, message)
{
    public PackageLookup Lookup { get; } = lookup;
}

/// <summary>Turns what the user typed (a directory, a file, an import path, a pattern or "-") into packages.</summary>
internal sealed class SourceFinder(Codebase codebase, string workingDirectory, string? tags)
{
    public const string StandardInput = "-";

    private const string Wildcard = "...";

    // The go command's name for all packages of the main module, or of every module in go.work.
    private const string Work = "work";

    /// <summary>A word that is not written as a path is an import path first, even if a folder has that name.</summary>
    public bool PrefersImportPaths { get; init; }

    private FileTree Tree => codebase.Tree;

    /// <summary>Finds each package once, in the order given. Files of one package become one source.</summary>
    public List<SourcePackage> Find(IEnumerable<string> arguments) =>
    [
        .. arguments
            .SelectMany(FindOne)
            .GroupBy(source => source.Files.Count == 0 ? source.Directory : $"{source.Directory}\0{source.PackageName}")
            .Select(group => group.First() with
            {
                Files = [.. group.SelectMany(source => source.Files).Distinct()],
                IsMatch = group.All(source => source.IsMatch),
            }),
    ];

    /// <summary>The folders that a directory or a directory pattern matches, with or without Go files.</summary>
    public IEnumerable<string> FoldersOf(string pattern)
    {
        var (prefix, rest) = SplitPattern(pattern.Replace('\\', '/'));
        var folder = Paths.Absolute(prefix, workingDirectory);

        return !Tree.DirectoryExists(folder) ? pattern == Work ? WorkFolders() : []
            : rest is null ? [folder]
            : Walk(folder).Where(directory => Matches(rest, Paths.Below(folder, directory)!));
    }

    /// <summary>Parts a pattern before the element that has its first wildcard.</summary>
    private static (string Prefix, string? Wildcarded) SplitPattern(string pattern)
    {
        if (pattern.IndexOf(Wildcard, StringComparison.Ordinal) is not (>= 0 and var wildcard))
        {
            return (pattern, null);
        }

        var slash = pattern.LastIndexOf('/', wildcard);
        return (slash < 0 ? "." : pattern[..Math.Max(slash, 1)], pattern[(slash + 1)..]);
    }

    private IEnumerable<string> WorkFolders() =>
        codebase.LoaderIn(workingDirectory, tags).Locator.MainModules.SelectMany(Walk).Distinct();

    private IEnumerable<string> Walk(string root)
    {
        var locator = codebase.LoaderFor(root, workingDirectory, tags).Locator;
        var pending = new Stack<string>([root]);

        while (pending.TryPop(out var directory))
        {
            yield return directory;

            foreach (var name in Enumerable.Reverse(Tree.List(directory).Directories))
            {
                var child = Path.Join(directory, name);
                if (name is not ("testdata" or "vendor" or ['_' or '.', ..]) && !locator.HidesFromPatterns(child))
                {
                    pending.Push(child);
                }
            }
        }
    }

    private static bool IsWrittenAsPath(string argument) =>
        argument.Replace('\\', '/').Split('/')[0] is "." or ".." || Path.IsPathRooted(argument);

    // "a/..." matches "a" too.
    private static bool Matches(string pattern, string path) =>
        FileSystemName.MatchesSimpleExpression(pattern.Replace(Wildcard, "*"), path, ignoreCase: false)
        || pattern == Wildcard
        || (pattern.EndsWith($"/{Wildcard}", StringComparison.Ordinal) && Matches(pattern[..^4], path));

    private IEnumerable<SourcePackage> FindOne(string argument)
    {
        if (argument.Length == 0 || argument.Contains('\0'))
        {
            throw new InputException(null, "a source is empty; give a directory, a .go file or an import path");
        }

        if (argument.Contains(Wildcard))
        {
            return Match(argument.Replace('\\', '/'));
        }

        var path = argument == StandardInput
            ? Codebase.StandardInputPath(workingDirectory)
            : Paths.Absolute(argument, workingDirectory);

        if (Tree.FileExists(path) && (argument == StandardInput || path.EndsWith(".go", StringComparison.Ordinal)))
        {
            return [InDirectory(Path.GetDirectoryName(path)!) with { Files = [path] }];
        }

        if (IsWrittenAsPath(argument) ? Tree.DirectoryExists(path) : !PrefersImportPaths && Tree.HasGoFiles(path))
        {
            return [InDirectory(path)];
        }

        if (argument == Work && !PrefersImportPaths && !Tree.DirectoryExists(path) && WorkFolders().Any())
        {
            return Matched(WorkFolders());
        }

        var (loader, importPath) = (codebase.LoaderIn(workingDirectory, tags), argument.TrimEnd('/'));
        var lookup = IsWrittenAsPath(argument) ? null : loader.Locator.FindOrAsk(importPath, workingDirectory);

        return lookup?.Directory is { } directory
            ? [new SourcePackage(loader, directory, importPath)]
            : Tree.DirectoryExists(path) ? [InDirectory(path)] : throw NotFound(argument, path, lookup);
    }

    private IEnumerable<SourcePackage> Matched(IEnumerable<string> folders) =>
        folders.Where(Tree.HasGoFiles).Select(directory => InDirectory(directory) with { IsMatch = true });

    private SourcePackage InDirectory(string directory)
    {
        var loader = codebase.LoaderFor(directory, workingDirectory, tags);

        return new SourcePackage(loader, directory, loader.Locator.ImportPathOf(directory));
    }

    private IEnumerable<SourcePackage> Match(string pattern)
    {
        var prefix = SplitPattern(pattern).Prefix;
        var folder = Paths.Absolute(prefix, workingDirectory);

        if (Tree.DirectoryExists(folder) && (!PrefersImportPaths || IsWrittenAsPath(prefix)))
        {
            return Matched(FoldersOf(pattern));
        }

        var loader = codebase.LoaderIn(workingDirectory, tags);
        var roots = IsWrittenAsPath(prefix)
            ? []
            : loader.Locator.RootsOf(prefix).Where(root => Tree.DirectoryExists(root.Directory)).ToList();

        if (roots.Count == 0)
        {
            return Tree.DirectoryExists(folder)
                ? Matched(FoldersOf(pattern))
                : throw NotFound(
                    prefix, folder, IsWrittenAsPath(prefix) ? null : loader.Locator.Find(prefix, workingDirectory));
        }

        return roots
            .SelectMany(root => Walk(root.Directory).Where(Tree.HasGoFiles).Select(directory =>
                new SourcePackage(
                    loader, directory, Paths.JoinImport(root.ImportPath, Paths.Below(root.Directory, directory)!))))
            .Where(source => Matches(pattern, source.ImportPath!))
            .DistinctBy(source => source.ImportPath)
            .Select(source => source with { IsMatch = true });
    }

    private InputException NotFound(string argument, string path, PackageLookup? lookup)
    {
        if (Tree.FileExists(path))
        {
            return new InputException(new Location(path), "this is not a .go file; give Go source or its folder");
        }

        if (argument is Work or "all" or "std" or "tool")
        {
            return new InputException(null, $"the package pattern {argument} is not supported here; use ./...");
        }

        var neighbours = Tree.List(Path.GetDirectoryName(path) ?? path);
        var hint = DidYouMean.Hint(Path.GetFileName(path), [.. neighbours.GoFiles, .. neighbours.Directories], "");

        return lookup is null || argument.EndsWith(".go", StringComparison.Ordinal)
            ? new InputException(
                new Location(path), $"no such file or directory; {(hint == "" ? "check the path" : hint)}")
            : new PackageNotFoundException(
                $"cannot find the package or folder {argument}: {(hint == "" ? lookup.Problem : hint)}", lookup);
    }
}
