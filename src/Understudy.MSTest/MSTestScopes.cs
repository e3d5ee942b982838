using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>The one scope of each running test, whichever of the attributes and the suite asks first.</summary>
internal static class MSTestScopes
{
    private static readonly ConditionalWeakTable<TestContext, TestScope> Scopes = [];

    /// <summary>
    /// The scope that <see cref="ScopedTestClassAttribute"/> keeps around the whole test, and ends itself.
    /// </summary>
    public static AsyncLocal<TestScope?> Surrounding { get; } = new();

    public static TestScope Open(TestContext context) =>
        Surrounding.Value ?? Scopes.GetValue(context, _ => TestScope.BeginRoot());

    /// <summary>MSTest shows what is thrown here after the test's own exception.</summary>
    public static async Task EndAsync(TestContext context)
    {
        if (!Scopes.Remove(context, out var scope))
        {
            return;
        }

        var failures = await scope.EndAsync();
        if (News(scope, failures, context.TestException, context.CurrentTestOutcome) is { Count: > 0 } news)
        {
            throw FailureReport.Combine(news);
        }
    }

    public static List<UnderstudyException> News(
        TestScope scope,
        List<UnderstudyException>? failures,
        Exception? thrown,
        UnitTestOutcome outcome) =>
        scope.WithHint(
            FailureReport.ForRunner(
                failures,
                string.Join('\n', ExceptionChain.Of(thrown).Select(exception => exception.Message)),
                skipped: outcome is UnitTestOutcome.Inconclusive or UnitTestOutcome.Ignored),
            hasFailed: outcome == UnitTestOutcome.Failed && thrown is not null);
}
