using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND214. <c>Never()</c> after the tested code has run, where Moq's <c>Verify</c> would stand.</summary>
internal static class LateExpectation
{
    public static void Check(Call call)
    {
        var forbids = call.Name == "Never"
            || (call.Name is "Times" or "AtMost"
                && call.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: 0 } }]);

        if (forbids
            && call.Syntax.Parent is ExpressionStatementSyntax { Parent: BlockSyntax body } statement
            && body.Parent is MethodDeclarationSyntax test
            && test.AttributeLists.Any(static list => list.Attributes.Any(Library.IsTestAttribute))
            && body.Statements.SkipWhile(each => each != statement).All(OnlyChecks)
            && !body.Statements.Any(static each => MayActWhenDisposed(each))
            && body.Statements.TakeWhile(each => each != statement).Any(MayAct)
            && call.Syntax.Links().FirstOrDefault(Library.MayBeControl) is { } control
            && Library.IsControl(call.SymbolOf(control)))
        {
            call.Report(Descriptors.LateExpectation, call.Syntax, hint: null, [control]);
        }
    }

    private static bool OnlyChecks(StatementSyntax statement) =>
        statement is ExpressionStatementSyntax { Expression: var expression }
        && (expression.Links().Any(Library.MayBeControl)
            || (expression is InvocationExpressionSyntax assertion
                && Library.SoundsLikeAssertion(assertion.Receiver().Name())
                && assertion.ArgumentList.DescendantNodes().All(static node =>
                    node is ArgumentSyntax or LiteralExpressionSyntax or IdentifierNameSyntax)));

    private static bool MayAct(StatementSyntax statement) => statement.DescendantNodes().Any(static node =>
        node is AssignmentExpressionSyntax or BaseObjectCreationExpressionSyntax
        || (node is InvocationExpressionSyntax inner
            && inner.Name() is not ("Mock" or "Begin")
            && inner.Receiver().Name() != "Arg"
            && !inner.Links().Any(Library.MayBeControl)));

    private static bool MayActWhenDisposed(StatementSyntax statement) =>
        statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 } declaration
        && declaration.Declaration.Variables.Any(static variable => variable.Initializer?.Value.Name() != "Begin");
}
