using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Generate;
using Understudy.Go.Api;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt.Search;

/// <summary>
/// All the code below the config, and what that imports: where the source of an inherited file is looked for.
/// Safe to share between threads.
/// </summary>
internal sealed partial class SourceSearch(Codebase codebase, string root, MatchedFolders matched)
{
    private readonly Lazy<TypeIndex> _own = new(() => new TypeIndex(matched.Sources, withTests: true));
    private readonly ConcurrentDictionary<PackageLocator, Lazy<Dependencies>> _dependencies = new();
    private readonly ConcurrentDictionary<string, Lazy<ILookup<string, SourceType>>> _sites = new();
    private readonly Licences _licences = new(matched.Directories);

    [GeneratedRegex(@"(?<![!\w.])[\w.]+")]
    private static partial Regex RequiredTag { get; }

    /// <summary>Whether an import path leads into one of the user's modules, be its package there or not.</summary>
    public bool WouldHold(string importPath) => matched.Sources
        .Select(source => source.Loader.Locator)
        .Distinct()
        .Any(locator => locator.RootsOf(importPath).Any(each => IsOwn(each.Directory)));

    public List<SourceType> TypesIn(string directory, string importPath, string name, InheritedFile file)
    {
        var package = IsOwn(directory) ? OwnPackage(directory) : new SourcePackage(file.Loader, directory, importPath);
        var origins = _sites.GetOrAdd(directory, _ => new(() =>
            TypeIndex.TypesOf(package, TypeIndex.FilesOf(package, withTests: true)).ToLookup(origin => origin.Name)));

        return [.. origins.Value[name].Where(origin => IsVisible(origin, file))];
    }

    public IEnumerable<SourceType> TypesOfFile(string path, InheritedFile file) =>
        codebase.File(path).Parse(null, ParseDepth.Declarations) is { Syntax: { } syntax } parsed && path != file.Path
        && OwnPackage(Path.GetDirectoryName(path)!) is var package
            ? syntax.Types.Select(type => new SourceType(package, parsed, type) { IsWholeFile = true })
            : [];

    /// <summary>
    /// Tiers of the types of a name: the user's own, and then those of the packages that they import.
    /// </summary>
    public IEnumerable<List<SourceType>> Search(
        string name, MethodsOutline outline, InheritedFile file) => Indexes(file)
        .SelectMany(index => index.Named(name, outline, file.Directory))
        .Select(origins => origins.FindAll(origin =>
            IsVisible(origin, file) && (origin.Syntax.Type is not StructSyntax || !file.GeneratedBy.IsInherited)));

    public IEnumerable<List<SourceType>> SearchByMethods(
        MethodSyntax[] methods, MethodsOutline outline, InheritedFile file) =>
        Indexes(file)
            .SelectMany(index => index.Declaring(methods.Select(method => method.Name), outline, file.Directory))
            .Select(origins => origins.FindAll(origin => IsVisible(origin, file)));

    /// <summary>How many of the packages that a file's module imports could not be searched.</summary>
    public int AbsentCount(InheritedFile file) => DependenciesOf(file).AbsentCount;

    public string Describe(SourceType origin) => $"{origin.Name} in {Spell(origin)}";

    /// <summary>An entry with all that does not depend on the tool.</summary>
    public ConfigEntry StartEntry(string verb, SourceType origin, InheritedFile file)
    {
        var constraint = origin.IsInBuild
            ? null
            : FilePreamble.Read(origin.File.Syntax!.Source, origin.File.Syntax.Source.Content).Constraint;
        var tags = RequiredTag.Matches($"{constraint}").Select(tag => tag.Value).ToList();

        var licence = Licences.In(file);
        var licenceFile = licence is null ? null : _licences.FileWith(licence);

        return new ConfigEntry(verb, [Spell(origin)], Relative(file.Path)) { Home = origin.Package }
            .With("package", PackageOption(file))
            .With("tags", tags.Count == 0 ? null : string.Join(',', tags))
            .With("build-constraint", file.Api.Constraint?.ToString())
            .With("header-file", licenceFile is null ? null : Relative(licenceFile))
            .With("header", licenceFile is null ? licence : null);
    }

    private static bool IsVisible(SourceType origin, InheritedFile file) => origin.File.Path != file.Path
        && (!BuildContext.IsTest(origin.File.Path) || origin.Package.Directory == file.Directory);

    /// <summary>
    /// Null where the folder would give the file its package anyway, even without other generated files.
    /// </summary>
    private static string? PackageOption(InheritedFile file)
    {
        var name = file.Api.Syntax.PackageName;
        var resident = file.Loader.InputHeads(file.Directory, other => !BuildContext.IsTest(other))
            .FirstOrDefault()?.Syntax?.PackageName;

        return name == (resident ?? Identifiers.FromFolderName(Path.GetFileName(file.Directory))) ? null : name;
    }

    private IEnumerable<TypeIndex> Indexes(InheritedFile file)
    {
        yield return _own.Value;
        yield return DependenciesOf(file).Index;
    }

    private Dependencies DependenciesOf(InheritedFile file) =>
        _dependencies.GetOrAdd(file.Loader.Locator, _ => new(() => FindDependencies(file))).Value;

    private Dependencies FindDependencies(InheritedFile file)
    {
        var lookups = _own.Value.Imports.Where(path => path is not ("C" or "unsafe")).Order(StringComparer.Ordinal)
            .Select(path => KeyValuePair.Create(path, file.Loader.Locator.Find(path, file.Directory)))
            .ToList();
        var packages = lookups.Where(lookup => lookup.Value.Directory is { } directory && !IsOwn(directory))
            .Select(lookup => new SourcePackage(file.Loader, lookup.Value.Directory!, lookup.Key));

        return new Dependencies(
            new TypeIndex([.. packages], withTests: false),
            lookups.Count(lookup => lookup.Value.Directory is null && lookup.Value.Problem.Contains("not downloaded")));
    }

    private SourcePackage OwnPackage(string directory)
    {
        var loader = codebase.LoaderFor(directory, root, tags: null);

        return new SourcePackage(loader, directory, loader.Locator.ImportPathOf(directory));
    }

    private bool IsOwn(string directory) =>
        Paths.Below(root, directory) is { } below && !below.Split('/').Contains("vendor")
        && !(codebase.Environment.ModuleCache is { } cache && Paths.Below(cache, directory) is not null);

    private string Spell(SourceType origin)
    {
        if (!origin.IsWholeFile && !IsOwn(origin.Package.Directory) && origin.Package.ImportPath is { } importPath)
        {
            return importPath;
        }

        // A file is read whatever its name and constraint say, and so the same on every platform.
        var isFile = origin.IsWholeFile || origin.Variant is not null || !origin.IsInBuild;
        var path = Relative(isFile ? origin.File.Path : origin.Package.Directory);

        return path.Split('/')[0] is "." or ".." ? path : $"./{path}";
    }

    private string Relative(string path) => Path.GetRelativePath(root, path).Replace('\\', '/');

    private sealed record Dependencies(TypeIndex Index, int AbsentCount);
}
