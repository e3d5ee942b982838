using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

public class IncrementalTests
{
    private static readonly UserProject Project = new(
        """
        interface IStore { int Find(int id, params string[] tags); event Action Saved; }
        interface IMailer { void Send<T>(T text) where T : class; }
        class Unrelated { int F() => 1; }
        """,
        """
        [Mock<IMailer>] partial class MailerMock;
        class Test { object[] F() => [IStore.Mock(), Stream.Mock(), IList<int>.Mock()]; }
        """);

    [Theory]
    [InlineData(0, "F() => 1", "F() => 2")]
    [InlineData(0, "interface IStore", "// A comment that moves everything.\n\ninterface IStore")]
    [InlineData(1, "class Test {", "class Test { int _added;")]
    [InlineData(1, "[IStore.Mock(),", "[IList<string>.Mock(), Stream.Mock(), IStore.Mock(),")]
    public void An_unrelated_edit_regenerates_nothing(int file, string before, string after) =>
        Assert.Equal(0, OutputsRunAfter(file, before, after));

    [Theory]
    [InlineData(0, "int id", "long id")]
    [InlineData(0, "T : class", "T : struct")]
    public void An_edit_that_concerns_one_mock_regenerates_only_that_one(int file, string before, string after) =>
        Assert.Equal(1, OutputsRunAfter(file, before, after));

    [Fact]
    public void The_output_does_not_depend_on_the_order_of_files()
    {
        static string Output(UserProject project) => string.Concat(project.Generate().Files);

        Assert.Equal(Output(Project), Output(Project with { Sources = [.. Project.Sources.Reverse()] }));
    }

    private static int OutputsRunAfter(int file, string before, string after)
    {
        var compilation = Project.Compilation();
        var driver = Project.Driver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees[file];
        Assert.Contains(before, tree.ToString());

        var edited =
            CSharpSyntaxTree.ParseText(tree.ToString().Replace(before, after), Project.ParseOptions, tree.FilePath);
        var result = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results.Single();
        var reasons = result.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
            .Select(output => output.Reason).ToList();

        Assert.InRange(reasons.Count, 5, int.MaxValue);
        return reasons.Count(reason => reason != IncrementalStepRunReason.Cached);
    }
}
