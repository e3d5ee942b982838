using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Go.Generation;

/// <summary>One output file and the sources that feed it.</summary>
/// <param name="Path">The file; null for standard output.</param>
/// <param name="PackageName">The package name that the user gave, if any.</param>
/// <param name="Sources">At least one.</param>
internal sealed record OutputPlacement(string? Path, string? PackageName, List<SourcePackage> Sources)
{
    private const string TestSuffix = "_test";

    public string? FileName => System.IO.Path.GetFileName(Path);

    /// <summary>Whether the file goes into a source's folder.</summary>
    public bool IsBeside(SourcePackage source) =>
        Path is not null
        && source.Loader.Codebase.Tree.Links.AreSame(System.IO.Path.GetDirectoryName(Path)!, source.Directory);

    /// <summary>Works out the package that the file will be part of. Its other names are not read yet.</summary>
    public Destination Locate(OutputOptions options)
    {
        if (PackageName is not null && !Identifiers.IsValid(PackageName))
        {
            throw new InputException(null, $"\"{PackageName}\" is not a Go package name; use letters, digits and _");
        }

        if (options.LeavesTypesUnqualified)
        {
            var source = Sources[0];
            var own = source.Load(isLenient: true)?.Ref
                ?? PackageRef.Of(source.ImportPath, source.Directory, PackageName ?? "main");

            return new Destination(own, source.Directory, Path, source.Loader) { Clause = PackageName ?? own.Name };
        }

        var host = Sources.Find(source => Path is null ? IsPrintedFor(source) : IsBeside(source));
        var directory = host?.Directory ?? System.IO.Path.GetDirectoryName(Path) ?? options.WorkingDirectory;
        var loader = host?.Loader
                     ?? Sources[0].Loader.Codebase.LoaderFor(
                         directory, options.WorkingDirectory, Sources[0].Loader.Tags);

        if (Path is null && host is null)
        {
            // Printed code is taken to go in the working directory if that has its package, or else in a folder below.
            var folder = loader.NameOf(directory) == PackageName ? "" : PackageName;
            var presumed = options.ImportPath ?? loader.Locator.ImportPathOf(System.IO.Path.Join(directory, folder));

            return new Destination(PackageRef.Of(presumed, directory, PackageName!), directory, null, loader);
        }

        var importPath = host?.ImportPath ?? loader.Locator.ImportPathOf(directory) ?? options.ImportPath;
        var resident = host is not null && (Path is null || host.Files.Count > 0)
            ? host.PackageName
            : loader.NameOf(directory, FileName);
        var name = PackageName ?? resident ?? Identifiers.FromFolderName(System.IO.Path.GetFileName(directory));

        return new Destination(
            Identify(name, importPath, directory, host is null ? null : resident), directory, Path, loader);
    }

    /// <summary>Adds what the destination's other files declare.</summary>
    public Destination WithNames(Destination destination)
    {
        var (loader, directory) = (destination.Loader, destination.Directory);

        return destination with
        {
            Names = Declared(loader.InputHeads(directory, IsNeighbour)),
            GeneratedNames = new(() =>
                Declared(loader.Heads(directory, IsNeighbour).Where(file => file.IsOutput && Path is not null))),
        };

        bool IsNeighbour(string name) => name != FileName && (destination.IsTest || !BuildContext.IsTest(name));

        HashSet<string> Declared(IEnumerable<ParsedFile> files) =>
        [
            .. files.Where(file => file.Syntax?.PackageName == destination.Package.Name).SelectMany(file =>
                loader.Codebase.File(file.Path).Parse(null, ParseDepth.Declarations)?.Syntax?.Names ?? []),
        ];
    }

    private bool IsPrintedFor(SourcePackage source) =>
        PackageName is null || PackageName == source.PackageName || PackageName == source.PackageName + TestSuffix;

    private PackageRef Identify(string name, string? importPath, string directory, string? hostName)
    {
        if (name.EndsWith(TestSuffix, StringComparison.Ordinal) && (Path is null || BuildContext.IsTest(Path)))
        {
            return PackageRef.Of(importPath, directory, name[..^TestSuffix.Length]).ExternalTests();
        }

        // A second package in the source's folder must not pass for the source.
        var isGuest = hostName is not null && hostName != name;
        return PackageRef.Of(isGuest && importPath is not null ? $"{importPath}/{name}" : importPath, directory, name);
    }
}
