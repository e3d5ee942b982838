using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers;

/// <summary>Reads chains such as <c>store.When.Find(1).Returns(order)</c>, link by link, without binding.</summary>
internal static class CallChains
{
    /// <summary>The name of the last link: <c>Find</c> in <c>store.Find(1)</c>.</summary>
    public static SimpleNameSyntax? NameSyntax(this SyntaxNode? link) => link switch
    {
        InvocationExpressionSyntax { Expression: not InvocationExpressionSyntax } call => call.Expression.NameSyntax(),
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        QualifiedNameSyntax qualified => qualified.Right,
        AliasQualifiedNameSyntax qualified => qualified.Name,
        _ => link as SimpleNameSyntax,
    };

    public static string Name(this SyntaxNode? link) => link.NameSyntax()?.Identifier.ValueText ?? "";

    /// <summary>The link before: <c>store</c> in <c>store.Find(1)</c>.</summary>
    public static ExpressionSyntax? Receiver(this SyntaxNode? link) => link switch
    {
        InvocationExpressionSyntax call => call.Expression.Receiver(),
        MemberAccessExpressionSyntax access => access.Expression.Bare(),
        ElementAccessExpressionSyntax access => access.Expression.Bare(),
        MemberBindingExpressionSyntax binding => binding.Ancestors().OfType<ConditionalAccessExpressionSyntax>()
            .FirstOrDefault(access => access.WhenNotNull.SpanStart == binding.SpanStart)?.Expression.Bare(),
        _ => null,
    };

    /// <summary>This link and those before it, last first.</summary>
    public static IEnumerable<ExpressionSyntax> Links(this ExpressionSyntax? last)
    {
        for (var link = last; link is not null; link = link.Receiver())
        {
            yield return link;
        }
    }

    /// <summary>The call that follows this link, if one does.</summary>
    public static InvocationExpressionSyntax? NextCall(this ExpressionSyntax link) =>
        link.Wrapped().Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call } ? call : null;

    /// <summary>Without parentheses and <c>!</c>.</summary>
    public static ExpressionSyntax Bare(this ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression.Bare(),
        PostfixUnaryExpressionSyntax postfix when IsWrapper(postfix) => postfix.Operand.Bare(),
        _ => expression,
    };

    /// <summary>With the parentheses and <c>!</c> around it.</summary>
    public static ExpressionSyntax Wrapped(this ExpressionSyntax expression) =>
        expression.Parent is ExpressionSyntax parent && IsWrapper(parent) ? parent.Wrapped() : expression;

    public static IParameterSymbol? Parameter(this ArgumentSyntax argument, IMethodSymbol method)
    {
        if (argument.NameColon is { } label)
        {
            return method.Parameters.FirstOrDefault(parameter => parameter.Name == label.Name.Identifier.ValueText);
        }

        var position = ((BaseArgumentListSyntax)argument.Parent!).Arguments.IndexOf(argument);
        return position < method.Parameters.Length
            ? method.Parameters[position]
            : method.Parameters.LastOrDefault(static parameter => parameter.IsParams);
    }

    private static bool IsWrapper(ExpressionSyntax expression) =>
        expression.Kind() is SyntaxKind.ParenthesizedExpression or SyntaxKind.SuppressNullableWarningExpression;
}
