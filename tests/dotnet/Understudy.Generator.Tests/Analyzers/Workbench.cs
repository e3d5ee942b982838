using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Understudy.Analyzers;
using Understudy.CodeFixes;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests.Analyzers;

/// <summary>Puts all cases in one project, a file each, and analyzes, fixes and compiles that once.</summary>
public sealed class Workbench : IAsyncLifetime
{
    private const string Tested = """
        public class Dispatcher { public void Handle(object message) { } }
        """;

    private const string Shared = """
        public enum Status { Open, Paid }
        public record Order(int Id, Status Status = Status.Open) { public int ExpectedDays => Id; }
        public sealed class FactAttribute : Attribute;

        public interface IStore
        {
            int Next();
            string Name { get; }
            void Send(string to);
            void Log(object entry);
            void Put(Order order);
            Order? Find(int id);
            Task<Order?> FindAsync(int id);
            Task SaveAsync();
            bool TryTake(string key, out string? value);
            bool TryRead(out int number);
            bool TryRead(out long number);
            int Returns(int value);
        }

        public interface IInbox { void Received(int id); int Begin(); IStore Calls { get; } }

        public class Fixture
        {
            protected readonly StoreMock store = new(MockMode.Loose);
            protected readonly List<string> names = [];
            protected int count = 2;
            protected string text = "tea";
            protected Task? Pending { get; set; } = Task.CompletedTask;
            protected static TimeSpan Soon => TimeSpan.FromMilliseconds(20);
            protected static Task<string?> LoadAsync() => Task.FromResult<string?>(null);
            protected static ValueTask<string?> PeekAsync() => default;
        }

        [Mock<IStore>] public partial class StoreMock;

        [Mock<IStore>] public partial class PatchOfStore;
        public class Patchable { public static PatchOfStore Patch() => new(); }
        public class Disk : Patchable;
        public class Clock : Patchable;
        public class Mail : Patchable;
        public class Tyre { public static StoreMock Patch() => new(); }

        // Controls as extensions of the mocked type, whatever their classes are called.
        public interface IBell { void Ring(); }

        public static class BellControls
        {
            extension(IBell bell)
            {
                public Version When => new();
                public Version Expect => new();
                public Version Received(int times) => new();
            }
        }

        // The shapes of other libraries' APIs.
        namespace Moq
        {
            public static class It
            {
                public static T IsAny<T>() => default!;
                public static T Is<T>(System.Linq.Expressions.Expression<Func<T, bool>> test) => default!;
                public static T IsIn<T>(params T[] values) => default!;
            }
        }

        public class Services : Dictionary<Type, object?>
        {
            public T Get<T>() => (T)this[typeof(T)]!;
            public List<T> RegisterInstance<T>(T instance) { this[typeof(T)] = instance; return []; }
            public void Keyed<TKey, T>(TKey key, T instance) => this[typeof(T)] = instance;
        }

        public static class Registrations
        {
            public static Services AddSingleton<T>(this Services all, T one) where T : class => all.AddScoped(_ => one);
            public static Services AddScoped<T>(this Services all, Func<Services, T> make)
            {
                all[typeof(T)] = make(all);
                return all;
            }

            public static void As<T>(this object registration) { }
            public static void Touch<T>(this T value) { }
            public static T Same<T>(T value) => value;
            public static void Pair<T>(T one, T other) { }
            public static void Use<T>(T store) where T : IStore { }
        }

        namespace FakeItEasy { public static class A<T> { public static T Ignored => default!; } }

        namespace Other
        {
            public static class Require
            {
                public static void Equal(int a, int b) { }
                public static void NotNull(object a) { }
            }

            public static class TestScope { public static int Begin() => 0; }
            public static class Assert { public static T Single<T>(IEnumerable<T> all) => all.Single(); }
            public static class Fluent { public static void ShouldNotBeNull(this object value) { } }
            public static class Endings { public static void Finish(this IDisposable scope) => scope.Dispose(); }
        }
        """;

    private const string NSubstitute = """
        namespace NSubstitute;
        public static class Arg { public static T Any<T>() => default!; public static T Is<T>(T value) => default!; }
        public static class Extensions { public static T Received<T>(this T substitute) => substitute; }
        """;

    private const string Adapter = "public abstract class Spec : SpecBase;";

    private static readonly MisuseFixProvider Provider = new();

    private readonly AdhocWorkspace _workspace = new();
    private readonly List<DocumentId> _files = [];
    private Project _written = null!;
    private Project _fixed = null!;
    private ImmutableArray<Diagnostic> _warnings;
    private ImmutableArray<Diagnostic> _warningsLeft;
    private Lazy<Assembly> _assembly = null!;

    internal static IReadOnlyList<Case> Cases { get; } =
        [.. ScopeCases.All, .. MockCases.All, .. AssertionCases.All, .. TimingCases.All];

