using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Verifiable()</c> means nothing unless the mock's <c>Verify()</c> is called.</summary>
internal sealed class VerifiableRule() : Rule(OldLibrary.Moq, "*.Verifiable")
{
    public override void Port(UseSite site)
    {
        if (site.Argument("times") is not null)
        {
            throw new UnportableException("Verifiable has a count", "use Expect with Times(n), in a test scope");
        }

        if (site.Group.Sites.Exists(
            static other => other is { Idiom: "Mock.Verify", Symbol: IMethodSymbol { Parameters: [] } }))
        {
            site.Replace(site.Call.ArgumentList, "()");
        }
        else
        {
            site.Remove();
        }
    }
}
