using Understudy.Generator;
using Understudy.Generator.Diagnostics.Extraction;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Reads each kind of SOURCE into a compilation.</summary>
/// <param name="terminal">Gives standard input, and takes warnings.</param>
/// <param name="output">The file to be written. Earlier output is not read, so it cannot get in the way.</param>
/// <param name="framework">Which of a project's target frameworks to read.</param>
internal sealed class SourceLoader(Terminal terminal, string? output, string? framework)
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions Loose = new(LanguageVersion.Preview);

    private static readonly CSharpCompilationOptions Library = new(
        OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        xmlReferenceResolver: XmlFileResolver.Default,
        assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default);

    /// <param name="sources">Full paths, or "-".</param>
    /// <param name="needsCode">False if the types that are wanted may all be the framework's.</param>
    public SourceCode Load(IReadOnlyList<string> sources, bool needsCode)
    {
        foreach (var source in sources.Where(static source => source != "-" && !Directory.Exists(source)))
        {
            CheckFile(source);
        }

        var whole = sources.FirstOrDefault(
            static source => File.Exists(source) && Extension(source) is ".csproj" or ".dll" or ".exe");
        if (whole is not null && sources.Count > 1)
        {
            throw ToolException.Usage("a project or an assembly is read alone; run this once for each");
        }

        return whole is null ? LoadFiles(sources, needsCode)
            : Extension(whole) == ".csproj" ? LoadProject(whole)
            : LoadAssembly(whole);
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static void CheckFile(string path)
    {
        if (Extension(path) == ".go" || Path.GetFileName(path) is "go.mod" or "...")
        {
            throw GoInput.Refuse(path);
        }

        if (!File.Exists(path))
        {
            var folder = Path.GetDirectoryName(path);
            var neighbours = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [];
            var hint = NameSuggestion.Hint(
                Path.GetFileName(path),
                neighbours.Select(static entry => Path.GetFileName(entry)).Order(StringComparer.Ordinal),
                "name a .cs file, a folder, a .csproj or a .dll (and a type with -t)");

            throw new ToolException(new(path), $"no such file or folder; {hint}");
        }

        if (Extension(path) is ".sln" or ".slnx" or ".fsproj" or ".vbproj" or ".fs" or ".vb" or ".nupkg")
        {
            throw new ToolException(new(path), "this is no C# source; name a .csproj, or a built .dll");
        }
    }

    private static SourceCode LoadAssembly(string path)
    {
        var (assembly, references) = DefaultReferences.AroundAssembly(path);

        return new(CSharpCompilation.Create("Understudy.Extracted", [], references, Library)) { Assembly = assembly };
    }

    // The source may use the generator too, and name what that generates.
    private static Compilation WithGenerated(Compilation compilation, CSharpParseOptions options, string? rootNamespace)
    {
        CSharpGeneratorDriver
            .Create([new UnderstudyGenerator().AsSourceGenerator()], null, options, new GeneratorSettings(rootNamespace))
            .RunGeneratorsAndUpdateCompilation(compilation, out var completed, out _);

        return completed;
    }

    private SourceCode LoadProject(string path)
    {
        var project = ProjectFacts.Read(path, framework);
        var reader = new SourceReader(terminal, project.ParseOptions, output);
        var files = project.Files.Where(File.Exists).Select(reader.ReadStrictly).OfType<SyntaxTree>().ToList();
        var compilation = CSharpCompilation.Create(
            project.AssemblyName,
            files,
            project.References.Select(DefaultReferences.ToFile),
            Library.WithNullableContextOptions(project.Nullable).WithAllowUnsafe(project.AllowUnsafe));

        return new(WithGenerated(compilation, project.ParseOptions, project.RootNamespace))
        {
            Files = files.FindAll(static file => !SourceReader.IsOwnOutput(file)),
            RootNamespace = project.RootNamespace,
        };
    }

    private SourceCode LoadFiles(IReadOnlyList<string> sources, bool needsCode)
    {
        var reader = new SourceReader(terminal, Loose, output);
        var paths = sources
            .SelectMany(source => Directory.Exists(source) ? SourceFolder.Files(source, needsCode) : [source])
            .Distinct().ToList();

        var files = paths.Select(reader.ReadStrictly).OfType<SyntaxTree>().ToList();
        var siblings = sources.Where(File.Exists).SelectMany(SourceFolder.Siblings).Except(paths)
            .Select(reader.ReadIfSound).OfType<SyntaxTree>();

        List<SyntaxTree> all =
            [.. files, .. Siblings.WithoutCopies(files, siblings), CSharpSyntaxTree.ParseText(ImplicitUsings, Loose)];
        var usesPointers = files
            .SelectMany(static file => file.GetRoot().DescendantNodes(static node => node is not BlockSyntax))
            .Any(static node => node is PointerTypeSyntax or FunctionPointerTypeSyntax);

        var compilation = CSharpCompilation.Create(
            "Understudy.Extracted",
            all,
            DefaultReferences.Framework.Value.Values,
            Library.WithAllowUnsafe(usesPointers));

        return new(compilation) { Files = files.FindAll(static file => !SourceReader.IsOwnOutput(file)) };
    }
}
