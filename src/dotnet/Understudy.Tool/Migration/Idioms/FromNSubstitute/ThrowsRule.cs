using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Throws</c> and <c>ThrowsAsync</c>, also for any arguments.</summary>
internal sealed class ThrowsRule()
    : Rule(OldLibrary.NSubstitute, "*.Throws", "*.ThrowsForAnyArgs", "*.ThrowsAsync", "*.ThrowsAsyncForAnyArgs")
{
    public override void Link(UseSite site) =>
        Specification.Link(site, site.Receiver.Bare().Receiver() ?? site.Receiver);

    public override void Port(UseSite site)
    {
        var call = Specification.Before(site);
        call.RedirectTo(site, ".When");
        Specification.PortArguments(site, call);
        ReceivedRule.RequireNoneBefore(site, call);
        SetupCall.RequireIdle(site, call);

        var name = site.Method.Name.Contains("Async", StringComparison.Ordinal) ? "Throws" : OutcomeText.Throws(call);
        site.Replace(
            site.Name, site.Arguments.Count == 0 ? [name, "<", site.TypeArgument(site.Method.Arity - 1), ">"] : [name]);

        if (site.Method.Parameters is [{ Type.TypeKind: TypeKind.Delegate }])
        {
            CallInfo.Port(site, site.Arguments[0].Expression, call);
        }
    }
}
