using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>mock.Object</c>: the mock is the object.</summary>
internal sealed class ObjectRule() : Rule(OldLibrary.Moq, "Mock.Object")
{
    public override void Port(UseSite site)
    {
        switch (site.Node is MemberBindingExpressionSyntax ? site.Node.Parent : null)
        {
            case null:
                site.Remove();
                break;
            case ConditionalAccessExpressionSyntax last when last.WhenNotNull == site.Node:
                site.Replace(last.Expression.Span.End, last.Span.End);
                break;
            case ConditionalAccessExpressionSyntax next:
                site.Replace(site.Node.SpanStart, next.OperatorToken.Span.End);
                break;
            default:
                site.Replace(site.Node);
                break;
        }
    }
}
