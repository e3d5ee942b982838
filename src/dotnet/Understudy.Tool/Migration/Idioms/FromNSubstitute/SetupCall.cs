using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>
/// A setup without a matcher is a call like any other, which an earlier setup answers. That matters if the answer
/// throws, takes a value from a sequence, or changes something.
/// </summary>
internal static class SetupCall
{
    public static void RequireIdle(UseSite site, MockedCall call)
    {
        if (site.Survey.SiteAt(call.Mock)?.Rule is ConfigureRule
            || call.Arguments.Any(argument =>
                site.Survey.SiteAt(argument.Expression)?.Rule is MatcherRule or MatcherHelper))
        {
            return;
        }

        bool Differs(ArgumentSyntax one, ArgumentSyntax other) =>
            call.Model.GetConstantValue(one.Expression) is { HasValue: true } first
            && site.Survey.ModelOf(other).GetConstantValue(other.Expression) is { HasValue: true } second
            && !Equals(first.Value, second.Value);

        bool IsEarlier(UseSite other) => other == site
            ? call.Arguments.All(argument => call.Model.GetConstantValue(argument.Expression).HasValue)
                && LeavesTrace(site, isReplaced: true) && Repetition.MayRepeat(site, call)
            : other.Node.Member() != site.Node.Member() || other.Node.SpanStart < site.Node.SpanStart;

        foreach (var other in site.Group.Sites.Where(other => other.Rule is ReturnsRule or ThrowsRule && IsEarlier(other)))
        {
            if (other.Node is InvocationExpressionSyntax outcome
                && MockedCall.Of(outcome.Receiver(), other.Model) is { } earlier && earlier.SharesMemberWith(call)
                && (other.Method.Name.Contains("AnyArgs", StringComparison.Ordinal)
                    || !call.Arguments.Zip(earlier.Arguments, Differs).Contains(true))
                && LeavesTrace(other, isReplaced: $"{earlier.Node}" == $"{call.Node}")
                && site.Survey.CallingTests.Meet(other.Node, site.Node))
            {
                throw new UnportableException(
                    $"NSubstitute runs the earlier setup of {call.Method.Name} while it makes this one",
                    "check that the test does not rely on that, add Configure() and run this again");
            }
        }
    }

    private static bool LeavesTrace(UseSite outcome, bool isReplaced) =>
        (outcome.Rule is ThrowsRule && !outcome.Method.Name.Contains("Async", StringComparison.Ordinal))
        || (outcome.Arguments.Count > 1 && !isReplaced)
        || outcome.Arguments.Select(static argument => argument.Expression).OfType<LambdaExpressionSyntax>()
            .SelectMany(static function => function.DescendantNodes()).Any(static node => node switch
            {
                ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax } }
                    or { Parent.Parent: InitializerExpressionSyntax } => false,
                ExpressionStatementSyntax or ThrowExpressionSyntax or ThrowStatementSyntax => true,
                IdentifierNameSyntax name =>
                    name.Whole().IsWritten() || name.Identifier.Text is "Dequeue" or "Pop" or "Increment" or "MoveNext",
                _ => false,
            });
}
