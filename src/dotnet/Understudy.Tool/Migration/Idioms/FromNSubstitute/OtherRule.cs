using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>What no rule ports stays on NSubstitute, with every substitute that it may touch.</summary>
internal sealed class OtherRule() : Rule(OldLibrary.NSubstitute, "*")
{
    public override void Link(UseSite site)
    {
        if (site.Expression.Receiver() is { } receiver && site.Symbol is { IsStatic: false })
        {
            site.Survey.Origins.JoinOperands(site, site.Node);
            if (OldLibrary.TypeIn(site.TypeOf(receiver)) is null)
            {
                site.Survey.Origins.Join(site, receiver);
            }
        }
        else
        {
            site.Survey.Origins.JoinNearby(site);
        }
    }

    public override void Port(UseSite site) =>
        throw new UnportableException($"{site.Idiom} is not ported", Form(site));

    private static string Form(UseSite site) => site.Symbol!.Name switch
    {
        _ when site.Symbol is IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null } =>
            "call it as an extension method, and run this again",
        "Invoke" or "InvokeDelegate" => "call the delegate inside Does",
        "ReturnsForAll" => "set each member up",
        "ClearSubstitute" => "use Reset()",
        _ when site.Idiom.EndsWith("Exception", StringComparison.Ordinal) => "catch UnderstudyException",
        _ when site.Idiom.StartsWith("ICall", StringComparison.Ordinal) => "read the typed Calls of the member",
        _ => "see the table in docs/dotnet/from-moq-nsubstitute.md",
    };
}
