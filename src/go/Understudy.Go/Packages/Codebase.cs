using System.Collections.Concurrent;

namespace Understudy.Go.Packages;

/// <summary>All the Go code that one run can see, and the caches that its jobs share.</summary>
internal sealed class Codebase
{
    private readonly GoCommand _go;
    private readonly ToolchainFinder _toolchains;
    private readonly ConcurrentDictionary<string, GoFile> _files = new();
    private readonly ConcurrentDictionary<string, string?> _moduleRoots = new();
    private readonly ConcurrentDictionary<string, Lazy<PackageLocator>> _locators = new();
    private readonly ConcurrentDictionary<LoaderKey, PackageLoader> _loaders = new();
    private Gofmt? _gofmt;

    public Codebase(GoEnvironment environment)
    {
        Environment = environment;
        _go = new GoCommand(environment);
        _toolchains = new ToolchainFinder(environment, _go);
    }

    public GoEnvironment Environment { get; }

    public FileTree Tree { get; } = new();

    public Gofmt Gofmt => _gofmt ??= new Gofmt(Environment);

    /// <summary>The path that standard input goes by, as if it were a file in the working directory.</summary>
    public static string StandardInputPath(string directory) => Path.Join(directory, "<stdin>");

    public GoFile File(string path)
    {
        UsedFolders.Current?.AddFile(path);
        return _files.GetOrAdd(path, static (key, tree) => new GoFile(tree, key), Tree);
    }

    /// <summary>Makes later jobs see a file that has not been written yet. Call it only between jobs.</summary>
    public void Overlay(IReadOnlyList<(string Path, byte[] Content)> files)
    {
        foreach (var (path, content) in files)
        {
            Tree.Overlay(path, content);
            _files.TryRemove(path, out _);
        }

        ForgetPackages([.. files.Select(file => Path.GetDirectoryName(file.Path)!)]);
    }

    /// <summary>
    /// Has Go files and the listings of folders read from the disk again. Call it only between jobs. A changed go.mod
    /// takes a new codebase.
    /// </summary>
    public void Forget(IReadOnlyCollection<string> files, IReadOnlyCollection<string> folders)
    {
        foreach (var path in files.Concat(folders))
        {
            Tree.Forget(path);
            _files.TryRemove(path, out _);
            _moduleRoots.TryRemove(path, out _);
        }

        // It keeps every text that it has formatted.
        _gofmt = null;
        ForgetPackages([.. folders, .. files.Select(path => Path.GetDirectoryName(path)!)]);
    }

    /// <summary>The folder of the go.mod that governs a directory.</summary>
    public string? ModuleRoot(string directory)
    {
        if (!_moduleRoots.TryGetValue(directory, out var root))
        {
            _moduleRoots[directory] = root = Tree.FileExists(Path.Join(directory, "go.mod")) ? directory
                : Path.GetDirectoryName(directory) is { } parent ? ModuleRoot(parent)
                : null;
        }

        return root;
    }

    /// <summary>The loader that the go command would amount to in a directory.</summary>
    public PackageLoader LoaderIn(string directory, string? tags) => Loader(LocatorIn(directory), tags);

    /// <summary>The loader for a package: the working directory's if its build includes it, or else its own.</summary>
    public PackageLoader LoaderFor(string directory, string workingDirectory, string? tags)
    {
        var module = ModuleRoot(directory);
        var isCovered = module is not null
                        && module != ModuleRoot(workingDirectory)
                        && LocatorIn(workingDirectory) is ModuleLocator locator
                        && locator.Covers(module);

        return LoaderIn(isCovered ? workingDirectory : directory, tags);
    }

    private void ForgetPackages(HashSet<string> folders)
    {
        foreach (var loader in folders.Count > 0 ? _loaders.Values : [])
        {
            loader.Forget(folders);
        }
    }

    private PackageLoader Loader(PackageLocator locator, string? tags) =>
        _loaders.GetOrAdd(new LoaderKey(locator, tags), key => new PackageLoader(this, key.Locator, key.Tags));

    private PackageLocator LocatorIn(string directory)
    {
        if (Environment.Get("GO111MODULE") == "off")
        {
            return GoPathLocator(directory);
        }

        var module = ModuleRoot(directory);
        return Locator(module ?? directory, () => CreateLocator(module ?? directory, module is not null));
    }

    private PackageLocator CreateLocator(string directory, bool isModule)
    {
        // A module that the workspace leaves out is still read on its own, where the go command would refuse.
        if (FindWorkFile(directory) is { } workFile
            && Locator(workFile, () => ModuleLocator(workFile, directory)) is ModuleLocator shared
            && (!isModule || shared.Covers(directory)))
        {
            return shared;
        }

        var isGoItself = isModule && Path.GetFileName(directory) is "src" or "cmd"
                         && _toolchains.InstalledFor(directory) is { } go
                         && Tree.Links.Below(go.SourceDirectory, directory) is not null;

        return isModule && !isGoItself ? ModuleLocator(null, directory) : GoPathLocator(directory);
    }

    private string? FindWorkFile(string directory) => Environment.Get("GOWORK") switch
    {
        "off" => null,
        null or "auto" =>
            Paths.Ancestors(directory).Select(folder => Path.Join(folder, "go.work")).FirstOrDefault(Tree.FileExists),
        var path => Paths.Absolute(path, directory),
    };

    private ModuleLocator ModuleLocator(string? workFile, string directory) =>
        new(Tree, _go, Environment, ModuleSet.Load(Tree, Environment, workFile, directory), _toolchains);

    private PackageLocator GoPathLocator(string directory) =>
        Locator("GOPATH", () => new GoPathLocator(Tree, _go, Environment, directory, _toolchains));

    private PackageLocator Locator(string key, Func<PackageLocator> create) =>
        _locators.GetOrAdd(key, _ => new Lazy<PackageLocator>(create)).Value;

    private sealed record LoaderKey(PackageLocator Locator, string? Tags);
}
