using System.ComponentModel;
using Understudy.CompilerServices;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is an MSTest test with its own instance and its own scope.</summary>
[TestClass]
public abstract class Spec : RunnerSpec
{
    /// <summary>For MSTest to call.</summary>
    [ClassCleanup(InheritanceBehavior.BeforeEachDerivedClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndSpecAsync(TestContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return ClassRuns.EndAsync(context.FullyQualifiedTestClassName);
    }

    /// <summary>For MSTest to call.</summary>
    [SpecTests("", -1)] // An editor should not lead to this file.
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task RunSpecAsync(string path) => RunAsync(ClassRuns.Of(GetType().FullName!), path);
}
