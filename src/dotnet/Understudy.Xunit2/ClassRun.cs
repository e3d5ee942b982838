using Xunit.Abstractions;
using Xunit.Sdk;

namespace Understudy;

/// <summary>The run of one test class. A class fixture is not told its class, so the end is found by counting.</summary>
internal sealed class ClassRun(List<IXunitTestCase> cases)
{
    private static readonly AsyncLocal<(SuiteRun? Run, string? Method)> Ambient = new();

    private readonly SuiteRun _run = new();
    private int _left = cases.Count;

    public static SuiteRun Current => Ambient.Value.Run ?? throw new UnderstudyException(
        "This class has a [TestCaseOrderer] of its own, in place of the one that runs a Suite or a Spec. Remove it, or "
        + "add `[assembly: UseTestScope]`, which does that job unless the assembly names another test framework.");

    public static string CurrentMethod => Ambient.Value.Method ?? "";

    public void MakeCurrent(string method) => Ambient.Value = (_run, method);

    public async Task FinishOneAsync(IMessageBus bus, bool isCancelled)
    {
        if (Interlocked.Decrement(ref _left) > 0 && !isCancelled)
        {
            return;
        }

        try
        {
            await _run.EndAsync();
        }
        catch (UnderstudyException failure)
        {
            bus.QueueMessage(new TestClassCleanupFailure(cases, cases[0].TestMethod.TestClass, failure));
        }
    }
}

/// <summary>
/// An orderer is the one place where a base class gets at its test cases. A spec's keep the order of their declarations,
/// so that a group's once-only set-up is over before the next group's begins.
/// </summary>
internal sealed class ClassOrderer(IMessageSink diagnostics) : ITestCaseOrderer
{
    public const string Name = $"Understudy.{nameof(ClassOrderer)}";

    public IEnumerable<TTestCase> OrderTestCases<TTestCase>(IEnumerable<TTestCase> testCases)
        where TTestCase : ITestCase =>
        ScopedTestCase.Wrap(new DefaultTestCaseOrderer(diagnostics).OrderTestCases(testCases).Cast<IXunitTestCase>())
            .OrderBy(test => (((ScopedTestCase)test).Inner as SpecTestCase)?.Place ?? -1)
            .Cast<TTestCase>();
}
