using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Analyzers;
using static Understudy.CodeFixes.Fix;

namespace Understudy.CodeFixes.Fixes;

/// <summary>Makes a scope end.</summary>
internal static class ScopeFixes
{
    private const string Title = "Dispose the scope with 'using'";

    public static Fix? AddUsing(FixSite site)
    {
        var scope = site.Node;
        var statement = scope.FirstAncestorOrSelf<StatementSyntax>();

        if (statement?.Parent is not (BlockSyntax or GlobalStatementSyntax))
        {
            return null;
        }

        if (statement is LocalDeclarationStatementSyntax { Declaration.Variables: [var variable] }
            && variable.Initializer?.Value == scope
            && site.Model.GetDeclaredSymbol(variable) is { } local)
        {
            return ValueUsage.Of(local, site.Model).Any(ValueUsage.IsAssigned) ? null : new(Title, Before(statement, "using "));
        }

        return statement is ExpressionStatementSyntax { Expression: var whole }
            && (whole == scope || (whole is AssignmentExpressionSyntax { Left: var left } && whole == scope.Parent
                && site.Model.GetSymbolInfo(left).Symbol is IDiscardSymbol))
                ? new(Title, Replace(statement.SpanStart, scope.SpanStart, $"using var {FreeName(statement, site)} = "))
                : null;
    }

    // Each scope of a method gets another name, so that all can be fixed at once.
    private static string FreeName(StatementSyntax statement, FixSite site)
    {
        var member = statement.Ancestors().First(static node =>
            node is CompilationUnitSyntax or MemberDeclarationSyntax and not GlobalStatementSyntax);
        var taken = member.DescendantTokens().Select(static token => token.ValueText).ToList();
        var earlier = member.DescendantNodes().OfType<ExpressionStatementSyntax>().Count(other =>
            other.SpanStart < statement.SpanStart
            && ((other.Expression as AssignmentExpressionSyntax)?.Right ?? other.Expression).Name() == site.Node.Name());

        return Enumerable.Range(1, int.MaxValue).Select(static number => number == 1 ? "scope" : $"scope{number}")
            .Where(name => !taken.Contains(name)).ElementAt(earlier);
    }
}
