using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// <c>Mock.Of&lt;T&gt;()</c>, whose properties remember their values. Each part of a condition such as
/// <c>x => x.Name == "a" &amp;&amp; x.IsOpen</c> becomes a statement of its own.
/// </summary>
internal sealed class MockOfRule() : Rule(OldLibrary.Moq, "Mock.Of")
{
    private const string ByHand = "create the mock, then use When";

    /// <summary>The calls that the condition sets up, each with its result.</summary>
    public static List<(MockedCall Call, Piece Result)> Parts(UseSite site) => site.Argument("predicate") switch
    {
        null => [],
        LambdaExpressionSyntax { ExpressionBody: { } body } => Parts(site, body),
        _ => throw new UnportableException("the condition of Mock.Of is no lambda", ByHand),
    };

    public override void Declare(UseSite site) => site.Creates = site.Method.TypeArguments[0];

    public override void Port(UseSite site)
    {
        var mode = site.Argument("behavior") is { } behavior ? behavior : (Piece)"MockMode.Loose";
        var remembers = site.Creates!.AllMembers().OfType<IPropertySymbol>().Any(static property => !property.IsReadOnly);
        var parts = Parts(site);

        if (parts.Count > 0 && Keeper(site) is null)
        {
            var (user, name) = (User(site), FreeName(site));
            site.Replace(site.Node, name);
            site.Replace(user,
            [
                site.TypeArgument(), $" {name} = ",
                .. MockText.Creation(site, site.TypeArgument(), mode, [], remembers), ";",
                .. Setups(site, parts, user, name), user.NewLine(), user,
            ]);
            return;
        }

        MockText.Create(site, site.TypeArgument(), mode, [], remembers);
        if (parts.Count > 0 && Keeper(site) is var (statement, variable))
        {
            site.Append(statement, Setups(site, parts, statement, variable));
        }
    }

    private static Piece[] Setups(
        UseSite site, List<(MockedCall Call, Piece Result)> parts, StatementSyntax statement, string variable)
    {
        List<Piece> setups = [];
        foreach (var (call, result) in parts)
        {
            site.Replace(call.Mock, variable);
            if (call.Method.AssociatedSymbol is IPropertySymbol { IsReadOnly: false, IsIndexer: false })
            {
                setups.AddRange([statement.NewLine(), call.Node, " = ", result, ";"]);
                continue;
            }

            call.RedirectTo(site, ".When");
            call.PinDefaults(site);
            Setup.RequireComparable(site, call);
            setups.AddRange([statement.NewLine(), call.Node, ".Returns(", result, ");"]);
        }

        // Moq does not count its own assignments.
        if (Setup.Has(site, "Mock.Get"))
        {
            setups.AddRange([statement.NewLine(), $"MockControl.ResetCalls((IMock){variable});"]);
        }

        return [.. setups];
    }

    private static List<(MockedCall Call, Piece Result)> Parts(UseSite site, ExpressionSyntax condition)
    {
        (ExpressionSyntax Member, Piece Result) part;
        switch (condition.Bare())
        {
            case BinaryExpressionSyntax both when both.IsKind(SyntaxKind.LogicalAndExpression):
                return [.. Parts(site, both.Left), .. Parts(site, both.Right)];
            case BinaryExpressionSyntax equal when equal.IsKind(SyntaxKind.EqualsExpression):
                OutcomeText.RequireTask(site, equal.Right);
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

    private static (StatementSyntax Statement, string Variable)? Keeper(UseSite site) => site.Node.Parent switch
    {
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable }
            when variable.Parent?.Parent is LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } own
            && own.Parent is BlockSyntax => (own, variable.Identifier.Text),
        AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax { Parent: BlockSyntax } own } set
            when set.IsKind(SyntaxKind.SimpleAssignmentExpression) => (own, $"{set.Left}"),
        _ => null,
    };

    /// <summary>The statement that always makes the mock, once, and before which it can be made instead.</summary>
    private static StatementSyntax User(UseSite site) => site.Node.Ancestors().First(static outer =>
        outer is not (ArgumentSyntax or ArgumentListSyntax or InvocationExpressionSyntax or InitializerExpressionSyntax
            or BaseObjectCreationExpressionSyntax or MemberAccessExpressionSyntax or AwaitExpressionSyntax
            or AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.SimpleAssignmentExpression }
            or EqualsValueClauseSyntax or VariableDeclaratorSyntax or VariableDeclarationSyntax))
        is (ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax)
            and StatementSyntax { Parent: BlockSyntax } statement
            ? statement
            : throw new UnportableException("a Mock.Of with a condition is not in a plain statement", ByHand);

    private static string FreeName(UseSite site)
    {
        var type = site.Creates!.Name is ['I', >= 'A' and <= 'Z', ..] and var name ? name[1..] : site.Creates.Name;
        var taken = site.Node.Member().DescendantTokens().Select(static token => token.ValueText).ToHashSet();
        var earlier = site.Survey.SitesBeside(site.Node).TakeWhile(other => other != site).Count(other =>
            other is { Rule: MockOfRule, Arguments.Count: > 0 } && other.Creates?.Name == site.Creates.Name
            && Keeper(other) is null);

        return Enumerable.Range(1, int.MaxValue - 1)
            .Select(number => $"{char.ToLowerInvariant(type[0])}{type[1..]}{(number > 1 ? number : "")}")
            .Where(free => !taken.Contains(free) && SyntaxFacts.GetKeywordKind(free) == SyntaxKind.None)
            .ElementAt(earlier);
    }
}
