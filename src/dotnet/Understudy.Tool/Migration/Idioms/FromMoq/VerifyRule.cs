using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Verify(x => x.Save(order), Times.Once)</c> becomes <c>Received(1).Save(order)</c>.</summary>
internal sealed class VerifyRule() : Rule(OldLibrary.Moq, "*.Verify", "*.VerifyGet", "*.VerifySet")
{
    public override void Port(UseSite site)
    {
        if (site.Method.IsStatic || site.Arguments.Count == 0)
        {
            VerifyAllRule.Port(site, "ReceivedVerifiable");
            return;
        }

        var call = Setup.Redirect(site, ["Received(", .. Count(site), ")"]);
        if (call.IsProperty || (Protected.Is(site) && call.Method.AssociatedSymbol is not null))
        {
            site.Replace(site.Node, "_ = ", site.Node);
        }

        if (site.Method.Name == "VerifySet" && call.IsProperty)
        {
            throw new UnportableException("VerifySet is given no value", "use Received().SetName(Arg.Any())");
        }

        // Understudy's failure says more than most messages do, but the words are the user's.
        if (site.Argument("failMessage") is { } message)
        {
            site.Append(site.Node, $" /* {message.ToString().Replace("*/", "* /")} */");
        }
    }

    private static Piece[] Count(UseSite site) => site.Argument("times") switch
    {
        null => [],

        // A Func<Times> becomes an int?, which alone would mean "at least".
        { } times when site.TypeOf(times)?.TypeKind == TypeKind.Delegate
            && !(times is BinaryExpressionSyntax { Right: var fallback } && site.Survey.SiteAt(fallback) is not null) =>
            times is IdentifierNameSyntax ? ["(int)", times] : ["(int)(", times, ")"],
        { } times => [times],
    };
}
