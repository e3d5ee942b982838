using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>Each test precompiles a project's mocks, changes something, and then builds and runs it.</summary>
public class PrecompilationTests
{
    private const string Shop = """
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("UserProject")]

        public interface IStore { int Count(); string Find(int id); }
        public interface IBigStore : IStore;
        public interface IHub { IStore Store { get; } }
        public interface IRepo<T> { T Load(); }
        public abstract class Shape { public abstract int Area(); }
        public abstract class Guarded { protected internal abstract int Peek(); }
        internal interface IHidden { int Count(); }
        """;

    private const string Due = "Understudy.PrecompilationIsDue";

    private static readonly byte[] Library = Compile(Shop);

    [Theory]
    [InlineData("IStore.Mock()", "precompiled")]
    [InlineData("IRepo<Own>.Mock()", "precompiled")]
    [InlineData("Shape.Mock()", "precompiled")]
    [InlineData("IDisposable.Mock()", "precompiled")]
    [InlineData("IHub.Mock(MockMode.Auto).Store", "precompiled")]
    [InlineData("new MockContainer().Get<IStore>()", "precompiled")]
    [InlineData("IOwn.Mock()", "own")]
    [InlineData("IRepo<Task<Own>>.Mock()", "own")]
    [InlineData("IHidden.Mock()", "own")]
    [InlineData("Guarded.Mock()", "own")]
    [InlineData("AllOf<IStore, IDisposable>.Mock()", "precompiled")]
    [InlineData("AllOf<IStore, IOwn>.Mock()", "own")]
    [InlineData("AllOf<IStore, IHidden>.Mock()", "own")]
    [InlineData("AllOf<Guarded, IStore>.Mock()", "own")]
    public void A_mock_is_precompiled_if_another_assembly_could_hold_it(string mock, string home)
    {
        var code = $"return Home({mock});";

        Assert.Equal(home, RunAfterEdit(code, code));
    }

    [Theory]
    [InlineData("[Mock<IStore>] partial class Named;", "precompiled")]
    [InlineData("[Mock<IStore>] public partial class Named;", "own")]
    [InlineData(
        "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Friend\")] [Mock<IStore>] partial class Named;",
        "own")]
    public void A_mock_that_other_projects_can_see_stays_in_the_project(string declaration, string home)
    {
        const string code = """
            var store = new Named();
            store.When.Count().Returns(2);
            return $"{store.Count()} {Home(typeof(Named).BaseType!)}";
            """;

        Assert.Equal($"2 {home}", RunAfterEdit(code, code, declaration));
    }

    [Fact]
    public void A_first_use_of_a_member_compiles_only_its_mock_again() => Assert.Equal(
        "tea own precompiled",
        RunAfterEdit(
            "return $\"{IStore.Mock()} {Shape.Mock()}\";",
            """
            var store = IStore.Mock();
            store.When.Find(1).Returns("tea");
            return $"{store.Find(1)} {Home(store)} {Home(Shape.Mock())}";
            """));

    [Fact]
    public void A_further_control_on_the_mocked_type_keeps_the_mock() => Assert.Equal(
        "3 precompiled",
        RunAfterEdit(
            "IStore store = IStore.Mock(); store.When.Count().Returns(3); return null;",
            """
            IStore store = IStore.Mock();
            store.Reset();
            store.When.Count().Returns(3);
            return $"{store.Count()} {Home(store)}";
            """));

    [Fact]
    public void A_mock_that_returns_a_changed_mock_is_compiled_again_too() => Assert.Equal(
        "4 own",
        RunAfterEdit(
            "return IHub.Mock(MockMode.Auto).ToString();",
            """
            var hub = IHub.Mock(MockMode.Auto);
            hub.Store.When.Count().Returns(4);
            return $"{hub.Store.Count()} {Home(hub)}";
            """));

    [Fact]
    public void A_new_mock_of_a_base_type_does_not_take_the_place_of_a_precompiled_one() => Assert.Equal(
        "True precompiled own",
        RunAfterEdit(
            "return IBigStore.Mock().ToString();",
            "object big = IBigStore.Mock(); return $\"{big is IBigStore} {Home(big)} {Home(IStore.Mock())}\";"));

    [Fact]
    public void No_mock_is_reused_once_a_reference_has_changed_though_its_text_has_not()
    {
        const string code = "return Home(Shape.Mock());";

        Assert.Equal("own", RunAfterEdit(code, code, newLibrary: Compile(Shop + "public class Added;")));
    }

    [Fact]
    public void A_small_project_does_not_ask_for_precompilation() =>
        Assert.DoesNotContain(Due, TextOf(Project("return Home(IStore.Mock());", "", Library).Generate()));

    [Fact]
    public void Every_framework_interface_is_precompiled_when_the_project_asks_and_then_it_asks_no_more()
    {
        var factories = Sweep.FrameworkTypes().Where(type => type.TypeKind == TypeKind.Interface)
            .Select((type, i) => Sweep.Factory(type, $"Mock{i}", ""));
        var project = new UserProject($"public static class Entry {{ {string.Join('\n', factories)} }}") { IsBuild = true };

        var after = (project with { References = [project.Precompile().AsReference()] }).Generate();

        after.Emit();
        Assert.Contains(Due, TextOf(project.Generate()));
        Assert.DoesNotMatch($"{Due}|MockOf", TextOf(after));
    }

    private static string TextOf(GeneratedProject project) => string.Concat(project.Files);

    private static byte[] Compile(string library) => new UserProject(library) { Name = "Shop" }.Generate().Emit();

    private static UserProject Project(string code, string declarations, byte[] library) => new(
        declarations,
        $$"""
        public class Own;
        public interface IOwn { void Close(); }

        public static class Entry
        {
            public static string? Run() { {{code}} }

            private static string Home(object mock) =>
                (mock as Type ?? mock.GetType()).Assembly == typeof(Entry).Assembly ? "own" : "precompiled";
        }
        """)
    {
        IsBuild = true,
        References = [MetadataReference.CreateFromImage(library)],
    };

    private static object? RunAfterEdit(string before, string after, string declarations = "", byte[]? newLibrary = null)
    {
        var mocks = Project(before, declarations, Library).Precompile().Emit();
        var project = Project(after, declarations, newLibrary ?? Library);

        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(new MemoryStream(newLibrary ?? Library));
        context.LoadFromStream(new MemoryStream(mocks));

        return (project with { References = [.. project.References, MetadataReference.CreateFromImage(mocks)] })
            .Generate().Run(context);
    }
}
