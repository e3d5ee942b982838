using System.Collections.Concurrent;

namespace Understudy.Go.Packages;

/// <summary>Finds packages for code that is in no module.</summary>
internal sealed class GoPathLocator(
    FileTree tree,
    GoCommand go,
    GoEnvironment environment,
    string workingDirectory,
    ToolchainFinder toolchains)
    : PackageLocator(tree, go, workingDirectory, () => toolchains.Choose(workingDirectory, top: null))
{
    private readonly string[] _sourceRoots = [.. environment.GoPath.Select(root => Path.Join(root, "src"))];
    private readonly ConcurrentDictionary<string, string?> _modulePaths = new();

    public override IEnumerable<PackageRoot> RootsOf(string importPath) => _sourceRoots
        .Select(root => new PackageRoot(importPath, Paths.Join(root, importPath)))
        .Concat(base.RootsOf(importPath));

    public override bool IsOwn(string directory) =>
        Toolchain is null || Paths.Below(Toolchain.SourceDirectory, directory) is null;

    public override Dependence DependenceOn(string modulePath, string? directory = null) =>
        _sourceRoots.Any(root => Tree.DirectoryExists(Paths.Join(root, modulePath)))
            ? Dependence.Direct
            : Dependence.None;

    protected override PackageLookup FindOutsideStandard(string importPath, string fromDirectory) =>
        _sourceRoots
            .Select(root => FindVendored(importPath, fromDirectory, root))
            .Concat(_sourceRoots.Select(root => FindBelow(root, importPath)))
            .Concat(_sourceRoots.Select(root => FindWithoutMajorVersion(root, importPath)))
            .FirstOrDefault(lookup => lookup is not null)
        ?? new PackageLookup(null, "it is not in GOPATH, and no go.mod is in use; run from the module that needs it");

    protected override string? ImportPathOutsideStandard(string directory)
    {
        var path = _sourceRoots.Select(root => Paths.Below(root, directory))
            .Concat(_sourceRoots.Select(root => Tree.Links.Below(root, directory)))
            .FirstOrDefault(below => !string.IsNullOrEmpty(below));

        return path?.Split("/vendor/")[^1];
    }

    /// <summary>The go command finds a.com/b/v5/c at a.com/b/c, if the go.mod in a.com/b says a.com/b/v5.</summary>
    private PackageLookup? FindWithoutMajorVersion(string root, string importPath)
    {
        var elements = importPath.Split('/');

        for (var at = elements.Length - 1; at > 0; at--)
        {
            var module = string.Join('/', elements[..at]);
            if (elements[at] is ['v', >= '1' and <= '9', ..]
                && _modulePaths.GetOrAdd(Paths.Join(root, module), ReadModulePath) == $"{module}/{elements[at]}")
            {
                var path = string.Join('/', [module, .. elements[(at + 1)..]]);
                return FindBelow(root, path) is { } found ? found with { ImportPath = path } : null;
            }
        }

        return null;
    }

    private string? ReadModulePath(string directory)
    {
        var file = Path.Join(directory, "go.mod");

        return Tree.FileExists(file) ? ModFile.Parse(file, directory, Tree.ReadAll(file)).ModulePath : null;
    }
}
