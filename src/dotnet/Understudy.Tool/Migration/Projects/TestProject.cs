using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Projects;

/// <summary>A project on disk that refers to an old library.</summary>
internal sealed class TestProject(string path, ProjectFacts facts)
{
    public string Path => path;

    public ProjectFacts Facts => facts;

    public Dictionary<string, TextFile> Files => field ??=
        facts.Files.Where(File.Exists).ToDictionary(static file => file, static file => new TextFile(file));

    /// <summary>The file that the SDK writes from the project's Using items.</summary>
    public string? GlobalUsings => Files.Keys.FirstOrDefault(IsGlobalUsings);

    public bool UsesOldLibrary => facts.References.Select(System.IO.Path.GetFileNameWithoutExtension)
        .Any(static name => OldLibrary.All.Any(library => library.Name == name));

    public bool HasAdapter => facts.References.Select(System.IO.Path.GetFileNameWithoutExtension).Any(static name =>
        name is "Understudy.Xunit" or "Understudy.Xunit2" or "Understudy.NUnit" or "Understudy.MSTest"
            or "Understudy.TUnit");

    /// <summary>The facts for its other target frameworks.</summary>
    public IReadOnlyList<ProjectFacts> OtherTargets { get; init; } = [];

    public static bool IsGlobalUsings(string file) => file.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal);

    /// <summary>A quick look at a restored project, which spares building the references of most.</summary>
    public static bool MayUseOldLibrary(ProjectFacts restored)
    {
        // A project with several targets names its assets file only for one of them at a time.
        var assets = System.IO.Path.Join(restored.Property("MSBuildProjectExtensionsPath"), "project.assets.json");

        return !File.Exists(assets) || (File.ReadAllText(assets) is var packages
            && OldLibrary.All.Any(library => packages.Contains($"\"{library.Name}/", StringComparison.OrdinalIgnoreCase)));
    }

    /// <param name="all">The projects of this run that use an old library, this one too.</param>
    /// <param name="neighbours">Knows the others.</param>
    public ProjectToPort Read(IReadOnlyList<TestProject> all, NeighbourProjects neighbours)
    {
        var subject = Compile();

        return subject with
        {
            OtherTargets = [.. OtherTargets.Select(target => new TestProject(path, target).Compile())],
            WordsElsewhere = neighbours.ReferrersOf(path).SelectMany(neighbours.WordsOf).ToHashSet(),
            Frozen = subject.Files.Where(file => IsFrozen(file.FilePath, all, neighbours)).ToHashSet(),
        };
    }

    private ProjectToPort Compile()
    {
        var files = Files.Values.AsParallel().AsOrdered()
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, facts.ParseOptions, file.Path)).ToList();
        var isProgram = files.Exists(static file => file.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any());
        var compilation = CSharpCompilation.Create(
            facts.AssemblyName, files, facts.References.Select(static file => MetadataReference.CreateFromFile(file)),
            Options().WithOutputKind(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary));

        return new(CompileCheck.Generate(compilation, facts.RootNamespace, out _), files)
        {
            RootNamespace = facts.RootNamespace,
        };
    }

    // A project cannot take out an item that a .targets file adds, since that comes later.
    private bool IsFrozen(string file, IReadOnlyList<TestProject> all, NeighbourProjects neighbours) => file == GlobalUsings
        ? OldLibrary.All.SelectMany(library => facts.Definers("Using", library.Name))
            .Any(static definer => definer.EndsWith(".targets", StringComparison.OrdinalIgnoreCase))
        : all.Any(other => other != this && other.Files.ContainsKey(file))
            || neighbours.IsLinked(file, path)
            || (facts.Property("NuGetPackageRoot") is [_, ..] packages
                && file.StartsWith(packages, StringComparison.Ordinal));

    private CSharpCompilationOptions Options()
    {
        IEnumerable<KeyValuePair<string, ReportDiagnostic>> Warnings(string property, ReportDiagnostic action) =>
            facts.Property(property).Split([';', ',', ' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
                .Select(id => KeyValuePair.Create(int.TryParse(id, out var number) ? $"CS{number:0000}" : id, action));

        // A friend assembly is known by its key.
        var key = facts.IsOn("SignAssembly") && facts.Property("AssemblyOriginatorKeyFile") is [_, ..] file
            ? System.IO.Path.GetFullPath(file.Replace('\\', '/'), System.IO.Path.GetDirectoryName(path)!)
            : null;

        return new(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: facts.AllowUnsafe,
            cryptoKeyFile: key,
            publicSign: key is not null,
            strongNameProvider: new DesktopStrongNameProvider(),
            generalDiagnosticOption: facts.IsOn("TreatWarningsAsErrors") ? ReportDiagnostic.Error : default,
            specificDiagnosticOptions: Warnings("NoWarn", ReportDiagnostic.Suppress)
                .Concat(Warnings("WarningsNotAsErrors", ReportDiagnostic.Warn))
                .Concat(Warnings("WarningsAsErrors", ReportDiagnostic.Error))
                .DistinctBy(static entry => entry.Key),
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default,
            nullableContextOptions: facts.Nullable);
    }
}
