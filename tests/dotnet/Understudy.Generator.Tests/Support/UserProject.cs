using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Understudy.Generator.Tests.Support;

/// <summary>A user's project in memory: nullable on, every warning wave on, and the generator attached.</summary>
internal sealed record UserProject(params string[] Sources)
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Understudy;
        """;

    public static ImmutableArray<MetadataReference> Framework { get; } =
        [.. Directory.GetFiles(Metadata("ReferencePack"), "*.dll")
            .Select(path => MetadataReference.CreateFromFile(path))];

    private static MetadataReference Library { get; } = ReferenceTo(typeof(TestScope));

    /// <summary>The framework and the library.</summary>
    public IReadOnlyList<MetadataReference> Platform { get; init; } = [.. Framework, Library];

    public string Name { get; init; } = "UserProject";

    public bool AllowUnsafe { get; init; } = true;

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp14;

    /// <summary>A build generates only the controls that the project names, and an editor all of them.</summary>
    public bool IsBuild { get; init; }

    public IReadOnlyList<MetadataReference> References { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public static string Metadata(string key) =>
        typeof(UserProject).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == key).Value!;

    public static MetadataReference ReferenceTo(Type type) => MetadataReference.CreateFromFile(type.Assembly.Location);

    public CSharpCompilation Compilation() => CSharpCompilation.Create(
        Name,
        Sources.Append(Usings).Select((text, i) => CSharpSyntaxTree.ParseText(text, ParseOptions, $"File{i}.cs")),
        [.. Platform, .. References],
        new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                allowUnsafe: AllowUnsafe,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999)
            .WithSpecificDiagnosticOptions(
                [new("CS1591", ReportDiagnostic.Suppress), new("CS1701", ReportDiagnostic.Suppress)]));

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new UnderstudyGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        optionsProvider: IsBuild ? new BuildOptions("UsedControls", "ReuseMocks") : null,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public GeneratedProject Generate()
    {
        var driver = Driver().RunGeneratorsAndUpdateCompilation(Compilation(), out var output, out var diagnostics);

        return new(output, diagnostics, driver.GetRunResult().GeneratedTrees);
    }

    /// <summary>The assembly of its precompiled mocks, made as the package's targets make it.</summary>
    public GeneratedProject Precompile()
    {
        var project = Compilation();
        var driver = CSharpGeneratorDriver.Create(
                [new UnderstudyGenerator().AsSourceGenerator()],
                project.SyntaxTrees.Select(tree => new SourceFile(tree)),
                ParseOptions,
                new BuildOptions("PrecompileMocks"))
            .RunGeneratorsAndUpdateCompilation(
                project.RemoveAllSyntaxTrees().WithAssemblyName(Name + ".UnderstudyMocks"),
                out var output,
                out var diagnostics);

        return new(output, diagnostics, driver.GetRunResult().GeneratedTrees);
    }

    /// <summary>Runs it with a reference to another project.</summary>
    public object? RunWith(UserProject library)
    {
        var (image, context) = (library.Generate().Emit(), new AssemblyLoadContext(null));
        context.LoadFromStream(new MemoryStream(image));

        return (this with { References = [MetadataReference.CreateFromImage(image)] }).Generate().Run(context);
    }

    private sealed class SourceFile(SyntaxTree tree) : AdditionalText
    {
        public override string Path => tree.FilePath;

        public override SourceText GetText(CancellationToken cancellationToken = default) => tree.GetText(cancellationToken);
    }
}

/// <summary>A <see cref="UserProject"/> after the generator has run.</summary>
internal sealed record GeneratedProject(
    Compilation Compilation,
    ImmutableArray<Diagnostic> GeneratorDiagnostics,
    ImmutableArray<SyntaxTree> Files)
{
    /// <summary>Compiles it, and fails on any error or warning.</summary>
    public byte[] Emit()
    {
        using var image = new MemoryStream();
        var problems = GeneratorDiagnostics.Concat(Compilation.Emit(image).Diagnostics)
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();

        Assert.True(problems.Count == 0, $"{problems.Count} problems:\n" + string.Join(
            '\n', problems.GroupBy(problem => problem.Id).SelectMany(same => same.Take(4)).Select(WithSourceLine)));

        return image.ToArray();
    }

    public MetadataReference AsReference() => MetadataReference.CreateFromImage(Emit());

    /// <summary>Compiles it, and returns what <c>Entry.Run()</c> returns.</summary>
    public object? Run(AssemblyLoadContext? context = null) => (context ?? new(null))
        .LoadFromStream(new MemoryStream(Emit()))
        .GetType("Entry")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static string WithSourceLine(Diagnostic problem) =>
        $"{problem}\n    " + problem.Location.SourceTree?.GetText().Lines
            .GetLineFromPosition(problem.Location.SourceSpan.Start).ToString().Trim();
}
