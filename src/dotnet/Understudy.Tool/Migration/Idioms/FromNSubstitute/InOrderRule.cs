using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Received.InOrder(() => { a.Open(); b.Save(); })</c> becomes <c>CallOrder.VerifyExactly</c>.</summary>
internal sealed class InOrderRule() : Rule(OldLibrary.NSubstitute, "Received.InOrder")
{
    /// <summary>The InOrder of which a call is a step.</summary>
    public static UseSite? Around(MockedCall call, Survey survey) =>
        survey.SiteAt(call.Node.FirstAncestorOrSelf<LambdaExpressionSyntax>()?.Parent?.Parent?.Parent)
            is { Rule: InOrderRule } order && Steps(order)?.Exists(step => step.Call.Node == call.Node) == true
            ? order
            : null;

    public override void Link(UseSite site)
    {
        if (Steps(site) is not [_, ..] steps)
        {
            site.Survey.Origins.JoinNearby(site);
            throw new UnportableException(
                "the order holds more than calls of methods and setters", "list the calls in CallOrder.VerifyExactly");
        }

        site.Survey.Origins.JoinOperands(site, site.Node);
        steps.ForEach(step => Specification.Link(site, step.Call.Mock));
    }

    public override void Port(UseSite site)
    {
        if (Steps(site) is not [var first, ..] steps)
        {
            return;
        }

        var text = site.Node.SyntaxTree.GetText();
        var isOneLine = text.Lines.IndexOf(first.Whole.SpanStart) == text.Lines.IndexOf(site.Node.SpanStart);
        site.Replace(
            site.Node.SpanStart,
            first.Whole.SpanStart,
            $"CallOrder.VerifyExactly({(isOneLine ? "" : text.LineEnd() + text.IndentAt(first.Whole.SpanStart))}");

        foreach (var (whole, call) in steps)
        {
            call.RedirectTo(site, ".Received()");
            Specification.PortArguments(site, call);
            if (whole != call.Node)
            {
                site.Replace(whole, call.Node);
            }

            if (whole != steps[^1].Whole)
            {
                site.Replace(whole.Span.End, whole.Parent!.Span.End, ",");
            }
        }

        site.Replace(steps[^1].Whole.Span.End, site.Node.Span.End, ")");
    }

    /// <summary>Each call, with the await before it. Null if the lambda does anything else.</summary>
    private static List<(ExpressionSyntax Whole, MockedCall Call)>? Steps(UseSite site)
    {
        var expressions = (site.Arguments[0].Expression as LambdaExpressionSyntax)?.Body switch
        {
            BlockSyntax { ContainsDirectives: false } block =>
                block.Statements.Select(static statement => (statement as ExpressionStatementSyntax)?.Expression),
            var other => [other as ExpressionSyntax],
        };
        List<(ExpressionSyntax, MockedCall)> steps = [];
        foreach (var whole in expressions)
        {
            var node = (whole as AwaitExpressionSyntax)?.Expression ?? whole;
            if (MockedCall.Of(node, site.Model) is not { IsProperty: false } call
                || site.Survey.SiteAt(call.Node) is not null
                || call.Mock.DescendantNodesAndSelf().Any(static part => part is InvocationExpressionSyntax))
            {
                return null;
            }

            steps.Add((whole!, call));
        }

        return steps;
    }
}
