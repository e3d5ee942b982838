using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>AndDoes</c> becomes <c>Does</c>.</summary>
internal sealed class AndDoesRule() : Rule(OldLibrary.NSubstitute, "ConfiguredCall.AndDoes")
{
    public override void Port(UseSite site)
    {
        var call = Specification.Before(site);
        if (site.Survey.SiteAt(site.Receiver)?.Arguments.Count > 1)
        {
            throw new UnportableException("AndDoes follows several results", "add Does to each step");
        }

        Specification.RequireSoleSetup(site, call);
        OutcomeText.RequireSynchronous(site, site.Arguments[0].Expression);
        CallInfo.Port(site, site.Arguments[0].Expression, call);
        site.Replace(site.Name, "Does");
    }
}
