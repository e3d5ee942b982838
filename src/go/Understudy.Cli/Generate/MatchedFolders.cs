using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>The folders that patterns match, and the nested modules that they stop at.</summary>
internal sealed class MatchedFolders
{
    private const string Below = "/...";

    private readonly Codebase _codebase;
    private readonly HashSet<string> _searched = [];

    /// <summary>Matches <paramref name="patterns"/>, and also the nested modules that it is told to enter.</summary>
    public MatchedFolders(
        Codebase codebase, string workingDirectory, IReadOnlyList<string> patterns, List<string> modules)
    {
        _codebase = codebase;

        var roots = patterns.Select(pattern => pattern.Replace('\\', '/'))
            .Where(pattern => pattern == "..." || pattern.EndsWith(Below, StringComparison.Ordinal))
            .Select(pattern => Paths.Absolute($"{pattern[..^3]}.", workingDirectory))
            .ToList();
        var entered = modules.Where(module => roots.Exists(root => Paths.Below(root, module) is not null));
        List<string> all = [.. patterns, .. entered.Select(module => module + Below)];

        var finder = new SourceFinder(codebase, workingDirectory, tags: null);
        Sources = finder.Find(all);
        Directories = [.. Sources.Select(source => source.Directory)];

        foreach (var pattern in all)
        {
            var folders = finder.FoldersOf(pattern).ToList();
            Directories.UnionWith(folders);
            _searched.UnionWith(pattern.EndsWith("...", StringComparison.Ordinal) ? folders : []);
        }
    }

    public List<SourcePackage> Sources { get; }

    /// <summary>With or without Go files.</summary>
    public HashSet<string> Directories { get; }

    public List<string> SkippedModules => field ??=
    [
        .. _searched
            .SelectMany(folder => _codebase.Tree.List(folder).Directories
                .Where(name => name is not ("testdata" or "vendor" or ['_' or '.', ..]))
                .Select(name => Path.Join(folder, name)))
            .Where(folder => !Directories.Contains(folder) && File.Exists(Path.Join(folder, "go.mod")))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Matches patterns without stopping at any module.</summary>
    public static MatchedFolders Whole(Codebase codebase, string workingDirectory, IReadOnlyList<string> patterns)
    {
        for (var modules = new List<string>(); ;)
        {
            var matched = new MatchedFolders(codebase, workingDirectory, patterns, modules);
            if (matched.SkippedModules.Except(modules).ToList() is not [_, ..] further)
            {
                return matched;
            }

            modules.AddRange(further);
        }
    }
}
