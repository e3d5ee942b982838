using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>The checks of a whole mock: <c>Verify()</c>, <c>VerifyAll()</c> and <c>VerifyNoOtherCalls()</c>.</summary>
internal sealed class VerifyAllRule() : Rule(OldLibrary.Moq, "Mock.VerifyAll", "Mock.VerifyNoOtherCalls")
{
    public static void Port(UseSite site, string control)
    {
        if (site.Method.IsStatic)
        {
            throw new UnportableException("this checks several mocks at once", $"call {control}() on each");
        }

        if (control != "ReceivedNoOtherCalls" && site.Group.Sites.Exists(other =>
            other.Idiom is "IInvocationList.Clear" or "MockExtensions.ResetCalls"
            && site.Survey.CallingTests.Meet(site.Node, other.Node)))
        {
            throw new UnportableException(
                "Moq counts a setup as unused once the calls are cleared", "check each call with Received");
        }

        bool IsChecked(UseSite setup) => control == "ReceivedVerifiable"
            ? setup.Rule is VerifiableRule
            : setup.Rule is SetupRule or SequenceRule or PropertyRule or MockOfRule or AutoMockerRule;

        // Moq also checks the mocks that the setups return as plain values, if they have anything to check.
        var inner = site.Group.Sites
            .Where(other => other is { Rule: ReturnsRule, Node: InvocationExpressionSyntax, Symbol.Name: "Returns" }
                && !Functions.IsGiven(other) && site.Survey.CallingTests.Meet(site.Node, other.Node))
            .SelectMany(static step => step.Arguments.SelectMany(static argument => argument.DescendantNodes()))
            .OfType<ExpressionSyntax>()
            .Where(value => value.Parent is ArgumentSyntax)
            .SelectMany(site.Survey.Origins.Of)
            .Where(mock => control == "ReceivedNoOtherCalls" || mock.Group.Sites.Exists(IsChecked))
            .ToList();

        inner.ForEach(mock => site.Join(mock.Node));
        if (inner.Count > 0)
        {
            throw new UnportableException(
                $"{site.Method.Name} also checks the mocks that this one returns", $"call {control}() on each");
        }

        MockText.Control(site, site.Receiver, control);
    }

    public override void Port(UseSite site) =>
        Port(site, site.Method.Name == "VerifyAll" ? "ReceivedAllSetups" : "ReceivedNoOtherCalls");
}
