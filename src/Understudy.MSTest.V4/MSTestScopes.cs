namespace Understudy;

internal static partial class MSTestScopes
{
    private static readonly AsyncLocal<TestScope?> Surrounding = new();

    private static Exception? ExceptionOf(TestContext context) => context.TestException;

    private static bool IsSkipped(UnitTestOutcome outcome) =>
        outcome is UnitTestOutcome.Inconclusive or UnitTestOutcome.Ignored;

    // MSTest adds this to an exception that is already there.
    private static void AddFailures(TestResult result, List<UnderstudyException> failures) =>
        result.TestFailureException = FailureReport.Combine(failures);
}
