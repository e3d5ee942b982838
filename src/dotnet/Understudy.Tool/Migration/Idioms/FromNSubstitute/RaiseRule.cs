using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>sub.Saved += Raise.EventWith(sender, e)</c> becomes <c>sub.Raise.Saved(sender, e)</c>.</summary>
internal sealed class RaiseRule() : Rule(OldLibrary.NSubstitute, "Raise.*")
{
    public override void Link(UseSite site) => Specification.Link(site, Event(site).Expression);

    public override void Port(UseSite site)
    {
        var raised = Event(site);
        var handler = ((INamedTypeSymbol)site.TypeOf(raised)!).DelegateInvokeMethod!;
        var isWhole = site.Arguments.Count == handler.Parameters.Length
            || (site.Method.Name == "EventWith" && site.Arguments.Count == 1);
        var isEmpty = site.Arguments.Count == 0 && handler.Parameters is [_, { Type.Name: nameof(EventArgs) }];

        if (!isWhole && !isEmpty)
        {
            throw new UnportableException("NSubstitute makes up the event's arguments", "pass them to Raise");
        }

        site.Replace(
            raised.Name.SpanStart,
            site.Node.Span.End,
            $"Raise.{raised.Name}",
            isEmpty ? $"({site.Print(handler.Parameters[1].Type)}.Empty)" : (Piece)site.Call.ArgumentList);
    }

    private static MemberAccessExpressionSyntax Event(UseSite site)
    {
        if (site.Node.Parent is AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax raised })
        {
            return raised;
        }

        site.Survey.Origins.JoinNearby(site);
        throw new UnportableException("the event is raised elsewhere", "use Raise on the mock");
    }
}
