using System.Reflection;
using System.Runtime.CompilerServices;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Execution;

namespace Understudy;

/// <summary>The run of each suite or spec fixture.</summary>
internal static class NUnitRuns
{
    private static readonly ConditionalWeakTable<ITest, SuiteRun> Runs = [];

    public static SuiteRun Current => Runs.GetValue(Fixture(), _ => new() { Specs = { IsSelected = Selection() } });

    public static Task EndAsync() => Runs.Take(Fixture())?.EndAsync() ?? Task.CompletedTask;

    /// <summary>
    /// A failure after a fixture's last test does not fail the run, so a group of specs should know which of its tests
    /// will be the last. NUnit keeps the filter in a private field; without it, a filtered group ends with its fixture.
    /// </summary>
    private static Predicate<string> Selection()
    {
        var context = TestExecutionContext.CurrentContext;
        var everything = context.Dispatcher?.GetType()
            .GetField("_topLevelWorkItem", BindingFlags.Instance | BindingFlags.NonPublic)
            ?.GetValue(context.Dispatcher) as WorkItem;

        if (everything?.Filter is not { } filter || context.CurrentTest.Parent is not { } siblings)
        {
            return _ => true;
        }

        return siblings.Tests.Where(filter.Pass).Select(test => test.Name).ToHashSet().Contains;
    }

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
