using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Arg.AnyType</c> becomes <c>AnyType</c>, as in checks of an ILogger.</summary>
internal sealed class AnyTypeRule() : Rule(OldLibrary.NSubstitute, "AnyType")
{
    public override void Link(UseSite site)
    {
        var call = site.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        var owner = site.Survey.SiteAt(call) is { Idiom: "Arg.Any" } matcher ? matcher
            : MockedCall.Of(call, site.Model) is { } described ? Specification.OwnerOf(described, site.Survey)
            : null;

        if (owner is null)
        {
            site.Survey.Origins.JoinNearby(site);
            throw new UnportableException("AnyType is not in Arg.Any or in a setup's own call", "use Arg.Where<AnyType>");
        }

        site.Join(owner.Node);
    }

    public override void Port(UseSite site) => site.Replace(site.Node, "AnyType");
}
