using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Substitute.For&lt;T&gt;(arguments)</c> and <c>ForPartsOf</c>.</summary>
internal sealed class SubstituteRule() : Rule(Library.NSubstitute, "Substitute.*")
{
    public override void Declare(Site site) =>
        site.Creates = site.Method.TypeArguments.FirstOrDefault() ?? site.Method.ReturnType;

    public override void Port(Site site)
    {
        if (site.Method is not { Name: "For" or "ForPartsOf", Arity: 1 })
        {
            throw new UnportableException(
                "this substitute has several types", "mock an interface that extends them all");
        }

        if (site.Survey.Subject.IsReferenced && !site.Node.Member().IsTest())
        {
            throw new UnportableException("other projects may set this substitute up", "port both sides by hand");
        }

        var mode = site.Method.Name == "For" ? "MockMode.Auto" : "MockMode.CallBase";
        Mocks.Create(site, site.TypeArgument(), mode, site.Arguments);
    }
}
