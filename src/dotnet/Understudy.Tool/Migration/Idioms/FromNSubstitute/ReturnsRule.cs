using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>sub.Find(1).Returns(a, b)</c> and its kin become <c>sub.When.Find(1).Returns(a, b)</c>.</summary>
internal sealed class ReturnsRule()
    : Rule(OldLibrary.NSubstitute, "*.Returns", "*.ReturnsForAnyArgs", "*.ReturnsNull", "*.ReturnsNullForAnyArgs")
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

        if (site.Arguments.Count == 0)
        {
            var type = site.Print(site.Method.TypeArguments[0]).TrimEnd('?');
            var isNullable = site.Method.TypeArguments[0].IsValueType;
            site.Replace(site.Name.SpanStart, site.Node.Span.End,
                $"Returns(({type}{(isNullable ? "?" : "")})null{site.Forgive})");
            return;
        }

        if (site.Arguments is [_, var rest]
            && site.Model.GetTypeInfo(rest.Expression).ConvertedType.Is(site.Method.Parameters[1].Type))
        {
            throw new UnportableException("the later results are in an array", "use ReturnsSequence");
        }

        var isFunction = site.Method.ReducedFrom!.Parameters[1].Type.TypeKind == TypeKind.Delegate;
        foreach (var result in site.Arguments.Select(static argument => argument.Expression))
        {
            OutcomeText.RequireTask(site, result);
            if (isFunction)
            {
                CallInfo.Port(site, result, call);
            }
            else
            {
                OutcomeText.RequireNoDelegateForObject(site, call, result);
            }
        }

        site.Replace(site.Name, "Returns");
        if (isFunction || site.Method.Parameters[0].Type.IsTask())
        {
            foreach (var comma in site.Arguments.GetSeparators())
            {
                var isSameLine = !comma.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
                site.Replace(comma.SpanStart, isSameLine ? comma.FullSpan.End : comma.Span.End, ").Then().Returns(");
            }
        }
    }
}
