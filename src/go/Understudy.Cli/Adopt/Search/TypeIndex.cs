using System.Collections.Concurrent;
using Understudy.Go.Api;
using Understudy.Go.Packages;

namespace Understudy.Cli.Adopt.Search;

/// <summary>The types of many packages, under every build tag, by name and by method.</summary>
internal sealed class TypeIndex
{
    // How many namesakes are worth a trial when none has the mock's very signatures.
    private const int NearestTried = 16;

    private readonly ILookup<string, SourceType> _byName;
    private readonly Lazy<ILookup<string, SourceType>> _byMethod;
    private readonly ConcurrentDictionary<string, Lazy<Outlines>> _outlines = new();

    public TypeIndex(IReadOnlyList<SourcePackage> packages, bool withTests)
    {
        var files = Workers.Map(packages, package => FilesOf(package, withTests));
        var origins = packages.Zip(files, TypesOf).ToList();

        _byName = origins.SelectMany(each => each).ToLookup(origin => origin.Name);
        _byMethod = new(() => files.Zip(origins, Receivers).SelectMany(each => each)
            .ToLookup(pair => pair.Key, pair => pair.Value));

        Imports =
            [.. files.SelectMany(each => each).SelectMany(file => file.Syntax!.Imports).Select(each => each.Path)];
    }

    /// <summary>All that those packages import.</summary>
    public HashSet<string> Imports { get; }

    public static List<ParsedFile> FilesOf(SourcePackage package, bool withTests) =>
    [
        .. package.Loader.Codebase.Tree.List(package.Directory).GoFiles
            .Where(name => withTests || !BuildContext.IsTest(name))
            .Select(name => Path.Join(package.Directory, name))
            .Select(path => package.Loader.Codebase.File(path).Parse(null, ParseDepth.Declarations))
            .OfType<ParsedFile>()
            .Where(file => file.Syntax is not null),
    ];

    public static List<SourceType> TypesOf(SourcePackage package, List<ParsedFile> files) =>
    [
        .. files.Where(file => !file.HoldsMocks)
            .SelectMany(file => file.Syntax!.Types.Select(type => new SourceType(package, file, type)))
            .GroupBy(origin => origin.Name)
            .SelectMany(all => all.Count() == 1 ? all : all
                .OrderByDescending(origin => origin.IsInBuild)
                .Select((origin, rank) => new SourceType(package, origin.File, origin.Syntax) { Variant = rank })),
    ];

    /// <summary>The types of a name, in tiers: the more like the mock, the sooner.</summary>
    public IEnumerable<List<SourceType>> Named(string name, MethodsOutline outline, string near) =>
        Tiers(name, _byName[name], outline, near);

    /// <summary>The types that declare one of these methods, in the same tiers.</summary>
    public IEnumerable<List<SourceType>> Declaring(
        IEnumerable<string> methods, MethodsOutline outline, string near) => methods
        .Where(_byMethod.Value.Contains)
        .OrderBy(method => _byMethod.Value[method].Count())
        .Take(NearestTried)
        .SelectMany(method => Tiers($".{method}", _byMethod.Value[method], outline, near));

    private static IEnumerable<KeyValuePair<string, SourceType>> Receivers(
        List<ParsedFile> files, List<SourceType> origins)
    {
        var byName = origins.DistinctBy(origin => origin.Name).ToDictionary(origin => origin.Name);

        return files.Where(file => !file.HoldsMocks)
            .SelectMany(file => file.Syntax!.Methods)
            .Where(method => byName.ContainsKey(method.Receiver!.TypeName))
            .Select(method => KeyValuePair.Create(method.Name, byName[method.Receiver!.TypeName]))
            .Distinct();
    }

    private static List<SourceType> Nearest(IEnumerable<SourceType> origins, string near) =>
    [
        .. origins.OrderByDescending(origin => origin.Package.Directory.AsSpan().CommonPrefixLength(near))
            .Take(NearestTried),
    ];

    private IEnumerable<List<SourceType>> Tiers(
        string key, IEnumerable<SourceType> all, MethodsOutline outline, string near)
    {
        if (all.Count() <= 2)
        {
            yield return [.. all];
            yield break;
        }

        // A thousand packages may each have a Store, and trying each on each mock would take a million trials.
        var outlines = _outlines.GetOrAdd(key, _ => new(() => new Outlines(all))).Value;
        var (exact, alike) = (outlines.ByTypes[outline.Types], outlines.ByNames[outline.Names]);

        yield return [.. exact];
        yield return Nearest(alike.Except(exact), near);
        yield return Nearest(all.Except(alike).Where(origin => origin.Resembles(outline)), near);
    }

    private sealed class Outlines(IEnumerable<SourceType> origins)
    {
        public ILookup<string?, SourceType> ByTypes { get; } = origins.ToLookup(origin => origin.Outline?.Types);

        public ILookup<string?, SourceType> ByNames { get; } = origins.ToLookup(origin => origin.Outline?.Names);
    }
}
