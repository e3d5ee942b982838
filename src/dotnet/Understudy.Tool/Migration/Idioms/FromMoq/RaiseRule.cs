using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Raise(x => x.Saved += null, e)</c> becomes <c>Raise.Saved(e)</c>.</summary>
internal sealed class RaiseRule() : Rule(OldLibrary.Moq, "Mock.Raise")
{
    /// <summary>The event in <c>x => x.Saved += null</c>.</summary>
    public static SimpleNameSyntax EventOf(UseSite site) =>
        (site.Arguments[0].Expression as LambdaExpressionSyntax)?.ExpressionBody is AssignmentExpressionSyntax
        {
            Left: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax, Name: var name },
        }
            ? name
            : throw new UnportableException("the event is not the mock's own", "use Raise on the mock that has it");

    public override void Port(UseSite site)
    {
        var end = site.Arguments.Count > 1 ? site.Arguments[1].SpanStart : site.Node.Span.End - 1;
        site.Replace(site.Name.SpanStart, end, $"Raise.{EventOf(site)}(");
    }
}
