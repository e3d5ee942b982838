using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Callback</c> becomes <c>Does</c>.</summary>
internal sealed class CallbackRule() : Rule(OldLibrary.Moq, "*.Callback")
{
    public override void Port(UseSite site)
    {
        OutcomeText.RequireSynchronous(site, site.Arguments[0].Expression);
        Functions.Port(site, "Does");

        if (site.Survey.SiteAt(site.Receiver) is not { Symbol.Name: "Returns" or "ReturnsAsync" or "CallBase" } earlier)
        {
            return;
        }

        if (earlier.Arguments.Count == 0)
        {
            throw LateCallback.Refuse();
        }

        if (Functions.IsGiven(earlier))
        {
            LateCallback.Merge(earlier, site);
        }
    }
}
