using System.Reflection;
using Xunit.Sdk;

namespace Understudy;

/// <summary>
/// Opens a <see cref="TestScope"/> around every test, and reports its failures as that test's own. On the assembly,
/// the scope also covers the test class's constructor.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
[TestFrameworkDiscoverer($"Understudy.{nameof(ScopingFrameworkDiscoverer)}", AssemblyName)]
public sealed class UseTestScopeAttribute : BeforeAfterTestAttribute, ITestFrameworkAttribute
{
    internal const string AssemblyName = "Understudy.Xunit2";

    /// <inheritdoc/>
    public override void Before(MethodInfo methodUnderTest) => RunningTest.Open();

    /// <inheritdoc/>
    public override void After(MethodInfo methodUnderTest)
    {
        ArgumentNullException.ThrowIfNull(methodUnderTest);

        // A suite ends the scope itself, where it can await its tear-down.
        if (methodUnderTest.ReflectedType?.IsAssignableTo(typeof(Suite)) != true && RunningTest.Current is { } test)
        {
            Blocking.Wait(test.EndAsync);
        }
    }
}
