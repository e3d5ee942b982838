using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers.Rules;

/// <summary>UND205. Two outcomes for one step: in one chain, or in two statements with nothing between them.</summary>
internal static class ReplacedOutcome
{
    /// <summary>An HTTP reply has room for a status and a body.</summary>
    [Flags]
    private enum Part
    {
        None = 0,
        Status = 1,
        Body = 2,
        Whole = Status | Body,
    }

    public static void Check(Call call)
    {
        if (Library.IsOutcome(call.Name) && call.Receiver is { } receiver)
        {
            if (Step(receiver).Any(static link => Library.IsOutcome(link.Name())))
            {
                CheckChain(call);
            }
            else
            {
                CheckStatementBefore(call, receiver);
            }
        }
    }

    private static void CheckChain(Call call)
    {
        var links = Step(call.Syntax).TakeWhile(link => IsOnSetup(link, call)).Reverse().ToList();
        var start = 0;

        for (var i = 0; i < links.Count; i++)
        {
            var part = PartOf(links[i], call);
            var rival = links.FindIndex(start, i - start, link => (PartOf(link, call) & part) != Part.None);
            if (rival < 0)
            {
                continue;
            }

            // Effects go with the outcome after them, if the first step was written so.
            var first = links.FindIndex(start, static link => Library.IsOutcome(link.Name()));
            var effectsLead = links.FindIndex(start, first - start, static link => Library.IsEffect(link.Name())) >= 0;
            start = effectsLead ? links.FindLastIndex(i - 1, static link => Library.IsOutcome(link.Name())) + 1 : i;

            if (links[i] == call.Syntax)
            {
                Report(call, links[rival], links[start].NameSyntax()!);
            }
        }
    }

    /// <summary>The same stub twice, where the newer hides the older; or a kept setup that is scripted twice.</summary>
    private static void CheckStatementBefore(Call call, ExpressionSyntax setup)
    {
        if (Outermost(call.Syntax).Parent is not ExpressionStatementSyntax { Parent: BlockSyntax block } statement
            || block.Statements.IndexOf(statement) is not (> 0 and var position))
        {
            return;
        }

        var (earlier, variable) = block.Statements[position - 1] switch
        {
            ExpressionStatementSyntax before => (before.Expression, null),
            LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer: { } value } declared] } =>
                (value.Value, declared.Identifier.ValueText),
            _ => ((ExpressionSyntax?)null, (string?)null),
        };

        if (earlier is null || !Library.IsOutcome(earlier.Name()))
        {
            return;
        }

        var earlierSetup = earlier.Links().FirstOrDefault(static link => !Library.IsOutcome(link.Name()));
        var isSame = variable is null && earlierSetup is not null && SyntaxFactory.AreEquivalent(earlierSetup, setup);
        var isKept = setup is IdentifierNameSyntax && (isSame || setup.Name() == variable);
        var isHidden = isSame && IsPlainStub(setup, call) && statement.Expression.Links()
            .TakeWhile(link => link != setup).All(static link => Library.IsOutcome(link.Name()));

        if ((isKept || isHidden)
            && IsOnSetup(call.Syntax, call)
            && (isHidden || (PartOf(earlier, call) & PartOf(call.Syntax, call)) != Part.None))
        {
            Report(call, earlier, isHidden ? statement : call.Syntax.NameSyntax()!);
        }
    }

    // It has no count, and nothing in it can give another value the second time.
    private static bool IsPlainStub(ExpressionSyntax setup, Call call) =>
        setup.Links().FirstOrDefault(Library.MayBeControl) is { } control
        && control.Name() == "When"
        && setup.Links().TakeWhile(link => link.Receiver() != control)
            .All(static link => link.Name().StartsWith("With", StringComparison.Ordinal))
        && setup.DescendantNodes().All(node => node switch
        {
            InvocationExpressionSyntax inner => (inner.SpanStart == setup.SpanStart && inner.Span.End > control.Span.End)
                || call.Library.MayBeMemberOf(inner, "Arg"),
            BaseObjectCreationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax => false,
            _ => node.Kind() is not (SyntaxKind.PostIncrementExpression or SyntaxKind.PreIncrementExpression
                or SyntaxKind.PostDecrementExpression or SyntaxKind.PreDecrementExpression),
        });

    private static void Report(Call call, ExpressionSyntax rival, SyntaxNode nextStep) => call.Report(
        Descriptors.ReplacedOutcome, call.Syntax.NameSyntax()!, hint: null, [nextStep], call.Name, rival.Name());

    private static IEnumerable<ExpressionSyntax> Step(ExpressionSyntax last) =>
        last.Links().TakeWhile(static link => link is InvocationExpressionSyntax && link.Name() != "Then");

    private static ExpressionSyntax Outermost(ExpressionSyntax link) =>
        link.NextCall() is { } next ? Outermost(next) : link;

    private static bool IsOnSetup(ExpressionSyntax link, Call call) =>
        link.Receiver() is { } receiver && Library.IsSetup(call.TypeOf(receiver));

    private static Part PartOf(ExpressionSyntax link, Call call) => call.SymbolOf(link) switch
    {
        IMethodSymbol method when Library.IsOutcome(method.Name) =>
            !Library.IsHttpSetup(method.ReturnType) || method.Name == "Throws" ? Part.Whole
            : method is { Name: "Returns", Parameters: [{ Type.IsValueType: true }] } ? Part.Status
            : Part.Body,
        _ => Part.None,
    };
}
