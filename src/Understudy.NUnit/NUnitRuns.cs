using System.Runtime.CompilerServices;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Understudy;

/// <summary>The run of each suite or spec fixture.</summary>
internal static class NUnitRuns
{
    private static readonly ConditionalWeakTable<ITest, SuiteRun> Runs = [];

    public static SuiteRun Current => Runs.GetValue(Fixture(), _ => new());

    public static Task EndAsync() => Runs.Take(Fixture())?.EndAsync() ?? Task.CompletedTask;

    private static ITest Fixture()
    {
        ITest test = TestExecutionContext.CurrentContext.CurrentTest;
        while (test is not TestFixture && test.Parent is { } parent)
        {
            test = parent;
        }

        return test;
    }
}
