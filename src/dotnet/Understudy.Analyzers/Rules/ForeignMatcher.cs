using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND212. Other libraries' matchers return the type's default, which converts like any value.</summary>
internal static class ForeignMatcher
{
    public static void Check(Call call)
    {
        if (call.Receiver is not { } control || !Library.MayBeControl(control))
        {
            return;
        }

        // One may also sit inside an object or a collection. Inside a lambda it may set up another library's mock.
        var values = call.Syntax.ArgumentList.DescendantNodes(static node => node is not LambdaExpressionSyntax);

        foreach (var value in values)
        {
            if (value is InvocationExpressionSyntax or MemberAccessExpressionSyntax
                && value.Parent is not (InvocationExpressionSyntax or MemberAccessExpressionSyntax)
                && call.Library.MayBeForeignMatcher((ExpressionSyntax)value)
                && Library.ForeignMatcherOwner(call.SymbolOf(value)) is { } owner
                && Library.IsControl(call.SymbolOf(control)))
            {
                call.Report(Descriptors.ForeignMatcher, value, owner);
            }
        }
    }
}
