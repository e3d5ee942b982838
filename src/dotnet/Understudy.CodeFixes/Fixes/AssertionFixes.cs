using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Analyzers;
using static Understudy.CodeFixes.Fix;

namespace Understudy.CodeFixes.Fixes;

/// <summary>Turns what only looks like an assertion into one.</summary>
internal static class AssertionFixes
{
    private const string Require = "Understudy.Require";

    public static Fix? AssertResult(FixSite site)
    {
        if (site.Node is not ExpressionSyntax value || site.Related is not [InvocationExpressionSyntax call])
        {
            return null;
        }

        var title = $"Assert the result with 'Require.{site.Hint}'";
        var open = $"{site.NameOf(Require)}.{site.Hint}(";
        var type = site.Model.GetTypeInfo(value).Type;

        if (value.Parent is ArgumentSyntax)
        {
            return value is IdentifierNameSyntax or MemberAccessExpressionSyntax
                ? new(title, Before(value, $"async () => {open}await "), After(value, "())"))
                : null;
        }

        var lambda = value.Ancestors().OfType<AnonymousFunctionExpressionSyntax>().First();
        var isAsync = lambda.Modifiers.Any(SyntaxKind.AsyncKeyword);

        if (TaskTypes.IsTask(type))
        {
            // A matcher cannot wait.
            return call.Name() == "Satisfies"
                ? null
                : new(title, Before(lambda, isAsync ? "" : "async "), Before(value, $"{open}await "), After(value, ")"));
        }

        return call.Name() == "Satisfies"
            && call.Receiver() is not null
            && type?.SpecialType == SpecialType.System_Boolean
            && lambda.ExpressionBody is not null
            && !isAsync
            && site.Tried("Use 'Arg.Where'", call, Replace(call.NameSyntax()!.Identifier, "Where")) is { } where
                ? where
                : new(title, Before(value, open), After(value, ")"));
    }

    /// <summary>Moves the first of the related arguments behind the others.</summary>
    public static Fix? Reorder(FixSite site)
    {
        var places = site.Related;

        return site.Tried(
            "Put the actual value last",
            places[0].Ancestors().OfType<InvocationExpressionSyntax>().First(),
            [.. places.Select((place, i) => Replace(place, places[(i + 1) % places.Count].ToString()))]);
    }

    public static Fix? CheckAnswer(FixSite site)
    {
        if (site.Node is not InvocationExpressionSyntax call)
        {
            return null;
        }

        var name = call.NameSyntax()!;
        if (call.Receiver() is { } control && control.Name() == "Calls")
        {
            return site.Tried("Use 'Received()'", call, Replace(control.NameSyntax()!, "Received()"));
        }

        // An assertion has no result to keep.
        return call.Parent is AssignmentExpressionSyntax or EqualsValueClauseSyntax ? null : call.Name() switch
        {
            "Equals" => site.Tried("Use 'Equal'", call, Replace(name, "Equal")),
            "ReferenceEquals" => site.Tried("Use 'Same'", call, Replace(name, "Same")),
            "AreEqual" =>
                site.Tried("Use 'Require.Equal'", call, Replace(call.Expression, $"{site.NameOf(Require)}.Equal")),
            "Of" => new("Add 'ExpectSuccess()'", After(call, ".ExpectSuccess()")),
            _ => null,
        };
    }

    public static Fix? UseStricterAssertion(FixSite site) =>
        site.Hint is { } assertion
        && site.Node.Parent?.Parent?.Parent is InvocationExpressionSyntax
        {
            Parent: ExpressionStatementSyntax or ArrowExpressionClauseSyntax,
        } call
        && ValueUsage.IsDropped(call, site.Model)
            ? site.Tried($"Use '{assertion}'", call, Replace(call.NameSyntax()!, assertion))
            : null;
}
