using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Projects;

/// <summary>A project on disk that refers to an old library.</summary>
internal sealed class TestProject(string path, ProjectFacts facts)
{
    /// <summary>The .NET version that the library is built for, against which a port is compiled.</summary>
    public static int OldestRuntime { get; } = typeof(MockMode).Assembly.GetReferencedAssemblies()
        .First(static assembly => assembly.Name == "System.Runtime").Version!.Major;

    public string Path => path;

    public ProjectFacts Facts => facts;

    public Dictionary<string, TextFile> Files => field ??=
        facts.Files.Where(File.Exists).ToDictionary(static file => file, static file => new TextFile(file));

    /// <summary>The file that the SDK writes from the project's Using items.</summary>
    public string? GlobalUsings => Files.Keys.FirstOrDefault(
        static file => file.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal));

    public bool UsesOldLibrary => facts.References.Select(System.IO.Path.GetFileNameWithoutExtension)
        .Any(static name => Library.All.Any(library => library.Name == name));

    /// <summary>A target framework on which Understudy does not run, if there is one.</summary>
    public string? UnsupportedFramework => facts.Frameworks.FirstOrDefault(static framework =>
        !(Version.TryParse(framework.Split('-')[0].Replace("net", ""), out var version)
            && version.Major >= OldestRuntime));

    /// <summary>A quick look at a restored project, which spares building the references of most.</summary>
    public static bool MayUseOldLibrary(ProjectFacts restored) =>
        restored.Property("ProjectAssetsFile") is var assets && File.Exists(assets)
        && File.ReadAllText(assets) is var packages
        && Library.All.Any(library => packages.Contains($"\"{library.Name}/", StringComparison.OrdinalIgnoreCase));

    /// <param name="all">The projects of this run that use an old library, this one too.</param>
    public Subject Read(IReadOnlyList<TestProject> all)
    {
        var files = Files.Values.AsParallel().AsOrdered()
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, facts.ParseOptions, file.Path)).ToList();
        var compilation = CSharpCompilation.Create(
            facts.AssemblyName, files, facts.References.Select(static file => MetadataReference.CreateFromFile(file)),
            Options());
        var others = all.Where(other => other != this).ToList();

        return new(Proof.Generate(compilation, facts.RootNamespace, out _), files)
        {
            RootNamespace = facts.RootNamespace,
            IsReferenced = others.Exists(other => other.Facts.References.Any(
                reference => System.IO.Path.GetFileNameWithoutExtension(reference) == facts.AssemblyName)),
            Frozen = files.Where(file => IsFrozen(file.FilePath, others)).ToHashSet(),
        };
    }

    private bool IsFrozen(string file, List<TestProject> others) => file == GlobalUsings
        ? !Library.All.Any(library => new ProjectXml(new TextFile(path).Text).Has("Using", library.Name))
        : others.Exists(other => other.Files.ContainsKey(file))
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
