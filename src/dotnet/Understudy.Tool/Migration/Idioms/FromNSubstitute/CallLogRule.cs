using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>ReceivedCalls()</c> and <c>ClearReceivedCalls()</c>.</summary>
internal sealed class CallLogRule()
    : Rule(OldLibrary.NSubstitute, "SubstituteExtensions.ReceivedCalls", "SubstituteExtensions.ClearReceivedCalls")
{
    public override void Link(UseSite site) => Specification.Link(site, site.Receiver);

    public override void Port(UseSite site) =>
        MockText.Control(site, site.Receiver, site.Method.Name == "ReceivedCalls" ? "AllCalls" : "ResetCalls");
}
