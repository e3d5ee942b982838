using System.Reflection;
using System.Runtime.InteropServices;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Finds the assemblies for sources that come without a project.</summary>
internal static class DefaultReferences
{
    /// <summary>The base class library, by file name.</summary>
    public static Lazy<SortedDictionary<string, MetadataReference>> Framework { get; } =
        new(() => In(FrameworkFolder("Microsoft.NETCore.App")));

    /// <summary>An assembly with the XML docs that lie beside it.</summary>
    public static MetadataReference ToFile(string path) =>
        MetadataReference.CreateFromFile(path, documentation: new XmlDocs(Path.ChangeExtension(path, ".xml")));

    /// <summary>The assembly, and it with its neighbours and the frameworks.</summary>
    public static (MetadataReference Assembly, IEnumerable<MetadataReference> All) AroundAssembly(string path)
    {
        if (!IsAssembly(path))
        {
            throw new ToolException(new(path), "this is not a .NET assembly; name the .dll that a C# project builds");
        }

        // A runtime's own folder has another core library than the reference pack, and needs nothing else.
        var folder = Path.GetDirectoryName(path)!;
        var all = In(folder);
        if (!all.ContainsKey("System.Private.CoreLib.dll"))
        {
            foreach (var (name, reference) in Framework.Value.Concat(In(FrameworkFolder("Microsoft.AspNetCore.App"))))
            {
                all.TryAdd(name, reference);
            }
        }

        return (all[Path.GetFileName(path)] = ToFile(path), all.Values);
    }

    private static SortedDictionary<string, MetadataReference> In(string folder) => new(
        (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.dll") : [])
            .Where(IsAssembly)
            .ToDictionary(static path => Path.GetFileName(path), ToFile),
        StringComparer.Ordinal);

    // The SDK's reference pack has docs and only the public API. Without one, the runtime's own assemblies do.
    private static string FrameworkFolder(string framework)
    {
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());
        var root = Path.GetFullPath(Path.Combine(runtime.FullName, "../../.."));
        var packs = Path.Combine(root, "packs", framework + ".Ref");

        return (Directory.Exists(packs) ? Directory.GetDirectories(packs) : [])
            .OrderByDescending(static pack => Version.TryParse(Path.GetFileName(pack), out var version) ? version : null)
            .Select(static pack => Path.Combine(pack, "ref", $"net{Environment.Version.ToString(2)}"))
            .FirstOrDefault(Directory.Exists) ?? Path.Combine(root, "shared", framework, runtime.Name);
    }

    private static bool IsAssembly(string path)
    {
        try
        {
            return AssemblyName.GetAssemblyName(path).Name is not null;
        }
        catch (Exception error) when (error is BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
