using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>
/// A property or method that returns a matcher now returns an <c>Arg&lt;T&gt;</c>. While some test that stays on
/// NSubstitute needs the helper as it is, the ported ones get its matcher in place.
/// </summary>
/// <param name="matcher">What the helper returns.</param>
internal sealed class MatcherHelper(UseSite matcher) : Rule(OldLibrary.NSubstitute)
{
    /// <summary>
    /// Makes a site of each use of the helper. Returns false if the matcher is not all that a member does.
    /// </summary>
    public static bool Adopt(UseSite matcher)
    {
        var member = matcher.Node.Member();
        var type = (member as MethodDeclarationSyntax)?.ReturnType ?? (member as PropertyDeclarationSyntax)?.Type;
        var isResult = matcher.Node.Parent is ArrowExpressionClauseSyntax or ReturnStatementSyntax
        {
            Parent: BlockSyntax { Statements.Count: 1, Parent: MethodDeclarationSyntax or AccessorDeclarationSyntax },
        };

        if (type is null || !isResult || !matcher.TypeOf(type).Is(matcher.Method.ReturnType))
        {
            return false;
        }

        matcher.Replace(type, "Arg<", type, ">");

        var helper = matcher.Model.GetDeclaredSymbol(member)!;
        var standsAlone =
            helper is { IsStatic: true } and (IPropertySymbol or IMethodSymbol { Parameters: [], Arity: 0 });
        foreach (var name in matcher.Survey.References(helper))
        {
            var use = matcher.Survey.Add(
                new(matcher.Survey, matcher.Library, name.Whole(), null) { Rule = new MatcherHelper(matcher) });
            matcher.Needs.Add(use);
            if (!standsAlone)
            {
                matcher.Join(use.Node);
            }
        }

        return true;
    }

    public override void Link(UseSite site) => MatcherRule.LinkToCall(site);

    public override void Port(UseSite site)
    {
        if (matcher.Refusal is { } refusal)
        {
            throw new UnportableException(refusal.Reason, refusal.Form);
        }

        var text = new Rewriting.Rewrite(matcher.Node.SyntaxTree, matcher.Edits, matcher.Node.Span).Text;
        site.Edits.Add(new(site.Node.Span, [text]) { InPlaceOf = matcher });
    }
}
