using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Understudy.CompilerServices;
using Understudy.Rewriter;

namespace Understudy.Patching.Tests.Building;

/// <summary>
/// Compiles a library and its tests into a folder, and takes them through the rewriter as a build would.
/// </summary>
internal sealed class Workshop : IDisposable, IBuildEngine
{
    private readonly string _root = Directory.CreateTempSubdirectory("understudy-").FullName;

    public static MetadataReference Package { get; } = UserProject.ReferenceTo(typeof(PatchedType));

    /// <summary>The errors and warnings so far.</summary>
    public List<string> Problems { get; } = [];

    bool IBuildEngine.ContinueOnError => false;

    int IBuildEngine.LineNumberOfTaskNode => 0;

    int IBuildEngine.ColumnNumberOfTaskNode => 0;

    string IBuildEngine.ProjectFileOfTaskNode => "Tests.csproj";

    public string At(string path) => Path.Join(_root, path);

    public void CompileLibrary(
        Compilation library, DebugInformationFormat? symbols = DebugInformationFormat.PortablePdb) =>
        Emit(library, "shop/Shop", symbols);

    public void CompileTests(string source)
    {
        var tests = new UserProject(source)
        {
            Name = "Tests",
            IsBuild = true,
            References = [Package, MetadataReference.CreateFromImage(File.ReadAllBytes(At("shop/Shop.dll")))],
        }.Generate();

        Assert.Empty(tests.GeneratorDiagnostics);
        Emit(tests.Compilation, "obj/Tests", DebugInformationFormat.PortablePdb);
    }

    /// <summary>Fills the output folder, and returns the names of the rewritten files.</summary>
    public string[] Rewrite(string output = "bin", params string[] others)
    {
        var library = Directory.GetFiles(At("shop"), "Shop.*");
        var task = new RewritePatchedCalls
        {
            BuildEngine = this,
            Assembly = At("obj/Tests.dll"),
            CopiedFiles = [.. library.Select(path =>
                new TaskItem(path, new Dictionary<string, string> { ["ReferenceSourceTarget"] = "ProjectReference" }))],
            References = [.. UserProject.Framework.Select(reference => reference.Display!), typeof(TestScope)
                .Assembly.Location],
            OtherAssemblies = others,
            WorkFolder = At("obj/patched"),
            OutputFolder = At(output),
        };

        if (task.Execute())
        {
            Directory.CreateDirectory(At(output));
            library.Concat(Directory.GetFiles(At("obj"))).Concat(task.Rewritten.Select(item => item.ItemSpec))
                .Concat(task.Reports)
                .Where(path => Path.GetDirectoryName(path) != At(output)).ToList()
                .ForEach(path => File.Copy(path, At($"{output}/{Path.GetFileName(path)}"), overwrite: true));
        }

        return [.. task.Rewritten.Select(item => Path.GetFileName(item.ItemSpec)).Order()];
    }

    public Assembly Load(string name, string output = "bin") => new Output(At(output)).LoadFromAssemblyName(new(name));

    /// <summary>Returns what the tests' <c>Entry.Run()</c> does, in a scope.</summary>
    public object? Run(string output = "bin")
    {
        using var scope = TestScope.Begin();

        return Load("Tests", output)
            .GetType("Entry")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    /// <summary>Has the runtime load every type and compile every method, which fails on bad metadata or IL.</summary>
    public static int CompileEveryMethod(Assembly assembly)
    {
        const BindingFlags All = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
            | BindingFlags.Static | BindingFlags.Instance;

        var methods = assembly.GetTypes().SelectMany(type => type.GetMembers(All)).OfType<MethodBase>()
            .Where(method => !method.ContainsGenericParameters && method.GetMethodBody() is not null).ToList();
        methods.ForEach(method => RuntimeHelpers.PrepareMethod(method.MethodHandle));

        return methods.Count;
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);

    void IBuildEngine.LogErrorEvent(BuildErrorEventArgs e) => Problems.Add($"error {e.Code}: {e.Message}");

    void IBuildEngine.LogWarningEvent(BuildWarningEventArgs e) => Problems.Add($"warning {e.Code}: {e.Message}");

    void IBuildEngine.LogMessageEvent(BuildMessageEventArgs e) =>
        TestContext.Current.TestOutputHelper?.WriteLine($"{e.Message}");

    void IBuildEngine.LogCustomEvent(CustomBuildEventArgs e) => throw new NotSupportedException();

    bool IBuildEngine.BuildProjectFile(string file, string[] targets, IDictionary properties, IDictionary outputs) =>
        throw new NotSupportedException();

    private void Emit(Compilation compilation, string stem, DebugInformationFormat? symbols)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(stem))!);
        using var image = File.Create(At(stem + ".dll"));
        using var file = symbols == DebugInformationFormat.PortablePdb ? File.Create(At(stem + ".pdb")) : null;

        // Symbols need to know how the sources were encoded.
        var encoded = compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(compilation.SyntaxTrees.Cast<CSharpSyntaxTree>()
            .Select(tree => CSharpSyntaxTree.Create(tree.GetRoot(), tree.Options, tree.FilePath, Encoding.UTF8)));
        var result =
            encoded.Emit(image, file, options: symbols is { } format ? new(debugInformationFormat: format) : null);

        Assert.True(result.Success,
            string.Join('\n', result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)
                .Take(20)
                .Select(each => $"{each}\n"
                    + each.Location.SourceTree?.GetText().Lines.GetLineFromPosition(each.Location.SourceSpan.Start))));
    }

    private sealed class Output(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            Path.Join(folder, name.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
