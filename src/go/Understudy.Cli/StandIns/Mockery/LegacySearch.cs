using Understudy.Cli.Running;
using Understudy.Cli.Templates;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>The folders that mockery searches without a packages section.</summary>
internal sealed class LegacySearch
{
    private readonly Plan _plan;
    private readonly string _workingDirectory;
    private readonly string? _tags;
    private readonly List<string> _excluded;
    private readonly SourcePackage _top;
    private readonly List<SourcePackage> _packages;

    // The original matches a relative exclusion against paths that start with --dir as it was typed.
    private readonly string _typedRoot;
    private readonly bool _isRecursive;

    public LegacySearch(Plan plan, MockerySettings settings, string workingDirectory)
    {
        (_plan, _workingDirectory) = (plan, workingDirectory);
        (_tags, _excluded) = (settings.Text("tags"), settings.Texts("exclude"));
        _isRecursive = settings.IsOn("all") || settings.IsOn("recursive");

        var (package, directory) = (settings.Text("srcpkg"), settings.Text("dir") ?? ".");
        var root = package ?? Paths.Absolute(directory, workingDirectory);

        try
        {
            var top = plan.FindImport(root, workingDirectory, _tags);

            _packages = _isRecursive ? plan.FindImport($"{root}/...", workingDirectory, _tags) : top;
            _top = top.FirstOrDefault() ?? throw new InputException(null, $"{root} matches no package; check it");
            _typedRoot = package is null ? directory : _top.Directory;
        }
        catch (InputException error) when (
            error.Location is null or { Line: 0 }
            && settings[package is null ? "dir" : "srcpkg"] is { Location: not null } key)
        {
            throw key.Error($"{package ?? directory}: {error.Message}");
        }
    }

    /// <summary>What a <c>...</c> pattern matches there.</summary>
    public IEnumerable<SourcePackage> Packages() => _packages.Where(source => IsSearched(source.Directory));

    /// <summary>The folders that such a pattern stops short of: testdata, vendor and nested modules.</summary>
    public IEnumerable<string> AsideFolders()
    {
        var matched = _packages.Select(source => source.Directory).ToHashSet();
        var pending = new Stack<string>(_isRecursive ? [_top.Directory] : []);

        while (pending.TryPop(out var directory))
        {
            var listing = List(directory);
            if (listing.GoFiles.Length > 0 && !matched.Contains(directory) && IsSearched(directory))
            {
                yield return directory;
            }

            foreach (var name in Enumerable.Reverse(listing.Directories).Where(name => name[0] is not ('.' or '_')))
            {
                pending.Push(Path.Join(directory, name));
            }
        }
    }

    public List<SourcePackage> In(string folder) => _plan.Find([folder], _workingDirectory, _tags);

    /// <summary>Whether an absolute exclusion covers a file. A relative one stops only whole packages.</summary>
    public bool Excludes(string path) => _excluded.Exists(prefix => path.StartsWith(prefix, StringComparison.Ordinal));

    // Like the original, this goes on past a folder that may not be read.
    private Listing List(string directory)
    {
        try
        {
            return _plan.Codebase.Tree.List(directory);
        }
        catch (InputException)
        {
            return Listing.Empty;
        }
    }

    /// <summary>One file that is not excluded brings in its whole package.</summary>
    private bool IsSearched(string directory) =>
        _excluded.Count == 0 || _plan.Codebase.Tree.List(directory).GoFiles.Any(name =>
            !BuildContext.IsTest(name)
            && !Excludes(Path.Join(directory, name))
            && !Excludes(SlashPath.Clean($"{_typedRoot}/{Paths.Below(_top.Directory, directory)}/{name}")));
}
