using System.Collections.Concurrent;

namespace Understudy.Go.Packages;

/// <summary>The answer to "where is this import?".</summary>
/// <param name="Directory">The package's folder, or null when it was not found.</param>
/// <param name="Problem">Why not, with the remedy.</param>
internal sealed record PackageLookup(string? Directory, string Problem = "")
{
    /// <summary>The path that it really has, where that is not the one asked for.</summary>
    public string? ImportPath { get; init; }

    /// <summary>For a vendored package outside module mode, the only folder from which it can be imported.</summary>
    public string? VisibleUnder { get; init; }

    /// <summary>
    /// It belongs to a standard library that is not on this machine, so its name is known but no more.
    /// </summary>
    public bool IsAbsentStandard { get; init; }

    /// <summary>Asking the go command would not help.</summary>
    public bool IsFinal { get; init; }

    public Nonexistence Nonexistence { get; init; }
}

/// <summary>How it is known that a package does not exist, as opposed to not being on this machine.</summary>
internal enum Nonexistence
{
    Unknown,

    /// <summary>The module that would have it is here, without it.</summary>
    NotInItsModule,

    /// <summary>No module of the build has such a path.</summary>
    NoModule,
}

/// <summary>Maps import paths to directories and back, as the go command would from one working directory.</summary>
internal abstract class PackageLocator(FileTree tree, GoCommand go, string root, Func<ToolchainChoice> chooseToolchain)
{
    // Packages that an older installed Go lacks. Mentioning their types needs no declaration.
    private static readonly string[] NewerStandardPackages =
    [
        "cmp", "crypto/ecdh", "crypto/fips140", "crypto/hkdf", "crypto/hpke", "crypto/mldsa", "crypto/mlkem",
        "crypto/mlkem/mlkemtest", "crypto/pbkdf2", "crypto/sha3", "encoding/json/jsontext", "encoding/json/v2",
        "go/version", "iter", "log/slog", "maps", "math/rand/v2", "runtime/coverage", "slices", "structs",
        "testing/cryptotest", "testing/slogtest", "testing/synctest", "unique", "uuid", "weak",
    ];

    private readonly Lazy<ToolchainChoice> _toolchain = new(chooseToolchain);
    private readonly ConcurrentDictionary<string, Lazy<string?>> _goAnswers = new();

    public Toolchain? Toolchain => _toolchain.Value.Found;

    /// <summary>
    /// The minor version of the Go that builds this code, even if that is not on this machine. Code that asks for a
    /// newer Go than the installed one is built with that newer one.
    /// </summary>
    public int Release =>
        Math.Max(GoVersion.Minor(_toolchain.Value.Wanted ?? Toolchain?.Version) ?? int.MaxValue, LeastRelease ?? 0);

    /// <summary>The code is built with a later Go than the one here, whose library may lack what it uses.</summary>
    public bool IsAheadOfToolchain => Release > GoVersion.Minor(Toolchain?.Version);

    /// <summary>The folders of the user's own modules.</summary>
    public virtual IEnumerable<string> MainModules => [];

    /// <summary>The lowest minor Go version that can build all of the user's code, when it says.</summary>
    protected virtual int? LeastRelease => null;

    protected FileTree Tree { get; } = tree;

    /// <summary>Finds a package by reading files alone.</summary>
    public PackageLookup Find(string importPath, string fromDirectory)
    {
        var firstElement = importPath.Split('/')[0];
        if (firstElement is "" or "." or ".." || importPath.StartsWith('-'))
        {
            return new PackageLookup(null, "it is not a full import path; write the full one") { IsFinal = true };
        }

        var looksStandard = !firstElement.Contains('.');
        if (looksStandard && Toolchain is not null && FindBelow(Toolchain.SourceDirectory, importPath) is { } standard)
        {
            return standard;
        }

        if (IsStandard(fromDirectory) && FindVendored(importPath, fromDirectory, Toolchain!.SourceDirectory) is { } own)
        {
            return own;
        }

        var lookup = FindOutsideStandard(importPath, fromDirectory);
        return looksStandard && lookup is { Directory: null, IsFinal: false }
            ? MissingStandard(importPath, lookup)
            : lookup;
    }

