using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Setup(x => x.Find(1))</c> and its kin become <c>When.Find(1)</c>.</summary>
internal sealed class SetupRule() : Rule(OldLibrary.Moq, "*.Setup", "*.SetupGet", "*.SetupSet")
{
    public override void Port(UseSite site)
    {
        if ((site.Idiom == "Mock.SetupSet" && Setup.CallOf(site).IsProperty)
            || (site.Idiom.StartsWith("ISetupCondition", StringComparison.Ordinal)
                && site.Survey.SiteAt(site.Receiver)?.Rule is not InSequenceRule))
        {
            throw new UnportableException($"this form of {site.Method.Name} is not ported", "write the call after When");
        }

        if (site.Idiom == "Mock.SetupSet" && site.Group.Sites.Exists(other =>
            other.Rule is PropertyRule or MockOfRule && site.Survey.CallingTests.Meet(site.Node, other.Node)))
        {
            throw new UnportableException("this keeps a property from remembering its value", "set the getter up too");
        }

        var call = Setup.Redirect(site, "When");
        var steps = Setup.After(site);

        // Without a result, a strict mock throws, and one that calls its base does that.
        if (!call.Method.ReturnsVoid
            && steps.TrueForAll(static step => step.Symbol!.Name is "Callback" or "Verifiable" or "Raises")
            && (Setup.Has(site, "MockBehavior.Strict") || Setup.Has(site, "Mock.CallBase")))
        {
            throw new UnportableException(
                "a setup without a result depends on the mock's mode", "add Returns, Throws or CallsBase");
        }

        if (call.IsProperty && site.Survey.SiteAt(site.Receiver)?.Rule is not InSequenceRule
            && steps.TrueForAll(static step => step.Symbol!.Name is "Verifiable")
            && (steps.LastOrDefault() ?? site).Expression is var chain && chain.IsDiscarded(site.Model))
        {
            site.Replace(chain, "_ = ", chain);
        }
    }
}
