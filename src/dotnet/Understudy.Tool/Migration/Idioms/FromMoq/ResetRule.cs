using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Reset()</c> and <c>ResetCalls()</c>.</summary>
internal sealed class ResetRule() : Rule(OldLibrary.Moq, "MockExtensions.Reset", "MockExtensions.ResetCalls")
{
    public override void Port(UseSite site) => MockText.Control(site, site.Receiver, site.Method.Name);
}
