using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Understudy;

[AttributeUsage(AttributeTargets.Method)]
[XunitTestCaseDiscoverer($"Understudy.{nameof(SpecDiscoverer)}", UseTestScopeAttribute.AssemblyName)]
internal sealed class SpecTestsAttribute : FactAttribute;

internal sealed class SpecDiscoverer(IMessageSink diagnostics) : IXunitTestCaseDiscoverer
{
    public IEnumerable<IXunitTestCase> Discover(
        ITestFrameworkDiscoveryOptions discoveryOptions,
        ITestMethod testMethod,
        IAttributeInfo factAttribute) =>
        SpecPlan.TestsOf(testMethod.TestClass.Class.ToRuntimeType())
            .Select(test => new SpecTestCase(diagnostics, testMethod, test));
}

/// <summary>Has the test's path for its display name, and for its method name, which most filters go by.</summary>
internal sealed class SpecTestCase : XunitTestCase, ITestCase
{
    [Obsolete("For xunit's deserializer.")]
    public SpecTestCase()
    {
    }

    public SpecTestCase(IMessageSink diagnostics, ITestMethod method, SpecTest test)
        : base(diagnostics, TestMethodDisplay.Method, TestMethodDisplayOptions.None, method, [test.Path])
    {
        if (test.Site.Line > 0)
        {
            SourceInformation = new SourceInformation { FileName = test.Site.File, LineNumber = test.Site.Line };
        }
    }

    public int Place => Plan.PlaceOf(Path);

    // The base class keeps the real method, and serializes that.
    ITestMethod ITestCase.TestMethod => field ??= new TestMethod(
        TestMethod.TestClass,
        Reflector.Wrap(new RenamedMethod(TestMethod.Method.ToRuntimeMethod(), Path)));

    private string Path => (string)TestMethodArguments[0];

    private SpecPlan Plan => SpecPlan.Of(TestMethod.TestClass.Class.ToRuntimeType());

    protected override string GetDisplayName(IAttributeInfo factAttribute, string displayName) => Path;

    protected override string? GetSkipReason(IAttributeInfo factAttribute) => Plan.Find(Path)?.SkipReason;
}
