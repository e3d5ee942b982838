using System.ComponentModel;

namespace Understudy;

/// <summary>An MSTest class with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[TestClass]
public abstract class Suite : SuiteBase
{
    private bool _hasEntered;

    /// <summary>The running test's context. MSTest sets it.</summary>
    public TestContext TestContext { get; set; } = null!;

    private protected override string RunnerTestName => TestContext.TestName ?? "";

    /// <summary>For MSTest to call.</summary>
    [ClassInitialize(InheritanceBehavior.BeforeEachDerivedClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void BeginSuite(TestContext context) => ClassRuns.Begin(context?.FullyQualifiedTestClassName!);

    /// <summary>For MSTest to call.</summary>
    [ClassCleanup(InheritanceBehavior.BeforeEachDerivedClass, ClassCleanupBehavior.EndOfClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void EndSuite() => ClassRuns.EndOne();

    /// <summary>For MSTest to call.</summary>
    [TestInitialize]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task BeginTestAsync()
    {
        var run = ClassRuns.Enter(TestContext.FullyQualifiedTestClassName!);
        _hasEntered = true;

        // Not an async method, whose scope would be gone by the time the test runs.
        return StartTestAsync(run, MSTestScopes.Open(TestContext));
    }

    /// <summary>For MSTest to call.</summary>
    [TestCleanup]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task EndTestAsync()
    {
        if (_hasEntered)
        {
            ClassRuns.Leave(TestContext.FullyQualifiedTestClassName!);
        }

        return MSTestScopes.EndAsync(TestContext);
    }
}
