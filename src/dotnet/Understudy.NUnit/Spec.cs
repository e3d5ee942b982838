using System.ComponentModel;
using NUnit.Framework;
using Understudy.CompilerServices;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is an NUnit test with its own instance and its own scope.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public abstract class Spec : RunnerSpec
{
    /// <summary>For NUnit to call.</summary>
    [OneTimeTearDown]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndSpecAsync() => NUnitRuns.EndAsync();

    /// <summary>For NUnit to call.</summary>
    [SpecTests]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task RunSpecAsync(string path) => RunAsync(NUnitRuns.Current, path);
}
