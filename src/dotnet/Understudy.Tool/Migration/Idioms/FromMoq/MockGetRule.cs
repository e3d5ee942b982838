using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Mock.Get(value)</c>: the controls work on the value itself.</summary>
internal sealed class MockGetRule() : Rule(Library.Moq, "Mock.Get")
{
    public override void Link(Site site) => site.Survey.Origins.Join(site, site.Arguments[0].Expression);

    public override void Port(Site site)
    {
        var value = site.Arguments[0].Expression;
        var isPrimary = value is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax;

        site.Replace(site.Node, isPrimary ? [value] : ["(", value, ")"]);
    }
}
