using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// <c>Mock.Of&lt;T&gt;()</c>, whose properties remember their values. Each part of a condition such as
/// <c>x => x.Name == "a" &amp;&amp; x.IsOpen</c> becomes a statement after the one that keeps the mock.
/// </summary>
internal sealed class MockOfRule() : Rule(Library.Moq, "Mock.Of")
{
    private const string ByHand = "create the mock, then use When";

    /// <summary>The calls that the condition sets up, each with its result.</summary>
    public static List<(MockedCall Call, Piece Result)> Parts(Site site) => site.Argument("predicate") switch
    {
        null => [],
        LambdaExpressionSyntax { ExpressionBody: { } body } => Parts(site, body),
        _ => throw new UnportableException("the condition of Mock.Of is no lambda", ByHand),
    };

    public override void Declare(Site site) => site.Creates = site.Method.TypeArguments[0];

    public override void Port(Site site)
    {
        Mocks.Create(
            site,
            site.TypeArgument(),
            site.Argument("behavior") is { } behavior ? behavior : (Piece)"MockMode.Loose",
            [],
            remembers: site.Creates!.AllMembers().OfType<IPropertySymbol>()
                .Any(static property => !property.IsReadOnly));

        if (Parts(site) is not [_, ..] parts)
        {
            return;
        }

        var (statement, variable) = Keeper(site);
        List<Piece> setups = [];
        foreach (var (call, result) in parts)
        {
            site.Replace(call.Mock, variable);
            if (call.Method.AssociatedSymbol is IPropertySymbol { IsReadOnly: false, IsIndexer: false })
            {
                setups.AddRange([statement.NewLine(), call.Node, " = ", result, ";"]);
                continue;
            }

            call.RedirectToWhen(site);
            call.PinDefaults(site);
            Setup.RequireComparable(site, call);
            setups.AddRange([statement.NewLine(), call.Node, ".Returns(", result, ");"]);
        }

        // Moq does not count its own assignments.
        if (Setup.Has(site, "Mock.Get"))
        {
            setups.AddRange([statement.NewLine(), $"MockControl.ResetCalls((IMock){variable});"]);
        }

        site.Append(statement, [.. setups]);
    }

    private static List<(MockedCall Call, Piece Result)> Parts(Site site, ExpressionSyntax condition)
    {
        (ExpressionSyntax Member, Piece Result) part;
        switch (condition.Bare())
        {
            case BinaryExpressionSyntax both when both.IsKind(SyntaxKind.LogicalAndExpression):
                return [.. Parts(site, both.Left), .. Parts(site, both.Right)];
            case BinaryExpressionSyntax equal when equal.IsKind(SyntaxKind.EqualsExpression):
                Outcomes.RequireTask(site, equal.Right);
                part = (equal.Left, equal.Right);
                break;
            case PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression):
                part = (not.Operand, "false");
                break;
            default:
                part = (condition, "true");
                break;
        }

        return MockedCall.Of(part.Member, site.Model) is { } call
            && InnerMocks.PathOf(site, call.Mock) is []
            && call.Arguments.All(static argument => argument.RefKindKeyword.Span.IsEmpty)
                ? [(call, part.Result)]
                : throw new UnportableException($"{part.Member} is no member of the mock itself", ByHand);
    }

    private static (StatementSyntax Statement, string Variable) Keeper(Site site) => site.Node.Parent switch
    {
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable }
            when variable.Parent?.Parent is LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } own
            && own.Parent is BlockSyntax => (own, variable.Identifier.Text),
        AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax { Parent: BlockSyntax } own } set
            when set.IsKind(SyntaxKind.SimpleAssignmentExpression) => (own, $"{set.Left}"),
        _ => throw new UnportableException("a Mock.Of with a condition is not kept in a variable", ByHand),
    };
}
