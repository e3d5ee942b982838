namespace Understudy.Go.Packages;

/// <summary>Go's minimal version selection, over the pruned module graph of a workspace.</summary>
/// <param name="members">The workspace's modules.</param>
/// <param name="read">Reads a dependency's go.mod, if it can be had.</param>
internal sealed class WorkspaceVersions(List<ModFile> members, Func<ModuleVersion, ModFile?> read)
{
    private readonly HashSet<ModuleVersion> _excluded = [.. members.SelectMany(member => member.Excludes)];
    private readonly Dictionary<string, string> _highest = [];
    private readonly Dictionary<ModuleVersion, ModFile?> _files = [];
    private readonly HashSet<ModuleVersion> _followedFully = [];

    /// <summary>The version of each module path.</summary>
    public Dictionary<string, string> Select()
    {
        foreach (var member in members)
        {
            Count(member);
            Requirements(member).ToList().ForEach(required => Load(required, followsFully: !IsPruned(member)));
        }

        // A member's go.mod vouches only for the versions that it names, so one that was raised brings its own needs.
        List<ModFile> vouching = [.. members];
        while (FindRaised(vouching) is [_, ..] raised)
        {
            raised.ForEach(module => Load(module, followsFully: false));
            vouching.AddRange(raised.Select(module => _files[module]).OfType<ModFile>());
        }

        return _highest;
    }

    // From Go 1.17 on, a go.mod lists all that its own packages need.
    private static bool IsPruned(ModFile file) => GoVersion.Minor(file.GoVersion) >= 17;

    private IEnumerable<ModuleVersion> Requirements(ModFile file) =>
        file.Requires.Where(required => !_excluded.Contains(required));

    private List<ModuleVersion> FindRaised(List<ModFile> files) =>
    [
        .. files.SelectMany(Requirements)
            .Where(required => _highest[required.Path] != required.Version)
            .Where(required => !members.Exists(member => member.ModulePath == required.Path))
            .Select(required => required with { Version = _highest[required.Path] })
            .Where(module => !_files.ContainsKey(module))
            .Distinct(),
    ];

    private void Count(ModFile file)
    {
        foreach (var (path, version) in Requirements(file))
        {
            if (!_highest.TryGetValue(path, out var known) || (version != known && GoVersion.IsNewer(version!, known)))
            {
                _highest[path] = version!;
            }
        }
    }

    private void Load(ModuleVersion start, bool followsFully)
    {
        var pending = new Stack<ModuleVersion>([start]);

        for (; pending.TryPop(out var module); followsFully = true)
        {
            if (!_files.TryGetValue(module, out var file) && (file = _files[module] = read(module)) is not null)
            {
                Count(file);
            }

            if (file is not null && (followsFully || !IsPruned(file)) && _followedFully.Add(module))
            {
                Requirements(file).ToList().ForEach(pending.Push);
            }
        }
    }
}
