using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Throws</c> and <c>ThrowsAsync</c>.</summary>
internal sealed class ThrowsRule() : Rule(Library.Moq, "*.Throws", "*.ThrowsAsync")
{
    public override void Port(Site site)
    {
        var name = site.Method.Name == "Throws" ? Outcomes.Throws(Setup.CallOf(Setup.Before(site))) : "Throws";

        if (site.Arguments.Count > 1)
        {
            throw new UnportableException("ThrowsAsync has a delay", "use Delay(time).Throws(exception)");
        }

        if (site.Method.ReducedFrom is null && Functions.IsGiven(site))
        {
            Functions.Port(site, name);
        }
        else
        {
            site.Replace(site.Name, site.Arguments.Count == 0 ? [name, "<", site.TypeArgument(), ">"] : [name]);
        }
    }
}
