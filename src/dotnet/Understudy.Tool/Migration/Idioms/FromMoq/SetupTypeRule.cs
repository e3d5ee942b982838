using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>A setup that is kept in a <c>var</c>. Understudy's setup types have no names to write.</summary>
internal sealed class SetupTypeRule() : Rule(
    OldLibrary.Moq,
    "ISetup",
    "ISetupGetter",
    "ISetupSequentialResult",
    "IReturnsResult",
    "IThrowsResult",
    "ICallbackResult",
    "IInvocationList")
{
    public override void Port(UseSite site)
    {
        if (site.Node is not TypeSyntax { IsVar: true })
        {
            throw new UnportableException($"the type {site.Idiom} has no counterpart", "use var, or Expectation");
        }
    }
}
