using System.Runtime.CompilerServices;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Understudy;

/// <summary>
/// Opens a <see cref="TestScope"/> around every test, and reports its failures as that test's own. On the assembly
/// or a class, the scope also covers SetUp and TearDown.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class UseTestScopeAttribute : Attribute, ITestAction
{
    /// <summary>The attribute may apply several times over. The outermost one owns the scope.</summary>
    private readonly ConditionalWeakTable<ITest, TestScope> _owned = [];

    private static readonly ConditionalWeakTable<ITest, TestScope> Running = [];

    /// <inheritdoc/>
    public ActionTargets Targets => ActionTargets.Test;

    /// <inheritdoc/>
    public void BeforeTest(ITest test)
    {
        if (!Running.TryGetValue(test, out _))
        {
            var scope = TestScope.BeginRoot();
            Running.Add(test, scope);
            _owned.Add(test, scope);
        }
    }

    /// <inheritdoc/>
    public void AfterTest(ITest test)
    {
        if (_owned.Take(test) is { } scope)
        {
            Running.Remove(test);
            Report(scope, TestExecutionContext.CurrentContext.CurrentResult);
        }
    }

    private static void Report(TestScope scope, TestResult result)
    {
        var failures = scope.End();
        var hasFailed = result.ResultState.Status == TestStatus.Failed;
        var skipped = result.ResultState.Status == TestStatus.Skipped
            || (result.ResultState.Status == TestStatus.Inconclusive && result.Message is not null);

        var news = scope.WithHint(FailureReport.ForRunner(failures, result.Message, skipped), hasFailed);
        if (news.Count == 0)
        {
            return;
        }

        if (hasFailed)
        {
            result.SetResult(
                result.ResultState,
                $"{result.Message}\n\n{FailureReport.AlsoFailed(news)}",
                result.StackTrace);
            return;
        }

        var failure = FailureReport.Combine(news);
        result.RecordAssertion(AssertionStatus.Failed, failure.Message, failure.StackTrace);
        result.RecordTestCompletion();
    }
}
