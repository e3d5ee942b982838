using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>A <c>Range</c> value, which the rule of the call around it reads.</summary>
internal sealed class RangeRule() : Rule(OldLibrary.Moq, "Range.*")
{
    public override void Port(UseSite site)
    {
    }
}
