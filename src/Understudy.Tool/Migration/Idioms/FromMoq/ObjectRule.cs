using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>mock.Object</c>: the mock is the object.</summary>
internal sealed class ObjectRule() : Rule(Library.Moq, "Mock.Object")
{
    public override void Port(Site site)
    {
        if (site.Node is MemberBindingExpressionSyntax { Parent: ConditionalAccessExpressionSyntax access })
        {
            site.Replace(access, access.Expression);
        }
        else
        {
            site.Remove();
        }
    }
}
