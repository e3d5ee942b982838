using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

/// <summary>A source package as one job reads it.</summary>
internal sealed record LoadedSource(SourcePackage Source, Package Package, TypeResolver Resolver)
{
    /// <summary>The types that a request without names chooses from.</summary>
    public IEnumerable<DeclaredType> Entries => Package.Types
        .Where(type => type.Home.Offers(type.Syntax))
        .Select(type => new DeclaredType(type, Resolver));

    public DeclaredType? Find(string name) =>
        Package.FindType(name) is { } type ? new DeclaredType(type, Resolver) : null;
}

/// <summary>
/// Generates one file. A fault in one type does not stop the others, so that all are reported together.
/// </summary>
internal abstract class FileJob(Request request, OutputPlacement placement)
{
    /// <summary>The file that it is to write; null for standard output.</summary>
    public string? OutputPath => placement.Path;

    public GoOutput? Output { get; private set; }

    public List<Diagnostic> Diagnostics { get; } = [];

    public OutputPlacement Placement => placement;

    /// <summary>The sources could be read, so a name that is not in <see cref="FoundNames"/> is not in them.</summary>
    public bool HasLoaded { get; private set; }

    public List<Package> Packages { get; } = [];

    /// <summary>Which of the names asked for are declared in this job's sources.</summary>
    public HashSet<string> FoundNames { get; } = [];

    protected abstract bool DeclaresInterfaces { get; }

    public void Run() => Attempt(() =>
    {
        var destination = placement.Locate(request.Output);
        var sources = placement.Sources.SelectMany(source => Load(source, destination)).ToList();

        Packages.AddRange(sources.Select(source => source.Package));
        HasLoaded = true;

        var file = new GoFileWriter(placement.WithNames(destination), request.Output.Header);
        if (Write(file, sources)
            && !Diagnostics.Exists(each => each.Severity == Severity.Error)
            && Finish(file) is { } content)
        {
            Deliver(content);
        }

        var missing = sources.SelectMany(source => source.Resolver.Names.Trusted);
        foreach (var trusted in missing.DistinctBy(each => each.Message))
        {
            Warn(trusted.Location, $"{trusted.Message}. Its types are written as the source has them");
        }
    });

    /// <summary>Writes the declarations. False when there are none, and so no file.</summary>
    protected abstract bool Write(GoFileWriter file, List<LoadedSource> sources);

    /// <summary>The file's bytes; null if they are to be delivered later.</summary>
    protected virtual byte[]? Finish(GoFileWriter file) => file.Finish();

    protected void Deliver(byte[] content) =>
        Output = new GoOutput(placement.Path, content, request, DeclaresInterfaces);

    protected void Warn(Location? location, string message) =>
        Diagnostics.Add(new Diagnostic(Severity.Warning, location, message));

    protected void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (InputException error)
        {
            Diagnostics.Add(error.ToDiagnostic());
        }
    }

    /// <summary>
    /// The entries that a rule chooses. One that cannot be judged without Go's library is passed over.
    /// </summary>
    protected List<DeclaredType> Choose(IEnumerable<DeclaredType> entries, Func<DeclaredType, bool> selects)
    {
        var chosen = new List<DeclaredType>();

        foreach (var entry in entries)
        {
            Attempt(() =>
            {
                try
                {
                    chosen.AddRange(selects(entry) ? [entry] : []);
                }
                catch (InputException absent) when (entry.Syntax.Type is NameSyntax && IsForgivable(absent))
                {
                    Warn(entry.Location, $"{entry.Name} is left out: {absent.Message}");
                }
            });
        }

        return chosen;

        bool IsForgivable(InputException absent) => request.IsLenient || absent is AbsentStandardLibraryException;
    }

    /// <summary>Declares a main type. A name that the user spelled out is never changed; another gives way.</summary>
    protected string Declare(GoFileWriter file, string name, bool isExplicit, NamedType source)
    {
        if (!Identifiers.IsValid(name))
        {
            throw new InputException(null, $"\"{name}\" is not a Go name; use letters, digits and _, and no keyword");
        }

        if (!file.IsTaken(name))
        {
            return file.Declare(name);
        }

        var location = source.Declaration?.File.Source.Locate(source.Declaration.Syntax.Offset);
        var taken = $"the name {name}, for {source.Name}, is taken in package {file.Destination.Package.Name}";

        if (!isExplicit)
        {
            var other = file.Declare(name);
            Warn(location, $"{taken}, so it is {other}; give it a name to choose another");
            return other;
        }

        // Printed code may be meant to replace the declaration that has the name.
        if (placement.Path is null && !file.Visible.Has(name))
        {
            file.Visible.Reserve(name);
            return name;
        }

        throw new InputException(location, $"{taken}; choose another name or another package");
    }

    private IEnumerable<LoadedSource> Load(SourcePackage source, Destination destination)
    {
        var isBeside = placement.IsBeside(source);
        var excluded = isBeside ? placement.FileName : null;

        if (source.Files.Count > 0 && isBeside)
        {
            // A glob takes in the earlier output as well.
            source = source with { Files = [.. source.Files.Where(file => Path.GetFileName(file) != excluded)] };
            if (source.Files.Count == 0)
            {
                return placement.Sources.Count > 1
                    ? []
                    : throw new InputException(
                        new Location(placement.Path!), "this file is both source and output; choose another output");
            }
        }

        var withTests = isBeside && destination.IsTest;
        var isExternalTest = withTests
            && source.Files.Count == 0
            && destination.Package.Name.EndsWith("_test", StringComparison.Ordinal);
        Package?[] packages =
        [
            source.Load(withTests ? TestFiles.Internal : TestFiles.None, excluded, request.IsLenient),
            isExternalTest ? source.Load(TestFiles.External, excluded) : null,
        ];

        if (packages is [null, null] && !source.IsMatch)
        {
            var problem = source.Loader.Codebase.Tree.HasGoFiles(source.Directory)
                ? "no Go file here is part of the build; check --tags, GOOS and GOARCH, or name a file"
                : "there are no Go files here; give a package's folder, or add /... to search below";

            throw new InputException(new Location(source.Directory), problem);
        }

        var options = new ResolverOptions(destination.Package, placement.FileName, request.IsLenient)
        {
            AuxiliaryFiles = source.AuxiliaryFiles,
        };

        return packages.OfType<Package>()
            .Select(package => new LoadedSource(source, package, new TypeResolver(source.Loader, options)));
    }
}
