using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Substitute.For&lt;T&gt;(arguments)</c>, also with several types, and <c>ForPartsOf</c>.</summary>
internal sealed class SubstituteRule() : Rule(OldLibrary.NSubstitute, "Substitute.*")
{
    public override void Declare(UseSite site)
    {
        site.Creates = site.Method.TypeArguments.FirstOrDefault() ?? site.Method.ReturnType;
        site.AlsoCreates.AddRange(site.Method.TypeArguments.Skip(1));
    }

    public override void Port(UseSite site)
    {
        if (site.Method is not { Name: "For" or "ForPartsOf", Arity: > 0 })
        {
            throw new UnportableException(
                $"this form of {site.Idiom} is not ported", "name the types in AllOf<A, B>.Mock()");
        }

        var mode = site.Method.Name == "For" ? "MockMode.Auto" : "MockMode.CallBase";
        MockText.Create(site, site.TypeArgument(), mode, site.Arguments);
    }
}
