namespace Understudy;

internal sealed partial class SpecTestsAttribute : TestMethodAttribute
{
    public override TestResult[] Execute(ITestMethod testMethod) =>
        Skipped(testMethod) ?? ScopedTestClassAttribute.InScope(() => base.Execute(testMethod));
}
