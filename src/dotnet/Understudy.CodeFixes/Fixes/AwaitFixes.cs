using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Understudy.Analyzers;
using static Understudy.CodeFixes.Fix;

namespace Understudy.CodeFixes.Fixes;

/// <summary>Adds a missing await, and makes the test async for it.</summary>
internal static class AwaitFixes
{
    public static Fix? AwaitArgument(FixSite site) =>
        site.Node is ExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax assertion } task
        && TaskTypes.ResultOf(site.Model.GetTypeInfo(task).Type) is { } result
        && site.Binds(assertion, Replace(task, $"default({site.NameOf(result)})"))
        && ValueUsage.IsDropped(assertion, site.Model)
        && MakeAsync(task, site) is { } changes
            ? new("Await the task", [.. changes, Before(task, "await ")])
            : null;

    public static Fix? AwaitAssertion(FixSite site)
    {
        var task = site.Node;
        var start = task.Parent switch
        {
            AssignmentExpressionSyntax discard => discard.SpanStart,
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } unused } =>
                unused.SpanStart,
            ExpressionStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax => task.SpanStart,
            _ => (int?)null,
        };

        return start is not null && MakeAsync(task, site) is { } changes
            ? new("Await the assertion", [.. changes, Replace(start.Value, task.SpanStart, "await ")])
            : null;
    }

    /// <summary>What lets this place await. Null if that would leave another task that nothing awaits.</summary>
    private static TextChange[]? MakeAsync(SyntaxNode place, FixSite site)
    {
        var function = place.Ancestors().FirstOrDefault(static node => node is AnonymousFunctionExpressionSyntax
            or LocalFunctionStatementSyntax or MemberDeclarationSyntax or LockStatementSyntax or UnsafeStatementSyntax);

        var method = function switch
        {
            AnonymousFunctionExpressionSyntax => site.Model.GetSymbolInfo(function).Symbol as IMethodSymbol,
            LocalFunctionStatementSyntax or MethodDeclarationSyntax =>
                site.Model.GetDeclaredSymbol(function) as IMethodSymbol,
            _ => null,
        };

        if (function is GlobalStatementSyntax || method is { IsAsync: true })
        {
            return [];
        }

        // A setup watches an async callback, even on a member that returns no task.
        if (function is LambdaExpressionSyntax { ExpressionBody: not null, Parent.Parent.Parent: { } setup }
            && setup.Name() == "Does"
            && Library.IsSetup(site.Model.GetTypeInfo(setup).Type))
        {
            return [Before(function, "async ")];
        }

        if (function is not MethodDeclarationSyntax declaration
            || method is null
            || !CanBeAsync(method, declaration, site))
        {
            return null;
        }

        if (method.ReturnsVoid && !HasCallers(method, declaration))
        {
            return [Replace(declaration.ReturnType, $"async {site.NameOf("System.Threading.Tasks.Task")}")];
        }

        // The usual end of a method that returns a task and awaits nothing.
        return TaskTypes.IsTask(method.ReturnType)
            && declaration.Body is { Statements: [.., var before, ReturnStatementSyntax last] } body
            && last.Expression.Name() == "CompletedTask"
            && body.DescendantNodes().OfType<ReturnStatementSyntax>().Count() == 1
                ? [Before(declaration.ReturnType, "async "), Replace(before.Span.End, last.Span.End, "")]
                : null;
    }

    private static bool CanBeAsync(IMethodSymbol method, MethodDeclarationSyntax declaration, FixSite site) =>
        method.Parameters.All(static parameter => parameter is { RefKind: RefKind.None, Type.IsRefLikeType: false })
        && !declaration.Modifiers.Any(SyntaxKind.UnsafeKeyword)
        && !declaration.DescendantNodes().OfType<VariableDeclaratorSyntax>().Any(variable =>
            site.Model.GetDeclaredSymbol(variable)
                is ILocalSymbol and ({ IsRef: true } or { Type.IsRefLikeType: true }));

    // Only a runner calls a test. Who calls any other method is known only if it is private.
    private static bool HasCallers(IMethodSymbol method, MethodDeclarationSyntax declaration) =>
        method.IsOverride || method.IsVirtual || declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        || !method.ExplicitInterfaceImplementations.IsEmpty
        || (method.DeclaredAccessibility != Accessibility.Private
            && !declaration.AttributeLists.Any(static list => list.Attributes.Any(Library.IsTestAttribute)))
        || method.ContainingType.DeclaringSyntaxReferences.Any(part => ValueUsage.Mentions(part.GetSyntax(), method.Name)
            .Any(static name =>
                name.Parent is not MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax }));
}
