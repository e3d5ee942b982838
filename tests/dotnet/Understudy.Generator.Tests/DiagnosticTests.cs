using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class DiagnosticTests
{
    private const string Library = """
        public interface IHalfPublic { internal void Hidden(); }
        public abstract class HalfPublic { internal abstract void Hidden(); }
        public abstract class HalfAbstract { public abstract int Value { get; internal set; } }
        public abstract class InternalConstructor { internal InternalConstructor() { } }
        """;

    private static readonly UserProject Project = new()
    {
        AllowUnsafe = false,
        References =
        [
            new UserProject(Library, "public unsafe interface IPointers { void F(int* p); }") { Name = "Library" }
                .Generate().AsReference(),
        ],
    };

    [Theory]
    [InlineData("UND001", "", "string.Mock", "is sealed. Mock an interface instead")]
    [InlineData("UND001", "", "File.Mock", "is static")]
    [InlineData("UND001", "", "DateTime.Mock", "is a value type")]
    [InlineData("UND001", "", "Enum.Mock", "cannot derive from")]
    [InlineData("UND001", "class Plain { public void F() { } }", "Plain.Mock", "has no virtual members")]
    [InlineData("UND001", "abstract class Closed { private Closed() { } }", "Closed.Mock", "no constructor")]
    [InlineData("UND001", "file interface ILocal;", "ILocal.Mock", "file-local")]
    [InlineData("UND002", "", "IPrivate.Mock", "Make it internal or public")]
    [InlineData("UND003", "", "IHalfPublic.Mock", "InternalsVisibleTo(\"UserProject\")")]
    [InlineData("UND003", "", "HalfPublic.Mock", "'HalfPublic.Hidden()' is not accessible")]
    [InlineData("UND003", "", "HalfAbstract.Mock", "'HalfAbstract.Value.set' is not accessible")]
    [InlineData("UND001", "", "InternalConstructor.Mock", "no constructor")]
    [InlineData("UND004", "", "IPointers.Mock", "<AllowUnsafeBlocks>")]
    [InlineData("UND005", "interface I { void F(__arglist); }", "I.Mock", "takes __arglist")]
    [InlineData("UND005", "interface I { ref Span<int> F(); }", "I.Mock", "by reference")]
    [InlineData("UND006", "interface I { Missing F(); }", "I.Mock", "'Missing' is not known")]
    [InlineData("UND006", "interface I : IMissing;", "I.Mock", "'IMissing' is not known")]
    [InlineData("UND006", "", "IElsewhere.Mock", "another source generator")]
    [InlineData("UND008", "", "T.Mock", "is a type parameter")]
    [InlineData("UND008", "", "AllOf<IList<T>, IDisposable>.Mock", "'T' is a type parameter")]
    [InlineData("UND016", "", "AllOf<Stream, IDisposable, TextReader>.Mock", "because of 'TextReader'")]
    [InlineData("UND016", "", "AllOf<IDisposable, Action>.Mock", "because of 'Action'")]
    [InlineData("UND001", "", "AllOf<string, IDisposable>.Mock", "is sealed")]
    [InlineData("UND003", "", "AllOf<IDisposable, IHalfPublic>.Mock", "InternalsVisibleTo")]
    [InlineData("UND010", "abstract class C(int id, string name = \"\");", "C.Mock", "Mock(int id, string name = \"\")")]
    public void What_cannot_be_mocked_is_reported_at_the_call_with_the_remedy(string id, string types, string call,
        string text) =>
        AssertReports(id, call, text, $$"""
            {{types}}
            class Test { private interface IPrivate; object F<T>() => {{call}}(); }
            """);

    [Theory]
    [InlineData("[Mock<IDisposable>] class M;", "add 'partial' to the declaration of 'M'")]
    [InlineData("class Outer { [Mock<IDisposable>] partial class M; }", "add 'partial' to the declaration of 'Outer'")]
    [InlineData("[Mock<IDisposable>] static partial class M;", "plain 'partial class'")]
    [InlineData("[Mock<IDisposable>] partial record M;", "plain 'partial class'")]
    [InlineData("record R { public virtual void F() { } } [Mock<R>] partial class M;", "plain 'partial record'")]
    [InlineData("[Mock<IDisposable>] file partial class M;", "Remove 'file'")]
    [InlineData("[Mock<IDisposable>] partial class M { int Calls; }", "'Calls' has the name of a control member")]
    [InlineData("[Mock<IDisposable>] partial class M(int seed);", ": this(MockMode.Strict)")]
    [InlineData("[Mock(typeof(IList<>))] partial class M;", "'M<T>'")]
    [InlineData("[Mock<Stream>] partial class M : Exception;", "Remove its base class")]
    [InlineData("abstract class C; [Mock<C>] public partial class M;", "Make it internal")]
    public void A_class_that_cannot_be_a_mock_is_reported_at_its_attribute(string source, string text) =>
        AssertReports("UND007", source.Split('[')[1].Split(']')[0], text, source);

    [Fact]
    public void A_missing_constructor_argument_does_not_give_a_mock_of_the_base_class() => AssertReports(
        "UND010",
        "Derived.Mock",
        "Mock(int id) or Mock(string name)",
        """
        abstract class Base;
        abstract class Derived : Base { protected Derived(int id) { } protected Derived(string name) { } }
        class Test { object[] All => [Base.Mock(), Derived.Mock(MockMode.Loose), Derived.Mock(MockMode.Loose, 1)]; }
        """);

    [Fact]
    public void Several_mock_attributes_on_a_class_are_refused()
    {
        var project = Project with { Sources = ["[Mock<IDisposable>, Mock(typeof(ICloneable))] partial class M;"] };

        Assert.Equal(["UND007", "UND007"], project.Generate().GeneratorDiagnostics.Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void An_older_language_version_is_named()
    {
        var project =
            Project with { Sources = ["[Mock<IDisposable>] partial class M;"], Language = LanguageVersion.CSharp13 };

        Assert.Equal("UND009", Assert.Single(project.Generate().GeneratorDiagnostics).Id);
    }

    [Fact]
    public void One_bad_request_does_not_stop_the_others()
    {
        var generated = new UserProject(
            "class Test { object[] All => [string.Mock(), IDisposable.Mock(), string.Mock()]; }").Generate();

        Assert.Equal(2, generated.GeneratorDiagnostics.Length);
        Assert.Contains(
            generated.Files, file => file.FilePath.EndsWith("MockOfIDisposable.Mock.g.cs", StringComparison.Ordinal));
    }

    [Fact]
    public void The_remedy_for_an_unsupported_member_works()
    {
        const string Source = """
            interface I { ref Span<int> F(); int G(); }
            [Mock<I>] partial class M { public ref Span<int> F() => throw new NotSupportedException(); }
            public static class Entry { public static int Run() => new M(MockMode.Loose).G(); }
            """;

        Assert.Equal(0, new UserProject(Source).Generate().Run());
    }

    [Theory]
    [InlineData("m.When.Act(1).Returns(1)", "CS1061")]
    [InlineData("m.When.Get(1).Returns(\"text\")", "CS1503")]
    [InlineData("m.When.Get(1).Returns(null)", "CS8625")]
    [InlineData("m.When.Get(\"text\")", "CS1503")]
    [InlineData("m.When.Get(Arg.Any<string>())", "CS1503")]
    [InlineData("m.When.Get(1, \"file\")", "CS1503")]
    [InlineData("m.When.Get(1).CallsBase()", "CS1061")]
    [InlineData("m.When.Get(1).Does((string id) => { })", "CS1661")]
    [InlineData("m.When.Put(new(), Arg.Any())", "CS0619")]
    public void A_setup_that_does_not_fit_the_member_does_not_compile_cleanly(string setup, string id)
    {
        var generated = new UserProject($$"""
            interface I { void Act(int id); Uri Get(int id); void Put(Random random, int count); }
            class Test { void F() { var m = I.Mock(); {{setup}}; } }
            """).Generate();

        Assert.Contains(
            id, generated.Compilation.GetDiagnostics(TestContext.Current.CancellationToken).Select(d => d.Id));
    }

    private static void AssertReports(string id, string at, string text, string source)
    {
        var diagnostic = Assert.Single((Project with { Sources = [source] }).Generate().GeneratorDiagnostics);
        var span = diagnostic.Location.SourceSpan;

        Assert.Equal((id, at), (diagnostic.Id, source.Substring(span.Start, span.Length)));
        Assert.Contains(text, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}
