using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND213. A matcher decides at once, so an async lambda matches before it has asserted anything.</summary>
internal static class AsyncVoidLambda
{
    public static void Check(Call call)
    {
        if (call.Name is "Satisfies"
            && call.Arguments is [{ Expression: AnonymousFunctionExpressionSyntax lambda }, ..]
            && lambda.Modifiers.Any(SyntaxKind.AsyncKeyword)
            && call.SymbolOf(lambda) is IMethodSymbol { ReturnsVoid: true }
            && Library.IsMatcher(call.Method()?.ContainingType))
        {
            call.Report(Descriptors.AsyncVoidLambda, lambda, call.Name);
        }
    }
}
