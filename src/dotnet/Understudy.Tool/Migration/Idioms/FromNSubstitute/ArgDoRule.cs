using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Arg.Do&lt;T&gt;(action)</c> becomes <c>Arg.Any&lt;T&gt;()</c> and a <c>Does</c> on the setup.</summary>
internal sealed class ArgDoRule() : Rule(OldLibrary.NSubstitute, "Arg.Do")
{
    public override void Link(UseSite site)
    {
        MatcherRule.LinkToCall(site);
        site.Survey.Origins.Join(site, MockedCall.Around(site.Expression, site.Model)!.Mock);
    }

    public override void Port(UseSite site)
    {
        if (site.Refusal is not null)
        {
            return;
        }

        var call = MockedCall.Around(site.Expression, site.Model)!;
        var owner = Specification.OwnerOf(call, site.Survey)!;
        site.Replace(site.Node, "Arg.Any<", site.TypeArgument(), ">()");

        // A check does not run the action.
        if (owner.Rule is ReceivedRule or InOrderRule)
        {
            return;
        }

        var parameter = (site.Node.Parent as ArgumentSyntax)?.Parameter(site.Model);
        if (site.Arguments[0].Expression is not LambdaExpressionSyntax action
            || parameter?.Type.Is(site.Method.TypeArguments[0]) != true
            || owner.Symbol!.Name.Contains("AnyArgs", StringComparison.Ordinal)
            || (owner.Rule is ReturnsRule && owner.Arguments.Count > 1))
        {
            throw new UnportableException("this form of Arg.Do is not ported", "use Arg.Capture, or Does on the setup");
        }

        Specification.RequireSoleSetup(site, call);
        OutcomeText.RequireSynchronous(site, action);

        var names = new string?[call.Method.Parameters.Length];
        names[parameter.Ordinal] = action.Parameters()[0].Identifier.Text;
        site.Append(call.Node, $".Does({CallInfo.Parameters(call, names)} => ", action.Body, ")");

        if (owner == site)
        {
            call.RedirectTo(site, ".When");
            Specification.PortArguments(site, call);
            if (call.Node.Parent is AwaitExpressionSyntax awaited)
            {
                site.Replace(awaited, call.Node);
            }
        }
    }
}
