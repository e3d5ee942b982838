using System.ComponentModel;
using NUnit.Framework;

namespace Understudy;

/// <summary>An NUnit fixture with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[UseTestScope]
public abstract class Suite : SuiteBase
{
    private protected override string RunnerTestName => TestContext.CurrentContext.Test.MethodName ?? "";

    /// <summary>For NUnit to call. It is static so that it suits both fixture life cycles.</summary>
    [OneTimeTearDown]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndSuiteAsync() => NUnitRuns.EndAsync();

    /// <summary>For NUnit to call.</summary>
    [SetUp]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task BeginTestAsync() => StartTestAsync(NUnitRuns.Current, TestScope.Demand("A suite"));
}
