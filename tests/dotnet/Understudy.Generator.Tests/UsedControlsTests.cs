using Microsoft.CodeAnalysis;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>A build gets the controls that it names, an editor gets all, and named mocks share what they can.</summary>
public class UsedControlsTests
{
    private const string Store = """
        public interface IStore
        {
            int Find(int id);
            void Save(string text);
            string Name { get; set; }
            int this[int key] { get; }
        }
        """;

    [Theory]
    [InlineData("/* m.When.Find(1) */ _ = \"m.Calls.Find\";", "", "")]
    [InlineData("m.When.Find(1).Returns(2);", "Find", "")]
    [InlineData("m.Expect.SetName(\"a\"); _ = m?.When.Name;", "Name SetName", "")]
    [InlineData("m.When[1].Returns(2); m.Received(atLeast: 1).Save(\"a\");", "this[]", "Save")]
    [InlineData("_ = m.Calls.Find(1)[0].id; _ = m.Received()[1][0].key;", "", "Find this[]")]
    [InlineData("var when = m.When; when.Save(\"a\");", "Find Name Save this[]", "")]
    [InlineData("if (m is { Calls: var calls }) { _ = calls.Find(1)[0].id; }", "", "Find Name Save this[]")]
    public void A_build_generates_the_controls_that_the_code_can_reach(string code, string setups, string queries)
    {
        var project = new UserProject(Store, $"class Test {{ void F() {{ var m = IStore.Mock(); {code} }} }}");
        var build = (project with { IsBuild = true }).Generate();

        Assert.NotEmpty(build.Emit());
        Assert.Equal((setups, queries), (Controls(build, "Setups"), Controls(build, "Queries")));
        Assert.Equal("Find Name Save SetName this[]", Controls(project.Generate(), "Setups"));
    }

    [Theory]
    [InlineData("[Mock<IStore>] public partial class StoreMock;", true)]
    [InlineData("[Mock<IStore>] public partial class StoreMock { public int Seed; }", true)]
    [InlineData("[assembly: InternalsVisibleTo(\"Other\")] [Mock<IStore>] partial class StoreMock;", true)]
    [InlineData(
        "[assembly: InternalsVisibleTo(\"DynamicProxyGenAssembly2\")] [Mock<IStore>] partial class StoreMock;", false)]
    [InlineData("[Mock<IStore>] partial class StoreMock;", false)]
    public void A_mock_that_another_project_can_use_keeps_every_control(string declaration, bool keepsAll)
    {
        var build = new UserProject(Store, "using System.Runtime.CompilerServices;" + declaration) { IsBuild = true }
            .Generate();
        var mock = build.Compilation.GetTypeByMetadataName("StoreMock")!;
        var setups = mock.GetTypeMembers("Setups").Concat(mock.BaseType!.GetTypeMembers("Setups")).Single();

        Assert.NotEmpty(build.Emit());
        Assert.Equal(keepsAll, setups.MemberNames.Contains("Find"));
    }

    [Fact]
    public void Named_mocks_of_one_type_share_an_implementation_and_keep_their_nested_classes()
    {
        var build = new UserProject(Store, """
            public static partial class Entry
            {
                [Mock<IStore>] private sealed partial class First;
                [Mock<IStore>] private sealed partial class Second;

                static First.SaveSetup? Unused(Second.SaveCall call) => call.text is null ? null : default;

                public static object Run()
                {
                    var (first, second) = (new First(), new Second(MockMode.Loose));
                    First.FindSetup setup = first.When.Find(1).Returns(2);
                    IReadOnlyList<Second.FindCall> none = second.Calls.Find(1);

                    return (first.Find(1), second.Find(1), IStore.Mock(MockMode.Loose).Find(1), none.Count, $"{first}");
                }
            }
            """) { IsBuild = true }.Generate();

        Assert.Equal((2, 0, 0, 0, "mock of IStore"), build.Run());
        Assert.Single(build.Files, file => file.ToString().Contains("int Find(int id)", StringComparison.Ordinal));
    }

    private static string Controls(GeneratedProject project, string name) => string.Join(' ', project.Compilation
        .GetTypeByMetadataName($"Understudy.Generated.UserProject.MockOfIStore+{name}")!.GetMembers()
        .Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary })
        .Select(member => member.Name).Distinct().Order(StringComparer.Ordinal));
}
