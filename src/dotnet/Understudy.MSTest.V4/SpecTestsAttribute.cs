using System.Runtime.CompilerServices;

namespace Understudy;

internal sealed partial class SpecTestsAttribute(
    [CallerFilePath] string callerFilePath = "",
    [CallerLineNumber] int callerLineNumber = -1)
    : TestMethodAttribute(callerFilePath, callerLineNumber)
{
    public override async Task<TestResult[]> ExecuteAsync(ITestMethod testMethod) =>
        Skipped(testMethod) ?? await base.ExecuteAsync(new ScopedTestClassAttribute.ScopedMethod(testMethod));
}
