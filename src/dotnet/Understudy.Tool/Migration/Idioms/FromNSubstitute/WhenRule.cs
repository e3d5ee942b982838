using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>When(x => x.Save(order)).Do(...)</c> and <c>.Throw(...)</c>.</summary>
internal sealed class WhenRule() : Rule(
    OldLibrary.NSubstitute,
    "SubstituteExtensions.When",
    "SubstituteExtensions.WhenForAnyArgs",
    "WhenCalled.Do",
    "WhenCalled.Throw")
{
    public static MockedCall? CallOf(UseSite when) =>
        when is { Symbol.ContainingType.Name: "SubstituteExtensions", Node: InvocationExpressionSyntax call }
        && call.ArgumentList.Arguments is [{ Expression: LambdaExpressionSyntax { ExpressionBody: var body } lambda }]
        && MockedCall.Of(body, when.Model) is { Mock: IdentifierNameSyntax mock } described
        && mock.Identifier.ValueText == lambda.Parameters()[0].Identifier.ValueText
            ? described
            : null;

    public override void Link(UseSite site)
    {
        if (site.Method.IsExtensionMethod)
        {
            Specification.Link(site, site.Receiver);
        }
    }

    public override void Port(UseSite site)
    {
        var when = site.Method.IsExtensionMethod ? site : site.Survey.SiteAt(site.Receiver);
        if (when is null || CallOf(when) is not { Method.AssociatedSymbol: null } call)
        {
            throw new UnportableException(
                "When is not given a lambda that calls one method", "write the call after When");
        }

        if (site == when)
        {
            Specification.RequireSoleSetup(site, call);
            call.Redirect(site, site.Name.SpanStart, "When");
            Specification.PortArguments(site, call);
            site.Replace(call.Node.Span.End, site.Node.Span.End);
            return;
        }

        var name = site.Method.Name == "Do" ? "Does" : OutcomeText.Throws(call);
        site.Replace(site.Name, site.Arguments.Count == 0 ? [name, "<", site.TypeArgument(), ">"] : [name]);

        if (site.Method.Name == "Do" || site.Method.Parameters is [{ Type.TypeKind: TypeKind.Delegate }])
        {
            OutcomeText.RequireSynchronous(site, site.Arguments[0].Expression);
            CallInfo.Port(site, site.Arguments[0].Expression, call);
        }
    }
}
