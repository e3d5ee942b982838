using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>The package that a file is generated into, and so what that file can refer to.</summary>
/// <param name="Package">The package.</param>
/// <param name="Directory">Its folder; for standard output, where the file is presumed to go.</param>
/// <param name="Path">The file, or null for standard output.</param>
/// <param name="Loader">Loads packages from there.</param>
internal sealed record Destination(PackageRef Package, string Directory, string? Path, PackageLoader Loader)
{
    /// <summary>The name for the package clause.</summary>
    public string Clause { get; init; } = Package.Name;

    /// <summary>What the package's other files declare, leaving out mocks and extracted interfaces.</summary>
    public IReadOnlySet<string> Names { get; init; } = new HashSet<string>();

    /// <summary>What the package's other mocks and extracted interfaces declare.</summary>
    public Lazy<HashSet<string>> GeneratedNames { get; init; } = new([]);

    public PackageLocator Locator => Loader.Locator;

    public bool IsTest => Path is not null && BuildContext.IsTest(Path);

    /// <summary>Whether the predeclared <c>any</c> exists there.</summary>
    public bool HasAny => Locator.LanguageVersionIn(Directory) is not < 18 && !Names.Contains("any");

    // An external test package has the rights of the package that it tests.
    private string ImporterPath => Package.Name.EndsWith("_test", StringComparison.Ordinal)
                                   && Package.Path.EndsWith("_test", StringComparison.Ordinal)
        ? Package.Path[..^"_test".Length]
        : Package.Path;

    /// <summary>Why a type's name cannot be written here, as the end of a sentence about it. Null if it can.</summary>
    public string? ObstacleTo(NamedType type)
    {
        var home = type.Declaration?.Home.Path;
        var isLocal = type.Package == Package;

        if (home is not null && BuildContext.IsTest(home) && Path is not null
            && !(IsTest && Loader.Codebase.Tree.Links.AreSame(Directory, type.Declaration!.Package.Directory)))
        {
            return "is declared in a test file; write to a _test.go file beside it";
        }

        return type.Package == Universe.C ? "is a cgo type; wrap it in a Go type"
            : isLocal ? null
            : !Syntax.Identifiers.IsExported(type.Name) ? "is unexported; export it, or write into its package"
            : ImportObstacle(type);
    }

    /// <summary>Whether importing a package here would close a cycle, if only in the build of a test.</summary>
    public bool WouldCloseCycle(Package imported) =>
        imported.Ref != Package
        && ImporterPath == Package.Path
        && Locator.IsOwn(imported.Directory)
        && Loader.Imports.Reaches(imported.Ref.Path, imported.Directory, Package.Path);

    public bool MayImportInternal(string importPath) =>
        $"/{importPath}/".LastIndexOf("/internal/", StringComparison.Ordinal) switch
        {
            < 0 => true,
            0 => !Locator.IsOwn(Directory) && !ImporterPath.Split('/')[0].Contains('.'),
            var slash => Paths.ImportSuffix(importPath[..(slash - 1)], ImporterPath) is not null,
        };

    private string? ImportObstacle(NamedType type)
    {
        var package = type.Package;
        if (package.Name == "main")
        {
            return "is in package main, which cannot be imported; write into that package";
        }

        if (!package.HasImportPath)
        {
            return "is in a package without an import path; run `go mod init`, or write into that package";
        }

        if (!MayImportInternal(package.Path))
        {
            return $"is in the internal package {package.Path}; write to a folder that may import it";
        }

        if (type.Import?.Lookup.VisibleUnder is { } owner && Paths.Below(owner, Directory) is null)
        {
            return $"is in a package vendored by {owner}; write to a folder below that";
        }

        return type.Declaration?.Package.Imports(Package.Path) == true
            ? $"is in {package.Path}, which imports the output's package; write to another, to avoid an import cycle"
            : null;
    }
}
