using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>A build pays for a feature only where its syntax can need it, and older programs keep their meaning.</summary>
public class UsedFeaturesTests
{
    private const string Types = """
        public interface IStore { int Find(int id, string name); IMail Mail { get; } }
        public interface IMail { void Send(); }
        public interface IClock { int Now(); }
        [Mock<IClock>] partial class ClockMock;
        """;

    [Theory]
    [InlineData("var m = IStore.Mock(MockMode.Loose); m.When.Find(1, \"\"); IStore s = m; m.Received(1).Find(1, \"\");", "")]
    [InlineData("IStore.Mock().MatchByEquals().Reset(); _named.When.Now(); new HttpMock().When.Get(\"/\");", "")]
    [InlineData("_store.When.Find(1, \"\");", "MockOfIStore_Controls")]
    [InlineData("Action<IClock> f = (IClock c) => c.Received().Now();", "MockOfIClock_Controls")]
    [InlineData("foreach (var named in new[] { _store }) named.Reset();", "MockOfIClock_Controls MockOfIStore_Controls")]
    [InlineData("_ = IStore.Mock(MockMode.Auto);", "MockOfIMail")]
    [InlineData("void G(MockMode mode) => IStore.Mock(mode); G(0);", "MockOfIMail")]
    public void A_build_has_only_the_classes_that_it_can_need(string code, string extras)
    {
        var build = new UserProject(Types, $$"""
            class Test
            {
                IStore _store = IStore.Mock();
                ClockMock _named = new(), named = new();

                void F() { {{code}} }
            }
            """) { IsBuild = true }.Generate();
        var classes = build.Compilation.GetTypeByMetadataName("ClockMock")!.BaseType!.ContainingNamespace.GetTypeMembers()
            .Select(type => type.Name).Except(["MockOfIStore", "MockOfIStoreFactory", "MockOfIClock"]);

        Assert.NotEmpty(build.Emit());
        Assert.Equal(extras, string.Join(' ', classes.Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Other_extensions_with_the_names_of_controls_keep_their_calls(bool isBuild)
    {
        var other = new UserProject("""
            namespace Other;

            public static class Substitutes
            {
                public static string Received<T>(this T substitute) where T : class => "theirs";
                public static string Received<T>(this T substitute, int count) where T : class => "theirs";
                public static string When<T>(this T substitute, Action<T> call) where T : class => "theirs";
            }
            """) { Name = "NSubstitute" };

        var project = new UserProject(Types, """
            using Other;

            public static class Entry
            {
                static string Reset(this object anything) => "mine";

                public static object Run()
                {
                    IStore store = IStore.Mock();
                    store.When.Find(1, "").Returns(2);
                    store.Received(times: 0).Find(1, "");

                    return $"{store.Received()} {store.Received(1)} {store.When(_ => { })} {store.Reset()} {store.Find(1, "")}";
                }
            }
            """) { IsBuild = isBuild };

        Assert.Equal("theirs theirs theirs mine 2", project.RunWith(other));
    }

    [Fact]
    public void A_mock_from_another_project_is_controlled_through_its_type()
    {
        var library =
            new UserProject(Types, "[Mock<IStore>] public partial class StoreMock;") { Name = "Doubles", IsBuild = true };
        var project = new UserProject("""
            public static class Entry
            {
                public static object Run()
                {
                    IStore store = IStore.Mock();
                    store = new StoreMock(MockMode.Auto);
                    store.When.Find(Arg.Rest()).Returns(2);

                    return (store.Find(1, ""), store.Mail is IMock);
                }
            }
            """) { IsBuild = true };

        Assert.Equal((2, true), project.RunWith(library));
    }

    [Fact]
    public void Arguments_after_Rest_get_a_warning()
    {
        var project = new UserProject(Types, "class Test { void F() => IStore.Mock().Received().Find(Arg.Rest(), \"a\"); }");

        Assert.Equal("UND011", Assert.Single(project.Generate().GeneratorDiagnostics).Id);
    }
}
