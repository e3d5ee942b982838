using System.Collections.Concurrent;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Works out which package <c>go run</c> or <c>go tool</c> would build.</summary>
internal sealed class ModuleTools(Codebase codebase)
{
    private readonly ConcurrentDictionary<string, List<string>> _declared = new();

    /// <summary>
    /// The call with its package's full path. Null when that is the user's own program, whatever it is called.
    /// </summary>
    public ToolCall? Resolve(ToolCall call, string directory, PackageLoader loader)
    {
        if (call.GoVerb is null || call.Path.Contains('@') || call.Path.StartsWith('.'))
        {
            return call;
        }

        var path = call.GoVerb == "tool" && codebase.ModuleRoot(directory) is { } module
            ? _declared.GetOrAdd(module, Read).Find(tool => ToolCall.NameOf(tool) == call.Path) ?? call.Path
            : call.Path;

        // In GOPATH mode all code counts as the user's, so there only the repository's own path tells.
        var isOwn = loader.Locator is ModuleLocator
            ? loader.Locator.Find(path, directory).Directory is { } folder && loader.Locator.IsOwn(folder)
            : loader.Locator.ImportPathOf(directory)?.Split('/').Take(3).SequenceEqual(path.Split('/').Take(3)) == true;

        return isOwn ? null : call with { Path = path };
    }

    private List<string> Read(string module)
    {
        var path = Path.Join(module, "go.mod");

        return ModFile.Parse(path, module, codebase.Tree.ReadAll(path)).Tools;
    }
}
