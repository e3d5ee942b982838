namespace Understudy.Go.Packages;

/// <summary>A package that the user asked for, not yet read.</summary>
/// <param name="Loader">Loads it and what it imports.</param>
/// <param name="Directory">Its folder.</param>
/// <param name="ImportPath">Its import path, if it has one.</param>
internal sealed record SourcePackage(PackageLoader Loader, string Directory, string? ImportPath)
{
    /// <summary>
    /// The files that were named, which select the types. Empty when the whole package was asked for.
    /// </summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Files, of this package or of one that it imports, to read whatever the build says of them.</summary>
    public IReadOnlyList<string> AuxiliaryFiles { get; init; } = [];

    /// <summary>It was matched by a pattern, so it is no fault if it has nothing to offer.</summary>
    public bool IsMatch { get; init; }

    /// <summary>The name in the package clause, or null when no file is in the build.</summary>
    public string? PackageName => Files is [var first, ..]
        ? Loader.Codebase.File(first).Parse(null, ParseDepth.Declarations)?.Syntax?.PackageName
        : Loader.NameOf(Directory);

    /// <summary>Parses the package, and throws its first fault. Null when no file is in the build.</summary>
    /// <param name="tests">Which test files to read.</param>
    /// <param name="excludedName">A file to leave unread.</param>
    /// <param name="isLenient">The siblings of named files matter only as far as those need them.</param>
    public Package? Load(TestFiles tests = TestFiles.None, string? excludedName = null, bool isLenient = false)
    {
        var query = new PackageQuery(Directory, ImportPath, tests, excludedName);
        var package = Files.Count == 0
            ? Loader.Load(query)
            : Loader.LoadAround(
                Files.Any(BuildContext.IsTest) ? query with { Tests = TestFiles.Internal } : query,
                [.. Files.Union(AuxiliaryFiles.Where(file => Path.GetDirectoryName(file) == Directory))],
                isLenient);

        return package?.Error is { } error ? throw error : package;
    }

    public bool Selects(string path) => Files.Count == 0 || Files.Contains(path);
}
