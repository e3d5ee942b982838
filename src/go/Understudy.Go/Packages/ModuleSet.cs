using Understudy.Go.Diagnostics;

namespace Understudy.Go.Packages;

/// <summary>A module of the build, and the folder it is in or would be downloaded to.</summary>
internal sealed record Module(string Path, string? Directory, string? Version = null, bool IsMain = false);

/// <summary>The modules that a go.mod, or a go.work with its members, puts in the build.</summary>
internal sealed class ModuleSet
{
    private readonly FileTree _tree;
    private readonly string? _cache;
    private readonly List<ModFile> _replacers;
    private readonly Lazy<Dictionary<string, string>> _selected;

    private ModuleSet(FileTree tree, ModFile? workspace, List<ModFile> members, string? moduleCache)
    {
        (_tree, _cache) = (tree, moduleCache);
        _selected = new(() => new WorkspaceVersions(members, ReadDependency).Select());
        Top = workspace ?? members[0];
        IsWorkspace = workspace is not null;
        Members = members;

        var versions = new Dictionary<string, string?>();
        foreach (var required in members.SelectMany(member => member.Requires))
        {
            if (versions.GetValueOrDefault(required.Path) is not { } known
                || GoVersion.IsNewer(required.Version!, known))
            {
                versions[required.Path] = required.Version;
            }
        }

        // A workspace's replacements come first, and so win over its members'.
        _replacers = workspace is null ? members : [workspace, .. members];
        foreach (var replacement in _replacers.SelectMany(file => file.Replaces))
        {
            versions.TryAdd(replacement.Old.Path, null);
        }

        foreach (var (path, version) in versions)
        {
            ByPath[path] = Locate(path, version);
        }

        foreach (var member in members)
        {
            ByPath[member.ModulePath!] = new Module(member.ModulePath!, member.Directory, IsMain: true);
        }
    }

    /// <summary>The go.work, or else the go.mod.</summary>
    public ModFile Top { get; }

    public bool IsWorkspace { get; }

    /// <summary>The user's own modules.</summary>
    public List<ModFile> Members { get; }

    /// <summary>At the versions that the members name. <see cref="Selected"/> has the last word.</summary>
    public Dictionary<string, Module> ByPath { get; } = [];

    /// <summary>Reads the go.work at <paramref name="workFile"/>, or without one the module in a directory.</summary>
    public static ModuleSet Load(FileTree tree, GoEnvironment environment, string? workFile, string moduleDirectory)
    {
        if (workFile is null)
        {
            var path = Paths.Absolute(environment.Flag("modfile") ?? "go.mod", moduleDirectory);
            return new ModuleSet(tree, null, [ReadMember(tree, path, moduleDirectory)], environment.ModuleCache);
        }

        var workspace = ModFile.Parse(workFile, Path.GetDirectoryName(workFile)!, tree.ReadAll(workFile));
        var members = workspace.Uses
            .Select(use => Paths.Absolute(use, workspace.Directory))
            .Select(directory => tree.FileExists(Path.Join(directory, "go.mod"))
                ? ReadMember(tree, Path.Join(directory, "go.mod"), directory)
                : throw new InputException(
                    new Location(workFile), $"it uses {directory}, which has no go.mod; run `go work use` to drop it"));

        return new ModuleSet(tree, workspace, [.. members], environment.ModuleCache);
    }

    /// <summary>The modules that could provide an import path, longest module path first.</summary>
    public IEnumerable<Module> Providers(string importPath)
    {
        for (var end = importPath.Length; end > 0; end = importPath.LastIndexOf('/', end - 1))
        {
            if (ByPath.TryGetValue(importPath[..end], out var module))
            {
                yield return module;
            }
        }
    }

    /// <summary>
    /// The module at the version that the build uses. A go.mod lists that itself, but in a workspace one member's
    /// dependency may raise what another requires.
    /// </summary>
    public Module Selected(Module module) =>
        Members.Count > 1 && module.Version is not null && _selected.Value.TryGetValue(module.Path, out var version)
            ? Locate(module.Path, version)
            : module;

    private static ModFile ReadMember(FileTree tree, string path, string directory) =>
        ModFile.Parse(path, directory, tree.ReadAll(path)) is { ModulePath: not null } file
            ? file
            : throw new InputException(new Location(path, 1, 1), "the module directive is missing; add `module NAME`");

    // The cache must work where file names ignore case, so it writes "Azure" as "!azure".
    private static string Escape(string text) =>
        string.Concat(text.Select(letter => char.IsAsciiLetterUpper(letter) ? $"!{(char)(letter + 32)}" : $"{letter}"));

    /// <summary>Null when the file is not on this machine, or is of no use.</summary>
    private ModFile? ReadDependency(ModuleVersion dependency)
    {
        if (Locate(dependency.Path, dependency.Version) is not { Directory: { } directory } module)
        {
            return null;
        }

        // Of a version that only takes part in the selection, go downloads the go.mod alone.
        var path = module.Version is { } version
                   && Paths.Join(_cache!, $"cache/download/{Escape(version).Replace("@", "/@v/")}.mod") is var alone
                   && File.Exists(alone)
            ? alone
            : Path.Join(directory, "go.mod");

        try
        {
            return File.Exists(path) ? ModFile.Parse(path, directory, _tree.ReadAll(path)) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Module Locate(string path, string? version)
    {
        var source = new ModuleVersion(path, version);

        foreach (var file in _replacers)
        {
            var replacement = file.Replaces.FindLast(entry => entry.Old == source)
                              ?? file.Replaces.FindLast(entry => entry.Old == source with { Version = null });

            if (replacement is { New.Version: null })
            {
                return new Module(path, Paths.Absolute(replacement.New.Path, file.Directory));
            }

            if (replacement is not null)
            {
                source = replacement.New;
                break;
            }
        }

        var directory = _cache is null || source.Version is null
            ? null
            : Paths.Join(_cache, Escape($"{source.Path}@{source.Version}"));

        return new Module(path, directory, $"{source.Path}@{source.Version}");
    }
}
