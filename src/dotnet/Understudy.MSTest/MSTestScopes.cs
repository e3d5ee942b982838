using System.Reflection;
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

    /// <summary>A test's result, with the failures of its scope from <see cref="Surround"/>.</summary>
    public static TestResult WithFailures(TestResult result, TestScope scope, List<UnderstudyException>? failures)
    {
        var own = result.TestFailureException;
        if (News(scope, failures, own, result.Outcome) is not { Count: > 0 } news)
        {
            return result;
        }

        var failed = WithoutException(result);
        failed.Outcome = result.Outcome == UnitTestOutcome.Timeout ? result.Outcome : UnitTestOutcome.Failed;
        failed.TestFailureException = own is null
            ? FailureReport.Combine(news)
            : new($"{own.Message}\n\n{FailureReport.AlsoFailed(news)}")
            {
                Origin = own.InnerException?.StackTrace ?? own.StackTrace ?? news[0].StackTrace,
            };

        return failed;
    }

    /// <summary>A result that is given a second exception keeps both, and loses their stack traces.</summary>
    private static TestResult WithoutException(TestResult result)
    {
        var copy = new TestResult();
        var properties = typeof(TestResult)
            .GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => property.CanWrite && !property.Name.Contains("Exception", StringComparison.Ordinal));

        foreach (var property in properties)
        {
            property.SetValue(copy, property.GetValue(result));
        }

        return copy;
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
