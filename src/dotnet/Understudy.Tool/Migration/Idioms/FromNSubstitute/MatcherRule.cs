using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Arg.Any</c> and <c>Arg.Is</c>, in a call or as the result of a helper.</summary>
internal sealed class MatcherRule() : Rule(OldLibrary.NSubstitute, "Arg.Any", "Arg.Is")
{
    /// <summary>Joins a matcher to the setup or check whose argument it is.</summary>
    public static void LinkToCall(UseSite matcher)
    {
        if (MockedCall.Around(matcher.Expression, matcher.Model) is { } call
            && Specification.OwnerOf(call, matcher.Survey) is { } owner)
        {
            matcher.Join(owner.Node);
            return;
        }

        // NSubstitute keeps a stray matcher for the next call on any substitute.
        matcher.Survey.Origins.JoinOperands(matcher, matcher.Node.FirstAncestorOrSelf<StatementSyntax>());
        foreach (var beside in matcher.Survey.SitesBeside(matcher.Node))
        {
            matcher.Join(beside.Node);
        }

        throw new UnportableException(
            "this matcher is no argument of a setup or a check",
            "pass a real value, or move it into When or Received()");
    }

    public override void Link(UseSite site)
    {
        if (!MatcherHelper.Adopt(site))
        {
            LinkToCall(site);
        }
    }

    public override void Port(UseSite site)
    {
        var isPredicate = site.Method.OriginalDefinition.Parameters is [{ Type.Name: "Expression" }];
        if (isPredicate && site.Arguments[0].Expression is not LambdaExpressionSyntax)
        {
            throw new UnportableException("the predicate is an expression tree", "give Arg.Where a Func<T, bool>");
        }

        Piece[] typed = isPredicate || site.Name is GenericNameSyntax ? ["<", site.TypeArgument(), ">"] : [];
        site.Replace(site.Access, [$"Arg.{(isPredicate ? "Where" : site.Method.Name)}", .. typed]);
    }
}
