using System.ComponentModel;

namespace Understudy;

/// <summary>An MSTest class with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[TestClass]
public abstract class Suite : SuiteBase
{
    /// <summary>The running test's context. MSTest sets it.</summary>
    public TestContext TestContext { get; set; } = null!;

    private protected override string RunnerTestName => TestContext.TestName;

    /// <summary>For MSTest to call.</summary>
    [ClassCleanup(InheritanceBehavior.BeforeEachDerivedClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndSuiteAsync(TestContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return ClassRuns.EndAsync(context.FullyQualifiedTestClassName);
    }

    /// <summary>For MSTest to call.</summary>
    [TestInitialize]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task BeginTestAsync()
    {
        // Not an async method, whose scope would be gone by the time the test runs.
        var scope = MSTestScopes.Open(TestContext);
        return StartTestAsync(ClassRuns.Of(TestContext.FullyQualifiedTestClassName), scope);
    }

    /// <summary>For MSTest to call.</summary>
    [TestCleanup]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task EndTestAsync() => MSTestScopes.EndAsync(TestContext);
}
