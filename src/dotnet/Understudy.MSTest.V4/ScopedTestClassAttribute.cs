using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Takes the place of <c>[TestClass]</c>, and opens a <see cref="TestScope"/> around each of the class's tests, from
/// its constructor to its Dispose.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ScopedTestClassAttribute : TestClassAttribute
{
    /// <inheritdoc/>
    public override TestMethodAttribute? GetTestMethodAttribute(TestMethodAttribute testMethodAttribute)
    {
        ArgumentNullException.ThrowIfNull(testMethodAttribute);

        if (testMethodAttribute is SpecTestsAttribute)
        {
            return testMethodAttribute;
        }

        var executor = new Executor(
            testMethodAttribute,
            testMethodAttribute.DeclaringFilePath,
            testMethodAttribute.DeclaringLineNumber ?? -1);

        // Their setters became init-only within version 4, which no compiled call survives.
        foreach (var name in new[] { nameof(executor.DisplayName), nameof(executor.UnfoldingStrategy) })
        {
            var property = typeof(TestMethodAttribute).GetProperty(name)!;
            property.SetValue(executor, property.GetValue(testMethodAttribute));
        }

        return executor;
    }

    /// <summary>The test's own attribute stays in charge, and may invoke the method any number of times.</summary>
    private sealed class Executor(
        TestMethodAttribute inner,
        [CallerFilePath] string callerFilePath = "",
        [CallerLineNumber] int callerLineNumber = -1)
        : TestMethodAttribute(callerFilePath, callerLineNumber)
    {
        public override Task<TestResult[]> ExecuteAsync(ITestMethod testMethod) =>
            inner.ExecuteAsync(new ScopedMethod(testMethod));
    }

    internal sealed class ScopedMethod(ITestMethod inner) : ITestMethod
    {
        public string TestMethodName => inner.TestMethodName;

        public string TestClassName => inner.TestClassName;

        public Type ReturnType => inner.ReturnType;

        public object?[]? Arguments => inner.Arguments;

        public ParameterInfo[] ParameterTypes => inner.ParameterTypes;

        public MethodInfo MethodInfo => inner.MethodInfo;

        public Attribute[] GetAllAttributes() => inner.GetAllAttributes() ?? [];

        public TAttribute[] GetAttributes<TAttribute>()
            where TAttribute : Attribute =>
            inner.GetAttributes<TAttribute>();

        public async Task<TestResult> InvokeAsync(object[]? arguments)
        {
            var scope = MSTestScopes.Surround();
            var result = await inner.InvokeAsync(arguments);

            return MSTestScopes.WithFailures(result, scope, await scope.EndAsync());
        }
    }
}
