using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class ProjectTests
{
    [Fact]
    public void Two_projects_that_share_their_internals_can_mock_the_same_types()
    {
        var first = new UserProject("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Second.Tests")]
            interface IStore { int Find(int id); }
            abstract class Base { internal abstract int F(); protected internal abstract int G(); }
            [Mock<IStore>] partial class StoreMock;
            static class Fixtures { public static object[] All => [IStore.Mock(), IList<int>.Mock(), Base.Mock()]; }
            """) { Name = "First.Tests" };

        var second = new UserProject("""
            class Test
            {
                object[] F() =>
                    [IStore.Mock().When.Find(1), IList<int>.Mock(), Base.Mock().When.F(), new StoreMock().When.Find(1)];
            }
            """) { Name = "Second.Tests", References = [first.Generate().AsReference()] };

        Assert.NotEmpty(second.Generate().Emit());
    }

    [Fact]
    public void The_compiler_spends_no_null_analysis_on_a_mock()
    {
        var project = new UserProject(
            "interface IStore { void Save(string name); } class Test { object F(string name) => (name, IStore.Mock()); }")
            .Generate();
        var mock = project.Files.Single(file => file.FilePath.EndsWith(".Mock.g.cs", StringComparison.Ordinal));

        Assert.Equal(NullableFlowState.NotNull, StateOfName(project.Compilation.SyntaxTrees.First()));
        Assert.Equal(NullableFlowState.None, StateOfName(mock));

        NullableFlowState StateOfName(SyntaxTree file)
        {
            var use = file.GetRoot().DescendantNodes().OfType<ArgumentSyntax>().First(each => $"{each}" == "name");
            return project.Compilation.GetSemanticModel(file).GetTypeInfo(use.Expression).Nullability.FlowState;
        }
    }

    [Fact]
    public void A_variable_with_the_name_of_a_type_asks_for_no_mock()
    {
        var project = new UserProject("""
            sealed class Stage;
            class Actor { public int Mock() => 1; }
            class Test { int F(Actor Stage) => Stage.Mock(); }
            """).Generate();

        Assert.Empty(project.GeneratorDiagnostics);
        Assert.DoesNotContain(project.Files, file => file.FilePath.EndsWith(".Mock.g.cs", StringComparison.Ordinal));
    }

    [Fact]
    public void Another_assembly_can_call_a_ported_mock_through_dynamic()
    {
        var library = new UserProject("""
            public interface IFormat<T> { string Write(T value); }
            public static class Caller { public static string Call(dynamic format) => format.Write(1); }
            """) { Name = "Library" };
        var tests = new UserProject("""
            interface IOwn { void Run(); }
            public static class Entry
            {
                public static object Run()
                {
                    var format = IFormat<int>.Mock().LikeMoq();
                    format.When.Write(1).Returns("one");
                    return (Caller.Call(format), IOwn.Mock().GetType().IsPublic);
                }
            }
            """);

        Assert.Equal(("one", false), tests.RunWith(library));
    }

    [Fact]
    public void Other_mocks_are_hidden_from_code_that_scans_for_public_classes()
    {
        var project = new UserProject(
            "public static class Entry { public static object Run() => IDisposable.Mock().GetType().IsPublic; }");

        Assert.Equal(false, project.Generate().Run());
    }

    [Fact]
    public void A_public_mock_is_usable_from_a_project_that_sees_no_internals()
    {
        var shared = new UserProject(
            "public interface IStore { int Find(int id); } [Mock<IStore>] public partial class StoreMock;")
        {
            Name = "Shared",
        };
        var user = new UserProject(
            "class Test { int F(StoreMock m) => m.When.Find(1).Returns(2).CallCount + m.Calls.Find(1)[0].id; }")
        {
            References = [shared.Generate().AsReference()],
        };

        Assert.NotEmpty(user.Generate().Emit());
    }

    [Fact]
    public void Virtual_members_with_pointers_keep_their_bodies_where_unsafe_code_is_off()
    {
        var project =
            new UserProject("class Test { object F() => System.Text.Encoding.Mock(); }") { AllowUnsafe = false };

        Assert.NotEmpty(project.Generate().Emit());
    }

    [Fact]
    public void Parameters_that_another_language_named_alike_are_told_apart()
    {
        // C# cannot declare them, so the names are made equal in the compiled library.
        var image = new UserProject("public interface I { int F(int firstName, int otherName, int arg1); }")
        {
            Name = "Library",
        }.Generate().Emit();
        "firstName"u8.CopyTo(image.AsSpan(image.AsSpan().IndexOf("otherName"u8)));

        var project = new UserProject("class Test { int F() => I.Mock().Calls.F(1, 2, 3)[0].arg12; }")
        {
            References = [MetadataReference.CreateFromImage(image)],
        };

        Assert.NotEmpty(project.Generate().Emit());
    }

    [Fact]
    public void Half_typed_code_never_crashes_the_generator()
    {
        var random = new Random(1);

        foreach (var text in AwkwardTypeTests.Sources)
        {
            var tokens = SyntaxFactory.ParseTokens(text).Where(token => token.Span.Length > 0).ToList();
            for (var i = 0; i < 6; i++)
            {
                var removed = tokens[random.Next(tokens.Count)].Span;
                var broken = text.Remove(removed.Start, removed.Length);

                var crashes = new UserProject(broken).Generate().GeneratorDiagnostics.Where(IsCrash).ToList();

                Assert.True(crashes.Count == 0,
                    $"{crashes.FirstOrDefault()?.Descriptor.Description}{crashes.FirstOrDefault()}\n{broken}");
            }
        }
    }

    private static bool IsCrash(Diagnostic diagnostic) => !diagnostic.Id.StartsWith("UND", StringComparison.Ordinal);
}
