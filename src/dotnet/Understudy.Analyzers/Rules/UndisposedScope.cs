using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND201. A scope that is handed to other code is trusted to be disposed there.</summary>
internal static class UndisposedScope
{
    public static void Check(Call call)
    {
        if (call.Name != "Begin" || !call.Library.MayBeMemberOf(call.Syntax, "TestScope"))
        {
            return;
        }

        var scope = call.Syntax.Wrapped();
        if (scope.Parent is UsingStatementSyntax
            || scope.Parent?.Parent?.Parent?.Parent is UsingStatementSyntax
                or LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 }
            || !Library.IsScope(call.Method()?.ContainingType))
        {
            return;
        }

        var holder = Holder(scope, call);
        var isLeftOpen = holder switch
        {
            ILocalSymbol or { DeclaredAccessibility: Accessibility.Private } =>
                ValueUsage.Of(holder, call.Model).All(use => LeavesOpen(use, call)),
            _ => call.IsDropped() || (scope.Parent is MemberAccessExpressionSyntax && LeavesOpen(scope, call)),
        };

        if (isLeftOpen)
        {
            call.Report(Descriptors.UndisposedScope, call.Syntax, holder is IFieldSymbol or IPropertySymbol
                ? $"Dispose '{holder.Name}' when the test ends"
                : "Declare it with 'using'");
        }
    }

    private static ISymbol? Holder(ExpressionSyntax scope, Call call) => scope.Parent switch
    {
        EqualsValueClauseSyntax { Parent: { } variable } => call.Model.GetDeclaredSymbol(variable),
        AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax or ArrowExpressionClauseSyntax } assignment =>
            call.SymbolOf(assignment.Left),
        _ => null,
    };

    private static bool LeavesOpen(ExpressionSyntax use, Call call) => use.Parent switch
    {
        MemberAccessExpressionSyntax access => KeepsOpen(access, call),
        ConditionalAccessExpressionSyntax access => KeepsOpen(
            access.WhenNotNull.DescendantNodesAndSelf().First(static node => node is MemberBindingExpressionSyntax
                or ElementBindingExpressionSyntax),
            call),
        _ => ValueUsage.IsAssigned(use),
    };

    // An extension method is other code, which may dispose it.
    private static bool KeepsOpen(SyntaxNode member, Call call) =>
        member.Name() is not ("Dispose" or "DisposeAsync")
        && member.SyntaxTree == call.Model.SyntaxTree
        && call.SymbolOf(member) is { DeclaredAccessibility: Accessibility.Public } symbol
        && Library.IsScope(symbol.ContainingType);
}
