using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Understudy.Analyzers;
using static Understudy.CodeFixes.Fix;

namespace Understudy.CodeFixes.Fixes;

/// <summary>Mends setups and checks of calls.</summary>
internal static class MockFixes
{
    /// <summary>Reads <c>mock.Received(2)</c> as it is written: two calls, to any members.</summary>
    public static Fix? CheckAllCalls(FixSite site)
    {
        if (site.Node is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
            || call.Name() != "Received"
            || call.Parent is AssignmentExpressionSyntax or EqualsValueClauseSyntax)
        {
            return null;
        }

        var calls = $"{access.Expression}.AllCalls()";
        var assertion = call.ArgumentList.Arguments switch
        {
            [] => $"NotEmpty({calls})",
            [{ NameColon: null, Expression: LiteralExpressionSyntax { Token.Value: 0 } }] => $"Empty({calls})",
            [{ NameColon: null or { Name.Identifier.Text: "times" } } times] => $"Count({times.Expression}, {calls})",
            _ => null,
        };

        return assertion is not null && site.Binds(call, Replace(call, calls))
            ? new("Count the calls to all members", Replace(call, $"{site.NameOf("Understudy.Require")}.{assertion}"))
            : null;
    }

    public static Fix? AddThen(FixSite site)
    {
        const string Title = "Answer in turn with 'Then()'";

        if (site.Related is not [ExpressionStatementSyntax { Parent: BlockSyntax block } second])
        {
            return new(Title, Before(site.Related[0], "Then()."));
        }

        // Two stubs become one, unless a comment between them would be lost.
        var first = block.Statements[block.Statements.IndexOf(second) - 1];
        var isBare = first.GetTrailingTrivia().Concat(second.GetLeadingTrivia())
            .All(static trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia);

        return isBare ? new(Title, Replace(first.GetLastToken().SpanStart, site.Node.SpanStart, ".Then().")) : null;
    }

    public static Fix? SetOutValue(FixSite site)
    {
        if (site.Node is not ExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call } variable
            || site.Model.GetTypeInfo(variable).Type is not { } type)
        {
            return null;
        }

        var title = site.Hint is null ? "Use 'out _'" : $"Hand the value out with '{site.Hint}'";
        TextChange[] setter = site.Hint is null ? [] : [After(call, $".{site.Hint}({variable})")];

        // Overloads may differ only in the type of the out parameter.
        return site.Tried(title, call, [Replace(variable, "_"), .. setter])
            ?? site.Tried(title, call, [Replace(variable, $"{site.NameOf(type)} _"), .. setter]);
    }

    public static Fix? UseOwnMatcher(FixSite site)
    {
        if (site.Node is not ExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call } matcher
            || !Library.MayBeControl(call.Receiver())
            || site.Model.GetTypeInfo(matcher).Type is not { } type)
        {
            return null;
        }

        var arguments = (matcher as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? default;
        var typed = $"<{site.NameOf(type.WithNullableAnnotation(NullableAnnotation.None))}>";
        var own = (matcher.Name(), arguments) switch
        {
            ("IsAny" or "Any" or "_" or "Ignored", []) => $"Any{typed}()",
            ("IsNotNull", []) => "NotNull()",
            ("IsRegex", [var pattern]) => $"Regex({pattern.Expression})",
            ("Is" or "Matches", [{ Expression: LambdaExpressionSyntax test }]) => $"Where{typed}({test})",
            ("Is", [var value]) => $"Is{typed}({value.Expression})",
            _ => null,
        };

        return own is null
            ? null
            : site.Tried("Use Understudy's matcher", call, Replace(matcher, $"{site.NameOf("Understudy.Arg")}.{own}"));
    }

    public static Fix? NameMockedType(FixSite site) =>
        site.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call && site.Hint is { } typeArguments
            ? site.Tried($"Write '{site.Node}{typeArguments}'", call, After(site.Node, typeArguments))
            : null;

    public static Fix? UseReceivedZero(FixSite site) =>
        site.Node is InvocationExpressionSyntax never
        && site.Related is [var control]
        && never.Receiver() is InvocationExpressionSyntax member
        && member.Receiver() == control
            ? site.Tried(
                "Use 'Received(0)'",
                never,
                Replace(control.NameSyntax()!, "Received(0)"),
                Replace(member.Span.End, never.Span.End, ""))
            : null;
}
