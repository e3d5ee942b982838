using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>The one scope of each running test, whichever of the attributes and the suite asks first.</summary>
internal static partial class MSTestScopes
{
    private static readonly ConditionalWeakTable<TestContext, TestScope> Scopes = [];

    public static TestScope Open(TestContext context) =>
        Surrounding.Value ?? Scopes.GetValue(context, _ => TestScope.BeginRoot());

    /// <summary>MSTest shows what is thrown here after the test's own exception.</summary>
    public static async Task EndAsync(TestContext context)
    {
        if (Scopes.Take(context) is not { } scope)
        {
            return;
        }

        var failures = await scope.EndAsync();
        if (News(scope, failures, ExceptionOf(context), context.CurrentTestOutcome) is { Count: > 0 } news)
        {
            throw FailureReport.Combine(news);
        }
    }

    /// <summary>Opens a scope around a whole test, from its constructor to its Dispose.</summary>
    public static TestScope Surround() => Surrounding.Value = TestScope.BeginRoot();

    /// <summary>Adds the failures of a scope from <see cref="Surround"/> to the test's result.</summary>
    public static void Report(TestScope scope, List<UnderstudyException>? failures, TestResult result)
    {
        if (News(scope, failures, result.TestFailureException, result.Outcome) is { Count: > 0 } news)
        {
            AddFailures(result, news);
            result.Outcome = result.Outcome == UnitTestOutcome.Timeout ? result.Outcome : UnitTestOutcome.Failed;
        }
    }

    private static List<UnderstudyException> News(
        TestScope scope,
        List<UnderstudyException>? failures,
        Exception? thrown,
        UnitTestOutcome outcome) =>
        scope.WithHint(
            FailureReport.ForRunner(
                failures,
                string.Join('\n', ExceptionChain.Of(thrown).Select(exception => exception.Message)),
                skipped: IsSkipped(outcome)),
            hasFailed: outcome == UnitTestOutcome.Failed && thrown is not null);
}
