using Microsoft.CodeAnalysis.Text;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>
/// Spells out what stays on NSubstitute. Both libraries have <c>Arg</c>, and both extend the mocked type with
/// <c>When</c> and <c>Received</c>, so a file cannot import both, and the generated extensions reach every file.
/// </summary>
internal static class Qualifier
{
    /// <param name="file">A file of the draft.</param>
    /// <param name="draft">Tells what stays.</param>
    /// <param name="losesImport">Whether every name needs it, and not only the two extensions.</param>
    public static IEnumerable<Edit> EditsFor(SyntaxTree file, DraftProject draft, bool losesImport)
    {
        foreach (var site in draft.Left[file].Where(static site => site.Library == OldLibrary.NSubstitute))
        {
            if (site is
                {
                    Symbol: IMethodSymbol { ReducedFrom: not null } method,
                    Node: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call,
                })
            {
                if (OldLibrary.Of(method) is not null && (losesImport || method.Name is "When" or "Received"))
                {
                    var list = call.ArgumentList;
                    yield return new(call.Span,
                    [
                        $"{method.ContainingType}.", access.Name, "(", access.Expression,
                        list.Arguments.Count > 0 ? ", " : "",
                        new TextSpan(list.SpanStart + 1, list.Span.Length - 1),
                    ]);
                }
            }
            else if (losesImport && Qualify(site) is { } name)
            {
                yield return name;
            }
        }
    }

    private static Edit? Qualify(UseSite site)
    {
        var start = site.Node is ObjectCreationExpressionSyntax creation ? creation.Type : site.Node;

        return start.GetFirstToken().Parent is SimpleNameSyntax { IsVar: false } name
            && site.Model.GetSymbolInfo(name).Symbol is INamedTypeSymbol type
            && OldLibrary.Of(type) is not null
            && site.Model.GetAliasInfo(name) is null
                ? new(name.Identifier.Span, [$"{type.ContainingNamespace}.{name.Identifier}"])
                : null;
    }
}
