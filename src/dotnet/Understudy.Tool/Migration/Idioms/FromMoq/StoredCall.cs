using Microsoft.CodeAnalysis.Text;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>A lambda that a variable holds only for setups and checks. Each gets a copy of its call.</summary>
internal static class StoredCall
{
    /// <summary>The lambda that a Setup or a Verify is given, in place or in such a variable.</summary>
    public static LambdaExpressionSyntax? LambdaOf(UseSite start) => start.Arguments.FirstOrDefault()?.Expression switch
    {
        LambdaExpressionSyntax lambda => lambda,
        IdentifierNameSyntax name when start.Model.GetSymbolInfo(name).Symbol is ILocalSymbol local
            && local.DeclaringSyntaxReferences[0].GetSyntax()
                is VariableDeclaratorSyntax { Initializer.Value: LambdaExpressionSyntax lambda }
            && Users(lambda, start.Survey).Count > 0 => lambda,
        _ => null,
    };

    /// <summary>The setups and checks that are given a stored lambda; none if anything else uses it.</summary>
    public static List<UseSite> Users(LambdaExpressionSyntax lambda, Survey survey)
    {
        if (lambda.Parent?.Parent is not VariableDeclaratorSyntax variable
            || variable.Parent is not VariableDeclarationSyntax { Variables.Count: 1, Parent.Parent: BlockSyntax })
        {
            return [];
        }

        var users = survey.References(survey.ModelOf(lambda).GetDeclaredSymbol(variable)!)
            .Select(use => survey.SiteAt(use.Parent?.Parent?.Parent) is { Idiom: "Mock.Setup" or "Mock.Verify" } user
                && user.Arguments[0].Expression == use ? user : null)
            .ToList();

        return users.Contains(null) ? [] : [.. users.OfType<UseSite>()];
    }

    public static void Redirect(UseSite start, MockedCall call, Piece[] control)
    {
        var lambda = LambdaOf(start)!;
        Users(lambda, start.Survey).ForEach(user => start.Join(user.Node));

        if (call.Mock is not IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax access })
        {
            throw new UnportableException(
                "the stored lambda does not name a member of the mock", "write the call after When");
        }

        call.RequireMockable();
        start.Replace(
            start.Name.SpanStart,
            start.Node.Span.End,
            [.. control, ".", TextSpan.FromBounds(access.Name.SpanStart, call.Node.Span.End)]);

        var declaration = lambda.FirstAncestorOrSelf<StatementSyntax>()!;
        var indent = declaration.GetLeadingTrivia() is [.., var last] ? last : default;
        start.Replace(
            indent.IsKind(SyntaxKind.WhitespaceTrivia) ? indent.SpanStart : declaration.SpanStart,
            declaration.FullSpan.End);
    }
}
