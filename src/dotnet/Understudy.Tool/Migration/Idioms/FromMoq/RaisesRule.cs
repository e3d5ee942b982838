using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Raises(x => x.Saved += null, e)</c> becomes <c>Does(() => mock.Raise.Saved(e))</c>.</summary>
internal sealed class RaisesRule() : Rule(OldLibrary.Moq, "*.Raises")
{
    private const string ByHand = "call Raise inside Does";

    public override void Port(UseSite site)
    {
        var start = Setup.Before(site);
        var name = RaiseRule.EventOf(site);
        var steps = Setup.After(start);

        if (start.Idiom is not ("Mock.Setup" or "Mock.SetupGet" or "Mock.SetupSet") || !start.IsOnVariable
            || InnerMocks.PathOf(start, Setup.CallOf(start).Mock) is not []
            || site.TypeOf(name) is not INamedTypeSymbol { DelegateInvokeMethod.ReturnsVoid: true })
        {
            throw new UnportableException("the event is not a plain one of a mock in a variable", ByHand);
        }

        // Moq raises it between the callback and the result.
        if (steps.SkipWhile(static step => step.Rule is CallbackRule).Any(static step => step.Rule is CallbackRule))
        {
            throw new UnportableException("the event is raised before a callback that is written earlier", ByHand);
        }

        var raise = $" => {start.Receiver}.Raise.{name}(";
        if (site.Method.Parameters[1].Name != "func")
        {
            var values = site.Arguments.Skip(1).ToList();
            if (!values.TrueForAll(value =>
                site.IsSteady(value.Expression) && site.TypeOf(value.Expression) is not IArrayTypeSymbol))
            {
                throw new UnportableException("Moq reads the event's arguments at the setup, and they may change", ByHand);
            }

            site.Replace(
                site.Name.SpanStart, values.FirstOrDefault()?.SpanStart ?? (site.Node.Span.End - 1), $"Does((){raise}");
            site.Replace(site.Node.Span.End - 1, site.Node.Span.End, "))");
        }
        else if (site.Arguments[1].Expression is LambdaExpressionSyntax { ExpressionBody: { } body } function)
        {
            var head = (SyntaxNode?)(function as ParenthesizedLambdaExpressionSyntax)?.ParameterList
                ?? function.Parameters()[0];
            site.Replace(site.Name.SpanStart, site.Node.Span.End, "Does(", head, raise, body, "))");
        }
        else
        {
            throw new UnportableException("the event's arguments come from no simple lambda", ByHand);
        }
    }
}
