using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>InSequence(sequence).Setup(...)</c> becomes a stub that ends in <c>InSequence(sequence)</c>.</summary>
internal sealed class InSequenceRule()
    : Rule(OldLibrary.Moq, "MockSequenceHelper.InSequence", "MockSequence", "MockSequence.new")
{
    public override void Port(UseSite site)
    {
        switch (site.Node)
        {
            case TypeSyntax type:
                site.Replace(type, type.IsVar ? "var" : nameof(StubSequence));
                break;
            case BaseObjectCreationExpressionSyntax { Initializer: not null }:
                throw new UnportableException("the sequence is cyclic", "check the order with CallOrder.Verify");
            case ObjectCreationExpressionSyntax creation:
                site.Replace(creation.Type, nameof(StubSequence));
                break;
            case InvocationExpressionSyntax:
                PortTurn(site);
                break;
            default:
                break;
        }
    }

    private static void PortTurn(UseSite site)
    {
        if (site.Survey.SiteAt(site.Expression.Next()) is not { Rule: SetupRule } setup
            || InnerMocks.PathOf(setup, Setup.CallOf(setup).Mock) is not [])
        {
            throw new UnportableException("InSequence is not followed by a setup of its mock", "use CallOrder.Chain");
        }

        // Moq passes over a setup in a sequence when it verifies the mock, and yet counts its calls as checked.
        if (Setup.Has(site, "Mock.VerifyNoOtherCalls"))
        {
            throw new UnportableException("the sequence meets VerifyNoOtherCalls", "use Expect with CallOrder.Chain");
        }

        site.Remove();
        site.Append((Setup.After(setup).LastOrDefault() ?? setup).Node, ".InSequence", $"{site.Call.ArgumentList}");
        if (site.Model.GetSymbolInfo(site.Arguments[0].Expression).Symbol
            is not (ILocalSymbol or IFieldSymbol or IParameterSymbol)
            || !(Setup.After(setup).LastOrDefault() ?? setup).Expression.IsDiscarded(site.Model))
        {
            throw new UnportableException("the sequence is no variable, or its setup is kept", "use StubSequence");
        }
    }
}
