using System.Diagnostics.CodeAnalysis;
using Xunit;

namespace Understudy;

/// <summary>An xunit test class with hooks for the suite, each test and each subtest. Every test has a scope.</summary>
[SuppressMessage("Design", "CA1033", Justification = "Derived classes use the hooks, not the lifetime interface.")]
public abstract class Suite : SuiteBase, IAsyncLifetime, IClassFixture<SuiteFixture>
{
    private protected override string RunnerTestName => TestContext.Current.TestMethod?.MethodName ?? "";

    async ValueTask IAsyncLifetime.InitializeAsync()
    {
        var run = await SuiteFixture.CurrentRunAsync();
        var scope = XunitScopes.Open(TestContext.Current.Test!);

        // xunit does not call Dispose on a class that also has DisposeAsync.
        scope.Cleanup(() => (this as IDisposable)?.Dispose());
        await StartTestAsync(run, scope);
    }

    [SuppressMessage("Usage", "CA1816", Justification = "This is xunit's end of a test, and releases nothing.")]
    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        if (XunitScopes.Take(TestContext.Current.Test!) is { } scope)
        {
            XunitScopes.Report(scope, await scope.EndAsync());
        }
    }
}
