using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Callback</c> becomes <c>Does</c>.</summary>
internal sealed class CallbackRule() : Rule(Library.Moq, "*.Callback")
{
    public override void Port(Site site)
    {
        if (site.Survey.SiteAt(site.Receiver) is { Symbol.Name: "Returns" or "ReturnsAsync" or "CallBase" } earlier
            && (earlier.Arguments.Count == 0 || Functions.IsGiven(earlier)))
        {
            throw new UnportableException(
                "this callback runs after the result is computed, and Does runs before",
                "do both in the function of Returns");
        }

        Outcomes.RequireSynchronous(site, site.Arguments[0].Expression);
        Functions.Port(site, "Does");
    }
}
