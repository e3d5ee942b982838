using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Extraction.Tests.Support;

namespace Understudy.Extraction.Tests;

public class IncrementalTests
{
    private const string Source = """
        [assembly: Adapt(typeof(FileInfo), Factory = true)]
        [assembly: Adapt(typeof(DirectoryInfo))]
        [ExtractInterface] public partial class Billing { public int Total(int id) => 1; }
        """;

    [Theory]
    [InlineData("=> 1", "=> 2", 0)]
    [InlineData("[assembly: Adapt(typeof(FileInfo)", "\n\n[assembly: Adapt(typeof(FileInfo)", 0)]
    [InlineData("int id", "long id", 1)]
    public void An_edit_regenerates_only_what_it_changes(string before, string after, int regenerated)
    {
        var project = Scenario.Of(Source);
        var compilation = project.Compilation();
        var edited = compilation.ReplaceSyntaxTree(
            compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(Source.Replace(before, after), project.ParseOptions));

        var steps = project.Driver().RunGenerators(compilation).RunGenerators(edited).GetRunResult().Results[0]
            .TrackedSteps["ExtractedSources"].SelectMany(step => step.Outputs).ToList();

        Assert.Equal(3, steps.Count);
        Assert.Equal(regenerated, steps.Count(step => step.Reason != IncrementalStepRunReason.Cached));
    }
}
