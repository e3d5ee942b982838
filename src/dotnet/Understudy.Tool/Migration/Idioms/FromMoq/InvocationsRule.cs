using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Invocations</c>, to clear them or to count them.</summary>
internal sealed class InvocationsRule() : Rule(OldLibrary.Moq, "Mock.Invocations", "IInvocationList.Clear")
{
    public override void Port(UseSite site)
    {
        if (site.Symbol is IMethodSymbol)
        {
            var list = site.Survey.SiteAt(site.Receiver) is { Rule: InvocationsRule } direct
                ? direct
                : throw new UnportableException("the list of calls is kept in a variable", "use ResetCalls()");

            MockText.Control(site, list.Receiver, "ResetCalls");
        }
        else if (site.Survey.SiteAt(site.Expression.Next())?.Rule is not InvocationsRule)
        {
            MockText.Control(site, site.Receiver, "AllCalls");
        }
    }
}
