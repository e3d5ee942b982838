using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>A setup that runs twice on one substitute meets itself, as it would meet another setup.</summary>
internal static class Repetition
{
    /// <summary>Whether a loop, a lambda or a helper's callers may run the site again without a new substitute.</summary>
    public static bool MayRepeat(UseSite site, MockedCall call)
    {
        var survey = site.Survey;
        var creations = survey.Origins.Of(site.Rule is WhenRule ? site.Receiver : call.Mock);
        HashSet<SyntaxNode> helpers = [];

        return Repeats(site.Node);

        bool Repeats(SyntaxNode node) =>
            node.Ancestors().TakeWhile(outer => !MakesMock(outer)).FirstOrDefault(IsScope) switch
            {
                null => false,
                var helper and (MemberDeclarationSyntax or LocalFunctionStatementSyntax) =>
                    !helper.IsTest() && helpers.Add(helper) && CallersRepeat(helper),
                _ => true,
            };

        bool MakesMock(SyntaxNode outer) =>
            creations.Count > 0 && creations.TrueForAll(creation => outer.Contains(creation.Node));

        bool IsScope(SyntaxNode outer) => outer
            is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
            or MemberDeclarationSyntax or LocalFunctionStatementSyntax
            || (outer is AnonymousFunctionExpressionSyntax && survey.SiteAt(outer.Parent?.Parent?.Parent) is null);

        bool CallersRepeat(SyntaxNode helper)
        {
            List<SimpleNameSyntax> callers =
                survey.ModelOf(helper).GetDeclaredSymbol(helper) is { } symbol ? [.. survey.References(symbol)] : [];

            return callers.Exists(Repeats)
                || callers.Exists(one => callers.Exists(other => one != other && survey.CallingTests.Meet(one, other)));
        }
    }
}
