using Mono.Cecil;

namespace Understudy.Rewriter.Build;

/// <summary>Finds assemblies by name among the test project's references, as the test process will.</summary>
internal sealed class ReferenceResolver : IAssemblyResolver, IMetadataImporterProvider
{
    private readonly Dictionary<string, string> _paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition> _opened = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Stream> _files = [];

    /// <param name="paths">Of two files with one name, the first counts.</param>
    public ReferenceResolver(IEnumerable<string> paths)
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
                ? AssemblyDefinition.ReadAssembly(Open(path), new() { AssemblyResolver = this })
                : throw new AssemblyResolutionException(name);
        }

        return assembly;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public IMetadataImporter GetMetadataImporter(ModuleDefinition module) => new Importer(module);

    public void Dispose() => _files.ForEach(static file => file.Dispose());

    /// <summary>Reads a file without keeping another project's build from writing it.</summary>
    public Stream Open(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        _files.Add(file);

        return file;
    }

    /// <summary>Reads a module that is to be changed.</summary>
    public ModuleDefinition Load(string path) =>
        ModuleDefinition.ReadModule(InMemory(path), new() { AssemblyResolver = this, MetadataImporterProvider = this });

    public MemoryStream InMemory(string path)
    {
        using var file = Open(path);
        var copy = new MemoryStream((int)file.Length);
        file.CopyTo(copy);
        copy.Position = 0;

        return copy;
    }

    /// <summary>Keeps to the versions that a module was compiled against.</summary>
    private sealed class Importer(ModuleDefinition target) : DefaultMetadataImporter(target)
    {
        public override AssemblyNameReference ImportReference(AssemblyNameReference name) =>
            module.AssemblyReferences.FirstOrDefault(known => known.Name == name.Name) ?? base.ImportReference(name);
    }
}
