using System.ComponentModel;
using Understudy.CompilerServices;
using Xunit;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is an xunit test with its own instance and its own scope.</summary>
[TestCaseOrderer(ClassOrderer.Name, UseTestScopeAttribute.AssemblyName)]
public abstract class Spec : RunnerSpec
{
    /// <summary>For xunit to call.</summary>
    [SpecTests]
    [UseTestScope]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task RunSpecAsync(string path) => RunAsync(ClassRun.Current, path);
}
