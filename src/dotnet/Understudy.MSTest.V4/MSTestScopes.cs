namespace Understudy;

internal static partial class MSTestScopes
{
    private static readonly AsyncLocal<TestScope?> Surrounding = new();

    private static Exception? ExceptionOf(TestContext context) => context.TestException;

    private static bool IsSkipped(UnitTestOutcome outcome) =>
        outcome is UnitTestOutcome.Inconclusive or UnitTestOutcome.Ignored;
}
