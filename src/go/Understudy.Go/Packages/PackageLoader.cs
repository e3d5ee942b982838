using System.Collections.Concurrent;
using Understudy.Go.Diagnostics;

namespace Understudy.Go.Packages;

internal enum TestFiles
{
    None,

    /// <summary>The package with its in-package tests.</summary>
    Internal,

    /// <summary>The separate package whose name ends in _test.</summary>
    External,
}

/// <summary>Which files of a directory to take as a package.</summary>
/// <param name="Directory">The package's folder.</param>
/// <param name="ImportPath">Its import path, if it has one.</param>
/// <param name="Tests">Which test files to read.</param>
/// <param name="ExcludedName">A file to leave unread: the output that is about to be replaced.</param>
internal sealed record PackageQuery(
    string Directory,
    string? ImportPath,
    TestFiles Tests = TestFiles.None,
    string? ExcludedName = null);

/// <summary>Loads packages for one module set and one set of build tags. Safe to share between threads.</summary>
internal sealed class PackageLoader(Codebase codebase, PackageLocator locator, string? tags)
{
    // Starting the thread pool takes about as long as parsing this many files.
    private const int FilesWorthSharing = 32;

    private readonly ConcurrentDictionary<PackageQuery, Lazy<Package?>> _packages = new();
    private readonly ConcurrentDictionary<PackageQuery, Package?> _imported = new();
    private readonly ConcurrentDictionary<string, string?> _names = new();
    private readonly ConcurrentDictionary<string, ParsedFile[]> _inputs = new();

    public Codebase Codebase { get; } = codebase;

    public PackageLocator Locator { get; } = locator;

    /// <summary>The build tags that were asked for; null for those of GOFLAGS.</summary>
    public string? Tags { get; } = tags;

    public BuildContext Context { get; } = new(codebase.Environment, locator, tags);

    public ImportGraph Imports => field ??= new ImportGraph(this);

    /// <summary>Drops what was drawn from some folders. Not safe while others load.</summary>
    public void Forget(HashSet<string> folders)
    {
        foreach (var query in _packages.Keys.Concat(_imported.Keys).Where(query => folders.Contains(query.Directory)))
        {
            _packages.TryRemove(query, out _);
            _imported.TryRemove(query, out _);
        }

        foreach (var folder in folders)
        {
            _names.TryRemove(folder, out _);
            _inputs.TryRemove(folder, out _);
        }

        Imports.Clear();
    }

    /// <summary>Null when no file in the directory is part of the build.</summary>
    public Package? Load(PackageQuery query)
    {
        UsedFolders.Current?.Add(query.Directory);
        if (query.ExcludedName is { } excluded && !Codebase.Tree.List(query.Directory).GoFiles.Contains(excluded))
        {
            query = query with { ExcludedName = null };
        }

        return _packages.GetOrAdd(query, key => new(() => Assemble(key, [], ParseSiblings(key, [])))).Value;
    }

    /// <summary>Loads an imported package. One that is not the user's is read only as far as needed.</summary>
    public Package? LoadImported(PackageQuery query)
    {
        UsedFolders.Current?.Add(query.Directory);
        return _imported.GetOrAdd(query, OpenImported);
    }

    /// <summary>Loads the package of the named files. They are read whatever their names and constraints say.</summary>
    /// <param name="query">The package.</param>
    /// <param name="paths">The named files.</param>
    /// <param name="isLenient">A sibling may be broken, and one outside the build may still supply a type.</param>
    public Package LoadAround(PackageQuery query, IReadOnlyList<string> paths, bool isLenient = false)
    {
        var named = Parse(paths, context: null);
        if (named.Find(file => file.Error is not null)?.Error is { } error)
        {
            throw error;
        }

        if (named.Count == 0)
        {
            throw new InputException(new Location(paths[0], 1, 1), "the file is empty; give one with Go declarations");
        }

        // Standard input usually is, or is an edited copy of, one of the files here.
        var typeNames = named.SelectMany(file => file.Syntax!.Types).Select(type => type.Name).ToHashSet();
        var siblings = ParseSiblings(query, paths)
            .FindAll(file => file.Syntax?.Types.Exists(type => typeNames.Contains(type.Name)) != true
                             || paths[0] != Codebase.StandardInputPath(query.Directory));

        var package = Assemble(query, named, siblings)!;
        return !isLenient ? package : new Package(package.Ref, package.Directory, [.. package.Files], error: null)
        {
            ForgivenError = package.Error,
            Widened = new(() => Widen(package, query)),
        };
    }

    /// <summary>The name in a directory's package clause, found without parsing its declarations.</summary>
    public string? NameOf(string directory, string? excludedName = null) => excludedName is null
        ? _names.GetOrAdd(Used(directory), key => FindName(key, null))
        : FindName(directory, excludedName);

    /// <summary>
    /// The files of a directory that are in the build, tests included, parsed as far as their imports.
    /// </summary>
    public IEnumerable<ParsedFile> Heads(string directory, Func<string, bool> isWanted) =>
        Codebase.Tree.List(directory).GoFiles
            .Where(name => isWanted(name) && Context.AcceptsName(name))
            .Select(name => Codebase.File(Path.Join(directory, name)).Parse(Context, ParseDepth.Imports))
            .OfType<ParsedFile>();

