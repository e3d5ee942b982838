using Mono.Cecil;

namespace Understudy.Rewriter.Build;

/// <summary>Finds assemblies by name among the test project's references, as the test process will.</summary>
internal sealed class References : IAssemblyResolver, IMetadataImporterProvider
{
    private readonly Dictionary<string, string> _paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition> _opened = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="paths">Of two files with one name, the first counts.</param>
    public References(IEnumerable<string> paths)
    {
        foreach (var path in paths.Reverse())
        {
            _paths[Path.GetFileNameWithoutExtension(path)] = path;
        }
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name)
    {
        if (!_opened.TryGetValue(name.Name, out var assembly))
        {
            _opened[name.Name] = assembly = _paths.TryGetValue(name.Name, out var path)
                ? AssemblyDefinition.ReadAssembly(path, new() { AssemblyResolver = this })
                : throw new AssemblyResolutionException(name);
        }

        return assembly;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public IMetadataImporter GetMetadataImporter(ModuleDefinition module) => new Importer(module);

    public void Dispose()
    {
        foreach (var assembly in _opened.Values)
        {
            assembly.Dispose();
        }
    }

    /// <summary>Keeps to the versions that a module was compiled against.</summary>
    private sealed class Importer(ModuleDefinition target) : DefaultMetadataImporter(target)
    {
        public override AssemblyNameReference ImportReference(AssemblyNameReference name) =>
            module.AssemblyReferences.FirstOrDefault(known => known.Name == name.Name) ?? base.ImportReference(name);
    }
}
