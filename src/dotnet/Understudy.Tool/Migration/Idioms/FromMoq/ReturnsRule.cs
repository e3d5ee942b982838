using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Returns</c> and <c>ReturnsAsync</c>, with a value or a function.</summary>
internal sealed class ReturnsRule() : Rule(OldLibrary.Moq, "*.Returns", "*.ReturnsAsync")
{
    public override void Port(UseSite site)
    {
        if (site.Arguments is not [{ NameColon: null, Expression: var result }])
        {
            throw new UnportableException(
                $"{site.Method.Name} has a delay or a named argument", "use Delay(time).Returns(value)");
        }

        if (Setup.CallOf(Setup.Before(site)).IsAsync && site.Method.Name == "Returns")
        {
            OutcomeText.RequireTask(site, result);
        }

        if (site.Method.Name == "ReturnsAsync"
            && site.TypeOf((result as LambdaExpressionSyntax)?.ExpressionBody ?? result).IsTask())
        {
            throw new UnportableException("this returns a task inside a task", "give Returns the outer task");
        }

        if (site.Method.Parameters[0].Type.Name == nameof(Delegate))
        {
            OutcomeText.RequireNoDelegateForObject(site, Setup.CallOf(Setup.Before(site)), result);
        }

        var isFunction = Functions.IsGiven(site);

        if (isFunction && site.Model.GetConstantValue(result).HasValue)
        {
            var type = Setup.CallOf(Setup.Before(site)).Method.ReturnType;
            site.Replace(site.Name.SpanStart, site.Node.Span.End, $"Returns(default({site.Print(type)}){site.Forgive})");
        }
        else if (isFunction)
        {
            Functions.Port(site, "Returns");
        }
        else
        {
            site.Replace(site.Name, "Returns");
        }
    }
}