    public async ValueTask InitializeAsync()
    {
        _written = CreateProject();
        _warnings = await AnalyzeAsync(_written);
        _fixed = _written;

        // Each file has warnings of one rule, so those of the next rule keep their places.
        foreach (var rule in Provider.FixableDiagnosticIds)
        {
            var file = _fixed.GetDocument(_files[0])!;
            var context = new FixAllContext(
                file, Provider, FixAllScope.Project, rule, [rule], new Found(_warnings), default);
            var action = await Provider.GetFixAllProvider().GetFixAsync(context);
            _fixed = (await SolutionAfterAsync(action!)).GetProject(_fixed.Id)!;
        }

        _warningsLeft = await AnalyzeAsync(_fixed);
        var compilation = (await _fixed.GetCompilationAsync())!;
        _assembly = new(() => Load(compilation));
    }

    public ValueTask DisposeAsync()
    {
        _workspace.Dispose();
        return default;
    }

    internal IEnumerable<Diagnostic> Warnings(int number) => In(_warnings, _written.GetDocument(_files[number])!);

    internal IEnumerable<Diagnostic> WarningsLeft(int number) =>
        In(_warningsLeft, _written.GetDocument(_files[number])!);

    internal async Task<string> AfterFixAllAsync(int number) =>
        (await _fixed.GetDocument(_files[number])!.GetTextAsync()).ToString();

    /// <summary>The text after each fix that an editor would offer for one warning.</summary>
    internal async Task<List<string>> AfterEachFixAsync(int number, Diagnostic warning)
    {
        List<CodeAction> actions = [];
        await Provider.RegisterCodeFixesAsync(
            new(_written.GetDocument(_files[number])!, warning, (action, _) => actions.Add(action), default));

        List<string> texts = [];
        foreach (var action in actions)
        {
            texts.Add((await (await SolutionAfterAsync(action)).GetDocument(_files[number])!.GetTextAsync()).ToString());
        }

        return texts;
    }

    /// <summary>Runs the test as it is after its fixes.</summary>
    internal Task<IsolatedRun> RunAsync(int number)
    {
        var type = _assembly.Value.GetType($"Case{number}")!;

        return IsolatedRun.OfAsync(() => type.GetMethod("Run")!
            .Invoke(Activator.CreateInstance(type), BindingFlags.DoNotWrapExceptions, null, null, null) as Task
            ?? Task.CompletedTask);
    }

    private static MetadataReference Reference(string name, string source)
    {
        var compilation = new UserProject(source) { Name = name }.Compilation();

        // The last tree holds the global usings, which would import the library.
        var alone = compilation.RemoveSyntaxTrees(compilation.SyntaxTrees[^1]).WithReferences(UserProject.Framework);
        return new GeneratedProject(alone, [], []).AsReference();
    }

    private static Assembly Load(Compilation compilation)
    {
        var lenient =
            compilation.WithOptions(compilation.Options.WithGeneralDiagnosticOption(ReportDiagnostic.Suppress));
        var context = new AssemblyLoadContext(null);

        return context.LoadFromStream(new MemoryStream(new GeneratedProject(lenient, [], []).Emit()));
    }

    private static IEnumerable<Diagnostic> In(IEnumerable<Diagnostic> diagnostics, Document file) => diagnostics
        .Where(diagnostic => diagnostic.Location.SourceTree?.FilePath == file.FilePath)
        .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);

    private static async Task<Solution> SolutionAfterAsync(CodeAction action) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

    private static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Project project)
    {
        var diagnostics = await (await project.GetCompilationAsync())!.WithAnalyzers([new MisuseAnalyzer()])
            .GetAllDiagnosticsAsync();
        var broken = diagnostics.Where(each => each is { Severity: DiagnosticSeverity.Error } or { Id: "AD0001" });

        Assert.True(!broken.Any(), string.Join('\n', broken.Select(each => $"{each}\n{each.Location.SourceTree}")));

        return [.. diagnostics.Where(diagnostic => diagnostic.Id.StartsWith("UND", StringComparison.Ordinal))];
    }

    private Project CreateProject()
    {
        var user = new UserProject([.. Cases.Select((each, i) => Case.Unmark(each.Source(i, each.Code)).Text), Shared])
        {
            References =
            [
                Reference("Tested", Tested),
                Reference("NSubstitute", NSubstitute),
                new GeneratedProject(new UserProject(Adapter) { Name = "Understudy.Xunit" }.Compilation(), [], [])
                    .AsReference(),
            ],
        };

        var compilation = user.Compilation();
        var project = _workspace.AddProject("Cases", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options)
            .WithParseOptions(user.ParseOptions)
            .WithMetadataReferences(compilation.References)
            .AddAnalyzerReference(new GeneratorReference());

        foreach (var tree in compilation.SyntaxTrees)
        {
            var file = project.AddDocument(tree.FilePath, tree.GetText(), filePath: tree.FilePath);
            _files.Add(file.Id);
            project = file.Project;
        }

        return project;
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new UnderstudyGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(UnderstudyGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;

        public override ImmutableArray<ISourceGenerator> GetGeneratorsForAllLanguages() => _generators;
    }

    private sealed class Found(ImmutableArray<Diagnostic> warnings) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken token) =>
            Task.FromResult<IEnumerable<Diagnostic>>(warnings);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document file, CancellationToken token) =>
            Task.FromResult(In(warnings, file));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken token) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
