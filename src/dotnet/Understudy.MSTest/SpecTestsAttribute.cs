using System.Reflection;

namespace Understudy;

/// <summary>Lists a spec's tests as data rows, and runs each in a scope.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed partial class SpecTestsAttribute : ITestDataSource
{
    public IEnumerable<object?[]> GetData(MethodInfo methodInfo) =>
        SpecPlan.TestsOf(methodInfo.ReflectedType!).Select(test => new object?[] { test.Path });

    public string? GetDisplayName(MethodInfo methodInfo, object?[]? data) => data?[0] as string;

    private static TestResult[]? Skipped(ITestMethod method)
    {
        var plan = SpecPlan.Of(method.MethodInfo.ReflectedType!);
        if (method.Arguments is not [string path] || plan.Find(path)?.SkipReason is not { } reason)
        {
            return null;
        }

        var skip = new AssertInconclusiveException(reason);
        return [new() { Outcome = UnitTestOutcome.Inconclusive, TestFailureException = skip }];
    }
}
