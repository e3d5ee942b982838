using System.ComponentModel;
using Understudy.CompilerServices;

namespace Understudy;

/// <summary>Nested specs. Each <c>It</c> is an MSTest test with its own instance and its own scope.</summary>
[TestClass]
public abstract class Spec : RunnerSpec
{
    /// <summary>For MSTest to call.</summary>
    [ClassInitialize(InheritanceBehavior.BeforeEachDerivedClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void BeginSpec(TestContext context) => ClassRuns.Begin(context?.FullyQualifiedTestClassName!);

    /// <summary>For MSTest to call.</summary>
    [ClassCleanup(InheritanceBehavior.BeforeEachDerivedClass, ClassCleanupBehavior.EndOfClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void EndSpec() => ClassRuns.EndOne();

    /// <summary>For MSTest to call.</summary>
    [SpecTests]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public async Task RunSpecAsync(string path)
    {
        var type = GetType().FullName!;
        var run = ClassRuns.Enter(type);

        try
        {
            await RunAsync(run, path);
        }
        finally
        {
            ClassRuns.Leave(type);
        }
    }
}
