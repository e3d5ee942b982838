using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>An import of a file, looked up.</summary>
/// <param name="Ref">The package. Its name is deduced from the file when it was not found.</param>
/// <param name="Syntax">The import as written.</param>
/// <param name="Lookup">Where the package is, or why it is nowhere.</param>
internal sealed record ImportedPackage(PackageRef Ref, ImportSyntax Syntax, PackageLookup Lookup)
{
    /// <summary>The name that the file gave it, if that is a name.</summary>
    public string? Alias => Syntax.Alias is "." or "_" ? null : Syntax.Alias;
}

/// <summary>Finds which import a qualifier means, opening as few packages as it can.</summary>
internal sealed class ImportResolver(PackageLoader loader, ResolverOptions options)
{
    private readonly Dictionary<FileSyntax, Dictionary<string, ImportedPackage?>> _byQualifier = [];
    private readonly Dictionary<string, Package> _withAuxiliaries = [];

    public ImportedPackage? Find(Scope scope, string qualifier)
    {
        if (!_byQualifier.TryGetValue(scope.File, out var known))
        {
            _byQualifier[scope.File] = known = [];
        }

        if (!known.TryGetValue(qualifier, out var import))
        {
            known[qualifier] = import = Search(scope, qualifier);
        }

        return import;
    }

    public IEnumerable<ImportedPackage> DotImports(Scope scope) =>
        scope.File.Imports.Where(import => import.Alias == ".").Select(import => Open(scope, import, mayAskGo: true));

    /// <summary>Parses an imported package. Null when it is not on this machine.</summary>
    public Package? Load(ImportedPackage import)
    {
        if (import.Lookup.Directory is not { } directory)
        {
            return null;
        }

        var query = new PackageQuery(directory, import.Ref.Path, ExcludedName: ExcludedFrom(import.Ref.Path));
        return LoadWithAuxiliaries(query) ?? loader.LoadImported(query);
    }

    public static InputException Missing(Scope scope, ImportedPackage import) =>
        scope.Error(import.Syntax.Offset, $"cannot find the package {import.Ref.Path}: {import.Lookup.Problem}");

    /// <summary>The name that a package with this path usually has: "yaml" for gopkg.in/yaml.v3.</summary>
    public static string LikelyName(string importPath)
    {
        var elements = importPath.Split('/');
        var last = elements is [.., var name, ['v', .. var major]] && int.TryParse(major, out var number) && number > 1
            ? name
            : elements[^1];

        last = last.StartsWith("go-", StringComparison.Ordinal) ? last[3..] : last;
        return Identifiers.FromFolderName(last.Split('.', '-')[0]);
    }

    private static bool Resembles(ImportSyntax import, string qualifier) =>
        import.Path.Contains(qualifier)
        && (import.Path.EndsWith($"/{qualifier}", StringComparison.Ordinal) || LikelyName(import.Path) == qualifier);

    private ImportedPackage? Search(Scope scope, string qualifier)
    {
        if (scope.File.Imports.Find(import => import.Alias == qualifier) is { } aliased)
        {
            return Open(scope, aliased, mayAskGo: true);
        }

        // Resemblance only decides which package to open first; its package clause decides the match.
        var missing = new List<ImportSyntax>();
        var unaliased = scope.File.Imports.Where(import => import.Alias is null);

        foreach (var import in unaliased.Where(each => Resembles(each, qualifier)).Union(unaliased))
        {
            var opened = Open(scope, import, mayAskGo: false);
            if (opened.Lookup.Directory is null && !opened.Lookup.IsAbsentStandard && opened.Ref != options.Output)
            {
                missing.Add(import);
            }
            else if (opened.Ref.Name == qualifier)
            {
                return opened;
            }
        }

        var stillMissing = new List<ImportedPackage>();
        foreach (var opened in missing.Select(import => Open(scope, import, mayAskGo: true)))
        {
            var isFound = opened.Lookup.Directory is not null;
            if (isFound ? opened.Ref.Name == qualifier : Resembles(opened.Syntax, qualifier))
            {
                return opened with { Ref = opened.Ref with { Name = qualifier } };
            }

            stillMissing.AddRange(isFound ? [] : [opened]);
        }

        // The qualifier must belong to one of the missing packages; if only one is missing, to that one.
        return stillMissing switch
        {
            [] => null,
            [var only] => only with { Ref = only.Ref with { Name = qualifier } },
            [var first, ..] => throw Missing(scope, first),
        };
    }

    private ImportedPackage Open(Scope scope, ImportSyntax import, bool mayAskGo)
    {
        if (import.Path is "C" or "unsafe")
        {
            var builtIn = new PackageLookup(null) { IsAbsentStandard = true };
            return new ImportedPackage(new PackageRef(import.Path, import.Path), import, builtIn);
        }

        var lookup = mayAskGo && import.Path != options.Output.Path
            ? loader.Locator.FindOrAsk(import.Path, scope.Package.Directory)
            : loader.Locator.Find(import.Path, scope.Package.Directory);

        var path = lookup.ImportPath ?? import.Path;
        var name = path == options.Output.Path ? options.Output.Name
            : lookup.Directory is null ? null
            : loader.NameOf(lookup.Directory)
              ?? LoadWithAuxiliaries(new PackageQuery(lookup.Directory, path))?.Ref.Name;
        if (name is null && lookup.Directory is not null)
        {
            lookup = new PackageLookup(null, WhyEmpty(lookup.Directory, path));
        }

        return new ImportedPackage(new PackageRef(path, name ?? LikelyName(path)), import, lookup);
    }

    private Package? LoadWithAuxiliaries(PackageQuery query)
    {
        if (options.AuxiliaryFiles.Count == 0 || _withAuxiliaries.ContainsKey(query.Directory))
        {
            return _withAuxiliaries.GetValueOrDefault(query.Directory);
        }

        var files = options.AuxiliaryFiles.Where(file => Path.GetDirectoryName(file) == query.Directory).ToList();
        return files.Count == 0 ? null : _withAuxiliaries[query.Directory] = loader.LoadAround(query, files, true);
    }

    private string WhyEmpty(string directory, string importPath) =>
        loader.Load(new PackageQuery(directory, importPath))?.Error is { } error
            ? throw error
            : "build constraints exclude all its files; set --tags, GOOS or GOARCH";

    private string? ExcludedFrom(string importPath) => importPath == options.Output.Path ? options.OutputName : null;
}
