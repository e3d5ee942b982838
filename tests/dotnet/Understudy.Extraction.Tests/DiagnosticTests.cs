using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Extraction.Tests.Support;
using static Understudy.Extraction.Tests.Support.Scenario;

namespace Understudy.Extraction.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("[ExtractInterface] static partial class A;", "UND101", "use [assembly: Adapt")]
    [InlineData("[ExtractInterface] file partial class A;", "UND101", "remove 'file'")]
    [InlineData("[assembly: Adapt(typeof(IDisposable))]", "UND101", "already an interface")]
    [InlineData("[assembly: Adapt(typeof(int[]))]", "UND101", "name a class")]
    [InlineData("[assembly: Adapt(null)]", "UND101", "not a known type")]
    [InlineData("[assembly: Adapt(typeof(Span<>))]", "UND101", "ref struct")]
    [InlineData("[assembly: Adapt(typeof(Stream), Factory = true)]", "UND101", "is abstract")]
    [InlineData("[assembly: Adapt(typeof(File), Factory = true)]", "UND101", "static members")]
    [InlineData("[ExtractInterface] class A;", "UND102", "add 'partial' to the declaration of 'A'")]
    [InlineData("class B { [ExtractInterface] partial class A; }", "UND102", "declaration of 'B'")]
    [InlineData("[ExtractInterface(Name = \"I { } class X\")] partial class A;", "UND103", "not a valid type name")]
    [InlineData("[assembly: Adapt(typeof(File), Namespace = \"A;\\nB\")]", "UND103",
        "\"A;\\nB\" is not a valid namespace")]
    [InlineData("[ExtractInterface] partial class A; interface IA;", "UND104", "'IA' already exists")]
    [InlineData("[ExtractInterface(Name = \"A\")] partial class A;", "UND104", "'A' already exists")]
    [InlineData("[assembly: Adapt(typeof(Timer))] [assembly: Adapt(typeof(System.Timers.Timer))]", "UND104",
        "also generated for")]
    [InlineData("[assembly: Adapt(typeof(File), Exclude = [\"Exsits\"])]", "UND105", "did you mean Exists?")]
    [InlineData("[assembly: Adapt(typeof(DateTime), Include = [\"UtcNow\"])]", "UND105", "it is static")]
    [InlineData("[assembly: Adapt(typeof(A))] public class A { public int X { get; init; } }", "UND106",
        "while the object is created")]
    [InlineData("[assembly: Adapt(typeof(A))] public class A { public void M(__arglist) { } }", "UND106", "__arglist")]
    [InlineData("[assembly: Adapt(typeof(A), Factory = true)] public class A { public required int X; }", "UND106",
        "required members")]
    [InlineData("[assembly: Adapt(typeof(A), Static = true)] public class A { public static A operator -(A a) => a; }",
        "UND106", "operator")]
    [InlineData("[ExtractInterface(Public = true)] partial class A { public A M() => this; }", "UND106",
        "less accessible")]
    [InlineData("[assembly: Adapt(typeof(Buffer), Include = [\"MemoryCopy\"])]", "UND107", "AllowUnsafeBlocks")]
    public void A_problem_is_reported_at_the_attribute_and_the_rest_compiles(string source, string id, string words)
    {
        var project = (Of(source) with { AllowUnsafe = false }).Generate();

        Assert.NotEmpty(project.Messages());
        Assert.All(project.Messages(), message => Assert.StartsWith(id, message));
        Assert.Contains(words, project.Messages()[0]);
        Assert.Matches(
            @"^(Adapt|ExtractInterface)", source[project.GeneratorDiagnostics[0].Location.SourceSpan.Start..]);
        Assert.Equal("", project.CompilerProblems());
    }

    [Fact]
    public void A_string_handler_that_needs_the_object_gives_way_to_the_string_overload() => Assert.Equal("a1", Run(
        "[assembly: Adapt(typeof(System.Text.StringBuilder))]",
        "IStringBuilder text = new StringBuilderAdapter(new()); return text.Append($\"a{1}\").ToString();"));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "UND109")]
    [InlineData(LanguageVersion.CSharp10, "")]
    public void Extraction_needs_only_CSharp_10(LanguageVersion version, string expected)
    {
        var project = Of() with { Language = version };
        var source = CSharpSyntaxTree.ParseText(
            """
            using Understudy;

            [assembly: Adapt(typeof(System.IO.DirectoryInfo))]
            [assembly: Adapt(typeof(System.IO.FileInfo))]
            [assembly: Adapt(typeof(System.IO.Path))]
            [assembly: Adapt(typeof(System.Activator))]
            [assembly: Adapt(typeof(System.Diagnostics.Debug))]
            [assembly: Adapt(typeof(System.Threading.Volatile))]
            """,
            project.ParseOptions);
        var compilation =
            CSharpCompilation.Create("App", [source], UserProject.Framework, new(OutputKind.DynamicallyLinkedLibrary));

        project.Driver().RunGeneratorsAndUpdateCompilation(compilation, out var output, out var diagnostics);

        Assert.Equal(expected, string.Concat(diagnostics.Select(found => found.Id).Distinct()));
        Assert.DoesNotContain(output.GetDiagnostics(), found => found.Severity >= DiagnosticSeverity.Warning);
    }

    [Theory]
    [InlineData("[assembly: Adapt(typeof(Missing))]")]
    [InlineData("[assembly: Adapt]")]
    [InlineData("[assembly: Adapt(typeof(File), Include = [null, 1], Name = 2)]")]
    [InlineData(
        """
        [ExtractInterface] partial class A : A { public void M(int , Missing = ) public int { get; } public event ; }
        """)]
    [InlineData("[ExtractInterface] partial class { public int this[] { } public int P { } }")]
    [InlineData("[assembly: Adapt(typeof(A))] public class A { public int P { } }")]
    [InlineData("[ExtractInterface] partial interface IA;")]
    public void Half_typed_code_does_not_crash_the_generator(string source) =>
        Assert.DoesNotContain(
            Of(source).Generate().Messages(), message => !message.StartsWith("UND", StringComparison.Ordinal));
}
