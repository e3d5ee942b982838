namespace Understudy.Go.Packages;

/// <summary>Finds packages for code in a module: in the user's modules, then in vendor or the module cache.</summary>
internal sealed class ModuleLocator(
    FileTree tree,
    GoCommand go,
    GoEnvironment environment,
    ModuleSet modules,
    ToolchainFinder toolchains)
    : PackageLocator(tree, go, modules.Top.Directory, () => toolchains.Choose(modules.Top.Directory, modules.Top))
{
    private readonly string? _vendor = FindVendor(tree, environment, modules);

    // The user's own modules and those replaced by a folder, innermost first. A replace that was left behind when
    // its folder lost its go.mod comes last, since that folder is now part of the module around it.
    private readonly Module[] _local =
    [
        .. modules.ByPath.Values
            .Where(module => module.Version is null)
            .OrderByDescending(module => module.IsMain || tree.FileExists(Path.Join(module.Directory, "go.mod")))
            .ThenByDescending(module => module.Directory!.Length)
            .ThenByDescending(module => module.IsMain),
    ];

    public override IEnumerable<string> MainModules => modules.Members.Select(member => member.Directory);

    protected override int? LeastRelease =>
        modules.Members.Append(modules.Top).Max(file => GoVersion.Minor(file.GoVersion));

    private int? OldestLanguage =>
        modules.Members.Min(member => GoVersion.Minor(member.GoVersion)) ?? GoVersion.Minor(modules.Top.GoVersion);

    /// <summary>Whether the module in a directory is one that this build takes from there.</summary>
    public bool Covers(string moduleDirectory) => _local.Any(module => module.Directory == moduleDirectory);

    public override IEnumerable<PackageRoot> RootsOf(string importPath)
    {
        var containing = modules.Providers(importPath).Select(module => (module, path: importPath));
        var contained = modules.ByPath.Values
            .Where(module => Paths.ImportSuffix(importPath, module.Path) is { Length: > 0 })
            .Select(module => (module, path: module.Path));

        foreach (var (module, path) in containing.Concat(contained))
        {
            if (FolderOf(Selected(module), path) is { } directory)
            {
                yield return new PackageRoot(path, directory);
            }
        }

        foreach (var root in base.RootsOf(importPath))
        {
            yield return root;
        }
    }

    public override bool IsOwn(string directory) =>
        !IsVendored(directory) && _local.Any(module => Paths.Below(module.Directory!, directory) is not null);

    public override int? LanguageVersionIn(string directory) =>
        MemberHolding(directory) is { } member ? GoVersion.Minor(member.GoVersion) : OldestLanguage;

    public override Dependence DependenceOn(string modulePath, string? directory = null) =>
        directory is not null && MemberHolding(directory) is { } member
            ? member.DependenceOn(modulePath)
            : modules.Members.Select(each => each.DependenceOn(modulePath)).DefaultIfEmpty().Max();

    public override string? RequiredVersion(string modulePath, string directory) =>
        MemberHolding(directory)?.Requires.FindLast(required => required.Path == modulePath)?.Version;

    public override bool HidesFromPatterns(string directory)
    {
        if (Tree.List(directory).HasGoMod)
        {
            return !modules.Members.Exists(member => member.Directory == directory);
        }

        return modules.Members.Exists(member => member.Ignores.Exists(ignore =>
            Paths.Below(member.Directory, directory) is { } below
            && (ignore.StartsWith("./", StringComparison.Ordinal)
                ? below == ignore[2..].TrimEnd('/')
                : $"/{below}".EndsWith($"/{ignore.TrimEnd('/')}", StringComparison.Ordinal))));
    }

    protected override PackageLookup FindOutsideStandard(string importPath, string fromDirectory)
    {
        var providers = modules.Providers(importPath).Select(Selected);
        foreach (var module in providers)
        {
            if (FolderOf(module, importPath) is { } directory && Tree.HasGoFiles(directory))
            {
                return new PackageLookup(directory);
            }
        }

        return (_vendor is null ? null : FindBelow(_vendor, importPath)) ?? Missing(importPath, [.. providers]);
    }

    protected override string? ImportPathOutsideStandard(string directory)
    {
        if (IsVendored(directory))
        {
            return Paths.Below(_vendor!, directory);
        }

        var cached = modules.ByPath.Values
            .Select(Selected)
            .Where(module => module is { Version: not null, Directory: not null });

        return _local.Concat(cached)
                   .Select(module => PathIn(module, Paths.Below(module.Directory!, directory)))
                   .FirstOrDefault(path => path is not null)
               ?? _local.Select(module => PathIn(module, Tree.Links.Below(module.Directory!, directory)))
                   .FirstOrDefault(path => path is not null);

        static string? PathIn(Module module, string? below) =>
            below is null ? null : Paths.JoinImport(module.Path, below);
    }

    private static string? FindVendor(FileTree tree, GoEnvironment environment, ModuleSet modules)
    {
        var vendor = Path.Join(modules.Top.Directory, "vendor");
        var list = Path.Join(vendor, "modules.txt");

        // A workspace and a module may share a folder, and then the list says whose the vendor folder is.
        var isUsed = environment.Flag("mod") is { } mode
            ? mode == "vendor"
            : GoVersion.Minor(modules.Top.GoVersion) >= (modules.IsWorkspace ? 22 : 14)
              && Directory.Exists(vendor)
              && (File.Exists(list) && tree.Borrow(list).StartsWith("## workspace"u8)) == modules.IsWorkspace;

        return isUsed ? vendor : null;
    }

    private ModFile? MemberHolding(string directory) => modules.Members is [var only]
        ? only
        : modules.Members
            .Where(member => Paths.Below(member.Directory, directory) is not null)
            .MaxBy(member => member.Directory.Length);

    private Module Selected(Module module) => _vendor is null ? modules.Selected(module) : module;

    private bool IsVendored(string directory) => _vendor is not null && Paths.Below(_vendor, directory) is not null;

    private string? FolderOf(Module module, string importPath) =>
        _vendor is not null && !module.IsMain ? Paths.Join(_vendor, importPath)
        : module.Directory is null ? null
        : Paths.Join(module.Directory, Paths.ImportSuffix(module.Path, importPath)!);

    private PackageLookup Missing(string importPath, List<Module> providers)
    {
        var absent = providers.Find(module => module.Directory is null || !Tree.DirectoryExists(module.Directory));

        return providers switch
        {
            [] => new PackageLookup(
                null, $"go.mod requires no module that has it; run `go get {importPath}`, or `go mod download`")
            {
                Nonexistence = Nonexistence.NoModule,
            },
            [{ IsMain: true } own, ..] =>
                Final($"{FolderOf(own, importPath)} has no Go files; check the import path") with
                {
                    Nonexistence = Nonexistence.NotInItsModule,
                },
            _ when _vendor is not null => Final("it is not in the vendor folder; run `go mod vendor`"),
            _ when absent is { Version: null } =>
                Final($"go.mod replaces {absent.Path} with {absent.Directory}, which does not exist; fix the replace"),

            // A go.mod from before Go 1.17 does not list all that raises a version, so go may still know better.
            _ when absent is not null =>
                new PackageLookup(null, $"the module {absent.Version} is not downloaded; run `go mod download`")
                {
                    IsFinal = !importPath.Split('/')[0].Contains('.') || OldestLanguage >= 17,
                },
            [var first, ..] => new PackageLookup(
                null,
                $"the module {first.Version ?? first.Path} has no such package; check the path, or run `go mod tidy`")
            {
                Nonexistence = Nonexistence.NotInItsModule,
            },
        };

        static PackageLookup Final(string problem) => new(null, problem) { IsFinal = true };
    }
}
