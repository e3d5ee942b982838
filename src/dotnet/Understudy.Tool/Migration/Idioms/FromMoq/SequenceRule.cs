using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// <c>SetupSequence</c>. After its last step Moq returns the type's default, where Understudy repeats.
/// </summary>
internal sealed class SequenceRule() : Rule(OldLibrary.Moq, "*.SetupSequence", "ISetupSequentialAction.Pass")
{
    public override void Port(UseSite site)
    {
        if (site.Method.Name == "Pass")
        {
            site.Remove();
            return;
        }

        var result = Setup.Redirect(site, "When").Method.ReturnType;
        if (Setup.CallOf(site).Method.Parameters.Any(static parameter => parameter.RefKind == RefKind.Out))
        {
            throw new UnportableException("the sequence has an out argument", "set it in each step");
        }

        // A step without a result gives the default too, except where a loose mock has something better.
        var end = result switch
        {
            { IsValueType: true } => "",

            // What awaiting Moq's null does.
            _ when result.IsTask() => $".Throws<{site.Print(NullReference(site))}>()",
            IArrayTypeSymbol or { Name: "IEnumerable" or "IQueryable" } =>
                $".Returns(default({site.Print(result)}){site.Forgive})",
            _ => "",
        };

        var chain = (Setup.After(site).LastOrDefault() ?? site).Expression;
        if (end.Length > 0 && !chain.IsDiscarded(site.Model))
        {
            throw new UnportableException(
                "the sequence is continued elsewhere", "write one chain, with Then() between steps");
        }

        foreach (var step in site.Group.Sites.Where(step => IsStep(step) && Setup.Before(step) == site))
        {
            site.Append(step.Node, ".Then()", step.Node == chain ? end : "");
        }
    }

    private static bool IsStep(UseSite site) =>
        site.Symbol is IMethodSymbol { ReceiverType.Name: "ISetupSequentialResult" or "ISetupSequentialAction" };

    private static INamedTypeSymbol NullReference(UseSite site) =>
        site.Model.Compilation.GetTypeByMetadataName("System.NullReferenceException")!;
}
