using System.ComponentModel;
using System.Runtime.CompilerServices;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Understudy;

/// <summary>An NUnit fixture with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[UseTestScope]
public abstract class Suite : SuiteBase
{
    private static readonly ConditionalWeakTable<ITest, SuiteRun> Runs = [];

    private protected override string RunnerTestName => TestContext.CurrentContext.Test.MethodName ?? "";

    /// <summary>For NUnit to call. It is static so that it suits both fixture life cycles.</summary>
    [OneTimeTearDown]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndSuiteAsync() => Runs.Remove(Fixture(), out var run) ? run.EndAsync() : Task.CompletedTask;

    /// <summary>For NUnit to call.</summary>
    [SetUp]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task BeginTestAsync() => StartTestAsync(Runs.GetValue(Fixture(), _ => new()), TestScope.Demand("A suite"));

    private static ITest Fixture()
    {
        ITest test = TestExecutionContext.CurrentContext.CurrentTest;
        while (test is not TestFixture && test.Parent is { } parent)
        {
            test = parent;
        }

        return test;
    }
}
