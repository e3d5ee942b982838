using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class OlderTargetTests
{
    private const string Mocks = """
        [Mock<IDisposable>] partial class Named;
        class Tests { object[] Run() => [IDisposable.Mock(), IComparable.Mock(), new MockContainer().Get<ICloneable>()]; }
        """;

    private const string Assertions = "class Tests { void Run() { Require.True(true); Check.True(true); } }";

    private const string NamesakesOnly = """
        class Require { public static Require Mock() => null!; public void Check() => Require.Mock().Check(); }
        """;

    private static readonly string Fixture = UserProject.Metadata("Net8Fixture");

    private static readonly UserProject Net8 = new()
    {
        Platform =
        [
            .. File.ReadLines(Path.Join(Fixture, "references.txt")).Select(path => MetadataReference.CreateFromFile(path)),
        ],
    };

    [Fact]
    public async Task Mocks_spans_doubles_and_assertions_work_on_the_real_runtime()
    {
        var output = await Command.RunAsync(Path.Join(Fixture, "Understudy.Net8.Fixture"));

        Assert.StartsWith(".NET 8\n", output);
        Assert.Contains("City: expected \"Oslo\", got \"Bergen\"", output);
    }

    [Fact]
    public void Types_with_spans_and_ref_structs_compile_for_NET_8()
    {
        var source = """
            class Tests
            {
                object[] Run() =>
                [
                    Stream.Mock(), TextWriter.Mock(), ISpanFormattable.Mock(), System.Text.Encoder.Mock(),
                    System.Text.Json.Serialization.JsonConverter<int>.Mock(), Scan.Mock(),
                ];
            }

            delegate Span<T> Pick<T>(in Span<T> one, ref Span<T> other, params ReadOnlySpan<object?> rest);
            delegate void Scan(scoped Span<string?> words, out Span<int> counts);
            [Mock(typeof(Pick<>))] partial class PickMock<T>;
            """;

        Assert.NotEmpty((Net8 with { Sources = [source] }).Generate().Emit());
    }

    [Fact]
    public void On_NET_8_a_ref_struct_result_is_explained()
    {
        var project = Net8 with
        {
            Sources = ["ref struct Cursor; interface IText { Cursor Open(); } [Mock<IText>] partial class M;"],
        };

        Assert.Contains("only on .NET 9 or later", Assert.Single(project.Generate().GeneratorDiagnostics).ToString());
    }

    [Fact]
    public void A_referenced_copy_of_the_priority_attribute_does_not_clash_with_the_library_s()
    {
        var polyfill = Net8 with
        {
            Name = "Polyfill",
            Sources = ["namespace System.Runtime.CompilerServices; public class OverloadResolutionPriorityAttribute;"],
        };
        var project = Net8 with
        {
            Sources = ["interface IBag { void Put(List<int> items); } [Mock<IBag>] partial class M;"],
            References = [polyfill.Compilation().ToMetadataReference()],
        };

        var generated = project.Generate();

        Assert.NotEmpty(generated.Emit());
        Assert.Contains(generated.Files, file => file.ToString().Contains("[OverloadResolutionPriority("));
    }

    [Theory]
    [InlineData(8, Mocks, "UND009")]
    [InlineData(8, Assertions, "UND009")]
    [InlineData(8, NamesakesOnly, "")]
    [InlineData(10, Mocks, "UND009")]
    [InlineData(10, Assertions, "")]
    [InlineData(4, Mocks, "UND014")]
    [InlineData(4, Assertions, "UND014")]
    [InlineData(4, NamesakesOnly, "")]
    public void A_project_that_cannot_use_the_library_gets_one_error_if_it_tries(int runtime, string source, string error)
    {
        var project = runtime switch { 10 => new(), 8 => Net8, _ => Net8 with { Platform = [OldCoreLibrary()] } };

        var generated = (project with { Sources = [source], Language = LanguageVersion.CSharp12 }).Generate();

        Assert.Equal(error, string.Join(' ', generated.GeneratorDiagnostics.Select(diagnostic => diagnostic.Id)));

        // That is what makes the compiler stop, and not report each mock as missing.
        Assert.All(generated.GeneratorDiagnostics, diagnostic =>
            Assert.Contains(WellKnownDiagnosticTags.NotConfigurable, diagnostic.Descriptor.CustomTags));
    }

    private static CompilationReference OldCoreLibrary() => CSharpCompilation.Create(
        "mscorlib",
        [CSharpSyntaxTree.ParseText("namespace System { public class Object; public interface IDisposable; }")])
        .ToMetadataReference();
}
