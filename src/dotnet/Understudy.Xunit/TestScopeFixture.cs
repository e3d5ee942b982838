using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Xunit.v3;

namespace Understudy;

/// <summary>For xunit to create: it opens each test's scope before the test class is constructed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Performance", "CA1822", Justification = "They implement an interface of xunit.v3 4.")]
public partial class TestScopeFixture
{
    /// <summary>Opens the test's scope.</summary>
    public void OnTestStarting(IXunitTest test) => XunitScopes.Open(test);

    /// <summary>A scope is left only if the test failed before it began. Its cleanups are still due.</summary>
    public void OnTestFinished(IXunitTest test) => XunitScopes.Take(test)?.End();
}

/// <summary>For xunit to create: it lives as long as one <see cref="Suite"/> or <see cref="Spec"/> class runs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SuiteFixture : TestScopeFixture, IAsyncDisposable
{
    internal SuiteRun Run { get; } = new();

    /// <inheritdoc/>
    public ValueTask DisposeAsync()
    {
#if !V4
        FinishTests();
#endif
        return new(Run.EndAsync());
    }

    internal static async Task<SuiteRun> CurrentRunAsync() =>
        ((SuiteFixture)(await Xunit.TestContext.Current.GetFixture(typeof(SuiteFixture)))!).Run;
}
