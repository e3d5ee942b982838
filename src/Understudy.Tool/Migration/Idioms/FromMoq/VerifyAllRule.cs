using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>The checks of a whole mock: <c>Verify()</c>, <c>VerifyAll()</c> and <c>VerifyNoOtherCalls()</c>.</summary>
internal sealed class VerifyAllRule() : Rule(Library.Moq, "Mock.VerifyAll", "Mock.VerifyNoOtherCalls")
{
    public static void Port(Site site, string control)
    {
        if (site.Method.IsStatic)
        {
            throw new UnportableException("this checks several mocks at once", $"call {control}() on each");
        }

        // Moq also checks the mocks that the setups return.
        var inner = site.Group.Sites
            .Where(static other => other is { Rule: ReturnsRule, Node: InvocationExpressionSyntax })
            .SelectMany(static step => step.Arguments.SelectMany(static argument => argument.DescendantNodes()))
            .OfType<ExpressionSyntax>()
            .Where(value => value.Parent is ArgumentSyntax)
            .SelectMany(site.Survey.Origins.Of)
            .ToList();

        inner.ForEach(mock => site.Join(mock.Node));
        if (inner.Count > 0)
        {
            throw new UnportableException(
                $"{site.Method.Name} also checks the mocks that this one returns", $"call {control}() on each");
        }

        Mocks.Control(site, site.Receiver, control);
    }

    public override void Port(Site site) =>
        Port(site, site.Method.Name == "VerifyAll" ? "ReceivedAllSetups" : "ReceivedNoOtherCalls");
}
