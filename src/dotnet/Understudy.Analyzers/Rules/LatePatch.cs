using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND217. A patch logs calls from the time that it is made, so one that is made for a check has none.</summary>
internal static class LatePatch
{
    public static void Check(Call call)
    {
        if (call is not { Name: "Patch", Receiver: { } type }
            || !IsCheckedAtOnce(call.Syntax)
            || call.Library.PatchesOf(type.Name())
                .Any(other => MayComeFirst(other, call.Syntax) && !IsForOtherTests(other, call))
            || call.Method() is not { IsStatic: true, ReturnType: var patch }
            || !patch.Name.StartsWith("PatchOf", StringComparison.Ordinal)
            || !Library.IsMock(patch))
        {
            return;
        }

        call.Report(Descriptors.LatePatch, call.Syntax, call.Syntax.ToString());
    }

    private static bool IsCheckedAtOnce(InvocationExpressionSyntax patch) => patch.Wrapped().Parent switch
    {
        MemberAccessExpressionSyntax control => IsCheck(control),
        EqualsValueClauseSyntax
        {
            Parent: VariableDeclaratorSyntax
            {
                Parent.Parent: LocalDeclarationStatementSyntax { Parent: BlockSyntax block } declaration,
            } variable,
        } => block.Statements.ElementAtOrDefault(block.Statements.IndexOf(declaration) + 1)
                is ExpressionStatementSyntax next
            && next.Expression.Links().Any(link => IsCheck(link)
                && link.Receiver() is IdentifierNameSyntax name
                && name.Identifier.ValueText == variable.Identifier.ValueText),
        _ => false,
    };

    private static bool IsCheck(SyntaxNode link) =>
        link.Name() is "Received" or "Calls" or "AllCalls" or "ReceivedNoOtherCalls";

    /// <summary>A helper, a hook or a constructor may run for any test, and any test may call a helper.</summary>
    private static bool MayComeFirst(InvocationExpressionSyntax other, InvocationExpressionSyntax patch) =>
        other != patch && (TestAround(other), TestAround(patch)) switch
        {
            ({ } theirs, { } ours) => theirs == ours && (other.SpanStart < patch.SpanStart || IsInFunction(patch, ours)),
            _ => true,
        };

    /// <summary>Whether it is in the set-up of a test class that is neither the call's own nor related to it.</summary>
    private static bool IsForOtherTests(InvocationExpressionSyntax other, Call call)
    {
        if (other.FirstAncestorOrSelf<MemberDeclarationSyntax>() is not { Parent: ClassDeclarationSyntax theirs } member
            || member.Modifiers.Any(static modifier => modifier.ValueText == "static")
            || !theirs.DescendantNodes().Any(IsTest)
            || TestAround(call.Syntax)?.FirstAncestorOrSelf<ClassDeclarationSyntax>() is not { } ours
            || call.Model.GetDeclaredSymbol(ours) is not INamedTypeSymbol { IsAbstract: false } own
            || theirs.BaseList?.Types.Any(parent => parent.Type.Name() == own.Name) == true)
        {
            return false;
        }

        var related = own;
        while (related is not null && related.Name != theirs.Identifier.ValueText)
        {
            related = related.BaseType;
        }

        return related is null;
    }

    // A cleanup or a local function is written before it runs.
    private static bool IsInFunction(SyntaxNode node, SyntaxNode test) => node.Ancestors()
        .TakeWhile(each => each != test)
        .Any(static each => each is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);

    private static SyntaxNode? TestAround(SyntaxNode node) => node.Ancestors().FirstOrDefault(IsTest);

    private static bool IsTest(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method =>
            method.AttributeLists.SelectMany(static list => list.Attributes).Any(Library.IsTestAttribute),
        AnonymousFunctionExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax declared } =>
            declared.Name() is "It" or "DescribeTable",
        _ => false,
    };
}
