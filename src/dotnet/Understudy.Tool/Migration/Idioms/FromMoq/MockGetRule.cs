using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>Mock.Get(value)</c>: the controls work on the value itself.</summary>
internal sealed class MockGetRule() : Rule(OldLibrary.Moq, "Mock.Get")
{
    public override void Link(UseSite site) => site.Survey.Origins.Join(site, site.Arguments[0].Expression);

    public override void Port(UseSite site)
    {
        var value = site.Arguments[0].Expression;
        var isPrimary = value is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax;

        site.Replace(site.Node, isPrimary ? [value] : ["(", value, ")"]);
    }
}
