using System.Runtime.CompilerServices;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace Understudy;

/// <summary>The one scope of each running test, whichever of the attribute and the suite asks first.</summary>
internal static class XunitScopes
{
    private static readonly ConditionalWeakTable<ITest, TestScope> Scopes = [];
    private static readonly ConditionalWeakTable<ITest, TestScope> Opened = [];

    public static TestScope Open(ITest test)
    {
        var scope = Scopes.GetValue(test, _ => TestScope.BeginRoot());
        Opened.TryAdd(test, scope);

        // A scope that the constructor opened inside it stays the current one.
        if (TestScope.Current?.IsWithin(scope) != true)
        {
            scope.MakeCurrent();
        }

        return scope;
    }

    /// <summary>Stays true after the scope has ended.</summary>
    public static bool WasOpened(ITest test) => Opened.TryGetValue(test, out _);

    public static TestScope? Take(ITest test) => Scopes.Take(test);

    /// <summary>xunit shows what is thrown here beside the test's own exception.</summary>
    public static void Report(TestScope scope, List<UnderstudyException>? failures)
    {
        var state = TestContext.Current.TestState;
        var told = string.Join('\n', state?.ExceptionMessages ?? []);
        var skipped = state?.Result == TestResult.Skipped
            || told.StartsWith(DynamicSkipToken.Value, StringComparison.Ordinal);
        var hasFailed = state?.Result == TestResult.Failed && !skipped;

        if (scope.WithHint(FailureReport.ForRunner(failures, told, skipped), hasFailed) is { Count: > 0 } news)
        {
            throw FailureReport.Combine(news);
        }
    }
}
