using System.Diagnostics.CodeAnalysis;
using Xunit;

namespace Understudy;

/// <summary>An xunit test class with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[SuppressMessage("Design", "CA1033", Justification = "Derived classes use the hooks, not the lifetime interface.")]
[TestCaseOrderer(ClassOrderer.Name, UseTestScopeAttribute.AssemblyName)]
public abstract class Suite : SuiteBase, IAsyncLifetime
{
    private protected override string RunnerTestName => ClassRun.CurrentMethod;

    // Not an async method, whose scope would be gone by the time the test runs.
    Task IAsyncLifetime.InitializeAsync() => StartTestAsync(ClassRun.Current, RunningTest.Open().Scope);

    Task IAsyncLifetime.DisposeAsync() => RunningTest.Current?.EndAsync() ?? Task.CompletedTask;
}
