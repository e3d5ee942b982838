namespace Understudy;

/// <summary>
/// Takes the place of <c>[TestClass]</c>, and opens a <see cref="TestScope"/> around each of the class's tests, from
/// its constructor to its Dispose.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ScopedTestClassAttribute : TestClassAttribute
{
    /// <inheritdoc/>
    public override TestMethodAttribute? GetTestMethodAttribute(TestMethodAttribute? testMethodAttribute) =>
        testMethodAttribute is null or SpecTestsAttribute ? testMethodAttribute : new Executor(testMethodAttribute);

    /// <summary>Runs a test in a scope, whose failures go to its last result.</summary>
    internal static TestResult[] InScope(Func<TestResult[]> test) => Blocking.Wait(async () =>
    {
        var scope = MSTestScopes.Surround();
        var results = test();
        var failures = await scope.EndAsync();

        if (results is [.., var last])
        {
            results[^1] = MSTestScopes.WithFailures(last, scope, failures);
        }

        return results;
    });

    /// <summary>ITestMethod gained members within version 3, so it is the attribute that is wrapped here.</summary>
    private sealed class Executor(TestMethodAttribute inner) : TestMethodAttribute(inner.DisplayName)
    {
        public override TestResult[] Execute(ITestMethod testMethod) => InScope(() => inner.Execute(testMethod));
    }
}
