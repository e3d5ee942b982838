using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>What no rule ports stays on Moq.</summary>
internal sealed class OtherRule() : Rule(OldLibrary.Moq, "*")
{
    public override void Link(UseSite site)
    {
        // A test that catches Moq's exception needs the mocks of its class to throw it.
        if ((site.Symbol as ITypeSymbol ?? site.Symbol!.ContainingType).Name == "MockException")
        {
            site.Survey.Origins.JoinNearby(site);
        }

        // A matcher of Moq's that no rule knows.
        foreach (var outer in site.Node.Ancestors().OfType<LambdaExpressionSyntax>()
            .Where(lambda => site.Model.GetTypeInfo(lambda).ConvertedType?.Name == "Expression")
            .Select(lambda => site.Survey.SiteAt(lambda.Parent?.Parent?.Parent)).OfType<UseSite>())
        {
            site.Join(outer.Node);
        }
    }

    public override void Port(UseSite site) =>
        throw new UnportableException($"{site.Idiom} is not ported", Form(site));

    private static string Form(UseSite site) => site.Symbol!.Name switch
    {
        "Cyclic" => "check the order with CallOrder.Verify",
        "When" => "test the condition inside Returns",
        "DefaultValue" or "Mock" => "use MockMode.Auto",
        "MockException" => "catch UnderstudyException",
        _ when site.Idiom.StartsWith("IInvocation", StringComparison.Ordinal) => "read the typed Calls of the member",
        _ => "see the table in docs/dotnet/from-moq-nsubstitute.md",
    };
}
