using System.Reflection;
using Xunit.v3;

namespace Understudy;

/// <summary>
/// Opens a <see cref="TestScope"/> around every test, and reports its failures as that test's own. On the assembly,
/// the scope also covers the test class's constructor.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class UseTestScopeAttribute : BeforeAfterTestAttribute, IAssemblyFixtureAttribute
{
    Type IAssemblyFixtureAttribute.AssemblyFixtureType => typeof(TestScopeFixture);

    /// <inheritdoc/>
    public override void Before(MethodInfo methodUnderTest, IXunitTest test) => XunitScopes.Open(test);

    /// <inheritdoc/>
    public override void After(MethodInfo methodUnderTest, IXunitTest test)
    {
        ArgumentNullException.ThrowIfNull(test);

        // A suite ends the scope itself, where it can await its tear-down.
        if (!test.TestMethod.TestClass.Class.IsAssignableTo(typeof(Suite)) && XunitScopes.Take(test) is { } scope)
        {
            XunitScopes.Report(scope, scope.End());
        }
    }
}
