using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>A setup's <c>CallBase()</c>.</summary>
internal sealed class CallsBaseRule() : Rule(OldLibrary.Moq, "*.CallBase")
{
    public override void Port(UseSite site) => site.Replace(site.Name, "CallsBase");
}
