using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>SetupSequence</c>. After its last step Moq returns the type's default, where Understudy repeats.</summary>
internal sealed class SequenceRule() : Rule(Library.Moq, "*.SetupSequence", "ISetupSequentialAction.Pass")
{
    public override void Port(Site site)
    {
        if (site.Method.Name == "Pass")
        {
            site.Remove();
            return;
        }

        var result = Setup.Redirect(site, "When").Method.ReturnType;
        var steps = Setup.After(site);
        if (steps is not [.., var last] || !last.Expression.IsDiscarded(site.Model))
        {
            throw new UnportableException("the sequence is continued elsewhere", "write one chain, with Then() between steps");
        }

        if (Setup.CallOf(site).Method.Parameters.Any(static parameter => parameter.RefKind == RefKind.Out))
        {
            throw new UnportableException("the sequence has an out argument", "set it in each step");
        }

        steps[..^1].ForEach(step => site.Append(step.Node, ".Then()"));
        site.Append(last.Node, result switch
        {
            { IsValueType: true } => ".Then()",

            // What awaiting Moq's null does.
            _ when result.IsTask() => $".Then().Throws<{site.Print(NullReference(site))}>()",
            _ => $".Then().Returns(default({site.Print(result)}){site.Forgive})",
        });
    }

    private static INamedTypeSymbol NullReference(Site site) =>
        site.Model.Compilation.GetTypeByMetadataName("System.NullReferenceException")!;
}
