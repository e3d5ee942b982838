using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>MockBehavior</c> and its values.</summary>
internal sealed class BehaviorRule() : Rule(OldLibrary.Moq, "MockBehavior", "MockBehavior.*")
{
    public override void Port(UseSite site) => site.Replace(site.Node, site.Symbol switch
    {
        ITypeSymbol => "MockMode",
        { Name: "Strict" } => "MockMode.Strict",
        _ => "MockMode.Loose",
    });
}