    /// <summary>
    /// Those of the <see cref="Heads"/> that are no output. Kept, since each of a folder's thousand mocks asks.
    /// </summary>
    public IEnumerable<ParsedFile> InputHeads(string directory, Func<string, bool> isWanted) => _inputs
        .GetOrAdd(Used(directory), key => [.. Heads(key, _ => true).Where(file => !file.IsOutput)])
        .Where(file => isWanted(Path.GetFileName(file.Path)));

    private static string Used(string directory)
    {
        UsedFolders.Current?.Add(directory);
        return directory;
    }

    private static bool IsExternalTest(ParsedFile file) =>
        BuildContext.IsTest(file.Path) && file.Syntax?.PackageName.EndsWith("_test", StringComparison.Ordinal) == true;

    private static Package? Assemble(PackageQuery query, List<ParsedFile> named, List<ParsedFile> siblings)
    {
        // Broken earlier output must not stand in the way of the run that replaces it.
        siblings.RemoveAll(file =>
            (file.Error is not null && file.IsOutput) || file.Syntax?.PackageName == "documentation");

        var error = siblings.Find(file => file.Error is not null)?.Error;
        var files = siblings.FindAll(file => file.Syntax is not null);
        if (named.Count == 0)
        {
            files.RemoveAll(file => IsExternalTest(file) != (query.Tests == TestFiles.External));
        }

        if ((named.FirstOrDefault() ?? files.Find(file => !file.IsOutput) ?? files.FirstOrDefault()) is not { } leader)
        {
            return error is null
                ? null
                : new Package(PackageRef.Of(query.ImportPath, query.Directory, "_"), query.Directory, [], error);
        }

        var name = leader.Syntax!.PackageName;
        if (named.Count == 0 && files.Find(file => !file.IsOutput && file.Syntax!.PackageName != name) is { } stray)
        {
            error ??= stray.Syntax!.Source.Error(
                stray.Syntax.PackageOffset,
                $"package {stray.Syntax.PackageName} shares a folder with package {name} "
                + $"({Path.GetFileName(leader.Path)}); move one of them, or name the files to read");
        }

        var reference = IsExternalTest(leader)
            ? PackageRef.Of(query.ImportPath, query.Directory, name[..^"_test".Length]).ExternalTests()
            : PackageRef.Of(query.ImportPath, query.Directory, name);

        return new Package(
            reference, query.Directory, [.. named, .. files.Where(file => file.Syntax!.PackageName == name)], error);
    }

    private Package? OpenImported(PackageQuery query)
    {
        var directory = query.Directory;
        if (query.ExcludedName is not null || Locator.IsOwn(directory) || NameOf(directory) is not { } name)
        {
            return Load(query);
        }

        var files = Array.FindAll(
            Codebase.Tree.List(directory).GoFiles, file => !BuildContext.IsTest(file) && Context.AcceptsName(file));

        return files.Length < 2 ? Load(query) : new Package(
            PackageRef.Of(query.ImportPath, directory, name),
            directory,
            new TypeFinder(this, directory, [.. files]),
            () => Load(query));
    }

    private Package Widen(Package package, PackageQuery query)
    {
        var others = Codebase.Tree.List(query.Directory).GoFiles
            .Where(name => name != query.ExcludedName && !BuildContext.IsTest(name))
            .Select(name => Path.Join(query.Directory, name))
            .Except(package.Files.Select(file => file.Path));
        var files = Parse([.. others], context: null).Where(file => file.Syntax?.PackageName == package.Ref.Name);

        return new Package(package.Ref, package.Directory, [.. package.Files, .. files], error: null)
        {
            ForgivenError = package.Error,
        };
    }

    private string? FindName(string directory, string? excludedName)
    {
        // Usually the first file settles it, and the others stay unread.
        var leader = Candidates(Heads).FirstOrDefault();
        leader = leader is { IsOutput: true } ? Candidates(InputHeads).FirstOrDefault() ?? leader : leader;

        return leader is not null && IsExternalTest(leader)
            ? leader.Syntax!.PackageName[..^"_test".Length]
            : leader?.Syntax!.PackageName;

        IEnumerable<ParsedFile> Candidates(Func<string, Func<string, bool>, IEnumerable<ParsedFile>> heads) =>
            heads(directory, name => name != excludedName && !BuildContext.IsTest(name))
                .Concat(heads(directory, name => name != excludedName && BuildContext.IsTest(name)))
                .Where(file => file.Syntax is { PackageName: not "documentation" });
    }

    private List<ParsedFile> ParseSiblings(PackageQuery query, IReadOnlyList<string> named)
    {
        var skipped = named.ToHashSet();
        var paths = Codebase.Tree.List(query.Directory).GoFiles
            .Where(name => name != query.ExcludedName && Context.AcceptsName(name))
            .Where(name =>
                BuildContext.IsTest(name) ? query.Tests != TestFiles.None : query.Tests != TestFiles.External)
            .Select(name => Path.Join(query.Directory, name))
            .Where(path => !skipped.Contains(path));

        return Parse([.. paths], Context);
    }

    private List<ParsedFile> Parse(IReadOnlyList<string> paths, BuildContext? context) =>
    [
        .. Workers.Map(paths, path => Codebase.File(path).Parse(context, ParseDepth.Declarations), FilesWorthSharing)
            .OfType<ParsedFile>(),
    ];
}
