using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Throws</c> and <c>ThrowsAsync</c>.</summary>
internal sealed class ThrowsRule() : Rule(OldLibrary.Moq, "*.Throws", "*.ThrowsAsync")
{
    public override void Port(UseSite site)
    {
        var name = site.Method.Name == "Throws" ? OutcomeText.Throws(Setup.CallOf(Setup.Before(site))) : "Throws";

        if (site.Arguments.Count > 1)
        {
            throw new UnportableException("ThrowsAsync has a delay", "use Delay(time).Throws(exception)");
        }

        if (site.Method.ReducedFrom is null && Functions.IsGiven(site))
        {
            PortFunction(site, name);
        }
        else
        {
            site.Replace(site.Name, site.Arguments.Count == 0 ? [name, "<", site.TypeArgument(), ">"] : [name]);
        }
    }

    private static void PortFunction(UseSite site, string name)
    {
        var function = site.Arguments[0].Expression;

        // Understudy's function returns Exception, which a bare new() would then create.
        foreach (var creation in function.DescendantNodes().OfType<ImplicitObjectCreationExpressionSyntax>())
        {
            site.Replace(creation.SpanStart, creation.ArgumentList.SpanStart, $"new {site.Print(site.TypeOf(creation)!)}");
        }

        // ThrowsAtOnce takes no arguments, but what a callback throws leaves a mock like Moq's at once too.
        if (name != "Throws" && function is LambdaExpressionSyntax { ExpressionBody: { } exception } lambda
            && lambda.Parameters().Count > 0)
        {
            site.Replace(exception, "throw ", exception);
            name = "Does";
        }

        Functions.Port(site, name);
    }
}