    /// <summary>Like <see cref="Find"/>, but asks <c>go list</c>, once, about a package that it cannot find.</summary>
    public PackageLookup FindOrAsk(string importPath, string fromDirectory)
    {
        var lookup = Find(importPath, fromDirectory);
        if (lookup.Directory is not null || lookup.IsFinal)
        {
            return lookup;
        }

        var answer = _goAnswers.GetOrAdd(importPath, path =>
            new(() => go.Ask(root, "list", "-find", "-f", "{{.Dir}}", path)));
        return Directory.Exists(answer.Value) ? new PackageLookup(answer.Value) : lookup;
    }

    /// <summary>The import path of a directory, which need not exist. Null when nothing can import it.</summary>
    public string? ImportPathOf(string directory) =>
        ImportPathOutsideStandard(directory)
        ?? (Toolchain is null ? null : Tree.Links.Below(Toolchain.SourceDirectory, directory));

    /// <summary>The folders, with their import paths, in which packages at or below a path may be.</summary>
    public virtual IEnumerable<PackageRoot> RootsOf(string importPath) =>
        Toolchain is null ? [] : [new PackageRoot(importPath, Paths.Join(Toolchain.SourceDirectory, importPath))];

    /// <summary>Whether a directory holds code of the user's own, as opposed to Go's or a dependency's.</summary>
    public abstract bool IsOwn(string directory);

    /// <summary>The minor Go version that the code in a folder is written for, when it says.</summary>
    public virtual int? LanguageVersionIn(string directory) => null;

    /// <summary>How the user's code, or the module of it that holds a folder, depends on a module.</summary>
    public abstract Dependence DependenceOn(string modulePath, string? directory = null);

    /// <summary>The version of a module that the go.mod for a folder requires.</summary>
    public virtual string? RequiredVersion(string modulePath, string directory) => null;

    /// <summary>Whether a <c>...</c> pattern stops short of a directory.</summary>
    public virtual bool HidesFromPatterns(string directory) => false;

    protected abstract PackageLookup FindOutsideStandard(string importPath, string fromDirectory);

    protected abstract string? ImportPathOutsideStandard(string directory);

    protected PackageLookup? FindBelow(string directory, string relative)
    {
        var candidate = Paths.Join(directory, relative);

        return Tree.HasGoFiles(candidate) ? new PackageLookup(candidate) : null;
    }

    /// <summary>
    /// Looks in each vendor folder from <paramref name="fromDirectory"/> up to <paramref name="top"/>.
    /// </summary>
    protected PackageLookup? FindVendored(string importPath, string fromDirectory, string top)
    {
        foreach (var owner in Paths.Ancestors(fromDirectory).TakeWhile(folder => Paths.Below(top, folder) is not null))
        {
            if (FindBelow(Path.Join(owner, "vendor"), importPath) is { } found)
            {
                return found with { VisibleUnder = owner };
            }
        }

        return null;
    }

    private bool IsStandard(string directory) =>
        Toolchain is not null && Paths.Below(Toolchain.SourceDirectory, directory) is not null;

    private PackageLookup MissingStandard(string importPath, PackageLookup outside)
    {
        if (Toolchain is null)
        {
            return new PackageLookup(null, "Go's standard library was not found; install Go or set GOROOT")
            {
                IsAbsentStandard = true,
                IsFinal = true,
            };
        }

        var isKnown = NewerStandardPackages.Contains(importPath);
        var isNewer = isKnown || (IsAheadOfToolchain && outside.Nonexistence == Nonexistence.NoModule);
        var remedy = isKnown ? "install a newer Go"
            : isNewer ? "check the spelling, or install a newer Go"
            : "check the spelling";

        return new PackageLookup(null, $"the standard library of {Toolchain.Version} has no such package; {remedy}")
        {
            IsAbsentStandard = isNewer,
            IsFinal = isNewer,
            Nonexistence = isKnown ? Nonexistence.Unknown : outside.Nonexistence,
        };
    }
}

internal enum Dependence
{
    None,
    Indirect,
    Direct,
}

internal sealed record PackageRoot(string ImportPath, string Directory);
