using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>ReceivedCalls()</c> and <c>ClearReceivedCalls()</c>.</summary>
internal sealed class CallLogRule()
    : Rule(Library.NSubstitute, "SubstituteExtensions.ReceivedCalls", "SubstituteExtensions.ClearReceivedCalls")
{
    public override void Link(Site site) => Specification.Link(site, site.Receiver);

    public override void Port(Site site) =>
        Mocks.Control(site, site.Receiver, site.Method.Name == "ReceivedCalls" ? "AllCalls" : "ResetCalls");
}
