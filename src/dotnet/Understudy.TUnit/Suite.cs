using TUnit.Core;

namespace Understudy;

/// <summary>A TUnit test class with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[UseTestScope]
public abstract class Suite : SuiteBase
{
    private protected override string RunnerTestName => TestContext.Current?.Metadata.TestDetails.MethodName ?? "";

    internal Task StartAsync(SuiteRun run, TestScope scope) => StartTestAsync(run, scope);
}
