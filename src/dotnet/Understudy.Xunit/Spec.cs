using System.ComponentModel;
using Understudy.CompilerServices;
using Xunit;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is an xunit test with its own instance and its own scope.</summary>
[TestCaseOrderer(typeof(SpecOrderer))]
public abstract class Spec : RunnerSpec, IClassFixture<SuiteFixture>
{
    /// <summary>For xunit to call.</summary>
    [SpecTests]
    [UseTestScope]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public async Task RunSpecAsync(string path) => await RunAsync(await SuiteFixture.CurrentRunAsync(), path);
}
