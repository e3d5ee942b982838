namespace Understudy.Go.Packages;

/// <summary>Who imports whom among the user's own packages, in-package tests included.</summary>
internal sealed class ImportGraph(PackageLoader loader)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, string[]> _importsOf = [];
    private readonly HashSet<string> _importedByAnyone = [];

    /// <summary>Whether one package, or its tests, depends on another at any remove.</summary>
    public bool Reaches(string from, string directory, string target) =>
        UsedFolders.Current?.Ask(() => Search(from, directory, target)) ?? Search(from, directory, target);

    /// <summary>Not safe while others ask.</summary>
    public void Clear()
    {
        _importsOf.Clear();
        _importedByAnyone.Clear();
    }

    private bool Search(string from, string directory, string target)
    {
        lock (_gate)
        {
            Explore(from, directory);

            // Most outputs are imported by nobody, and then a run over many packages stays linear.
            if (!_importedByAnyone.Contains(target))
            {
                return false;
            }

            var seen = new HashSet<string> { from };
            var pending = new Queue<string>(seen);

            while (!seen.Contains(target) && pending.TryDequeue(out var current))
            {
                foreach (var next in _importsOf[current].Where(seen.Add))
                {
                    pending.Enqueue(next);
                }
            }

            return seen.Contains(target);
        }
    }

    private void Explore(string start, string startDirectory)
    {
        var pending = new Stack<PackageRoot>([new PackageRoot(start, startDirectory)]);

        while (pending.TryPop(out var package))
        {
            if (_importsOf.ContainsKey(package.ImportPath))
            {
                continue;
            }

            var imports = _importsOf[package.ImportPath] = ReadImports(package.Directory);
            foreach (var path in imports.Where(_importedByAnyone.Add))
            {
                pending.Push(new PackageRoot(path, loader.Locator.Find(path, package.Directory).Directory ?? ""));
            }
        }
    }

    private string[] ReadImports(string directory) => directory == "" || !loader.Locator.IsOwn(directory)
        ? []
        :
        [
            .. loader.Heads(directory, _ => true)
                .Where(file => file.Syntax?.PackageName.EndsWith("_test", StringComparison.Ordinal) == false)
                .SelectMany(file => file.Syntax!.Imports.Select(import => import.Path))
                .Distinct(),
        ];
}
