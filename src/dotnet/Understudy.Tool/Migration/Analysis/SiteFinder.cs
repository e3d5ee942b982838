using Microsoft.CodeAnalysis.Operations;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>Finds what binds to an old library in a file.</summary>
internal static class SiteFinder
{
    public static IEnumerable<UseSite> In(SyntaxTree file, Survey survey)
    {
        var model = survey.ModelOf(file.GetRoot());
        var candidates = file.GetRoot().DescendantNodes(static node => node is not UsingDirectiveSyntax)
            .Where(static node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);

        foreach (var node in candidates.Cast<ExpressionSyntax>())
        {
            var info = model.GetSymbolInfo(node);
            var bound = info.Symbol
                ?? (node is SimpleNameSyntax
                    ? null
                    : (model.GetOperation(node) as IObjectCreationOperation)?.Constructor);
            var symbol = bound ?? info.CandidateSymbols.FirstOrDefault();
            if (symbol is null or INamespaceSymbol or IParameterSymbol or IDiscardSymbol
                || OldLibrary.Of(symbol) is not { } library)
            {
                continue;
            }

            // In load.Object(1), the call is the delegate's.
            var whole = node is SimpleNameSyntax ? node.Whole() : node;
            if (symbol is not IMethodSymbol && whole is InvocationExpressionSyntax call)
            {
                whole = call.Expression;
            }

            // The member or the creation stands for the type before it.
            if (symbol is ITypeSymbol && whole.Parent is MemberAccessExpressionSyntax or ObjectCreationExpressionSyntax
                    or QualifiedNameSyntax)
            {
                continue;
            }

            var idiom = new UseSite(survey, library, whole, symbol).Idiom;

            yield return new(survey, library, whole, symbol)
            {
                Rule = Rule.For(library, symbol, idiom),
                Refusal = bound is null
                    ? new($"this use of {idiom} is dynamic, or does not compile", "give its arguments static types")
                    : null,
            };
        }
    }
}
