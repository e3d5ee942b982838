using Xunit.Sdk;
using Xunit.v3;

namespace Understudy;

internal sealed class SpecDiscoverer : IXunitTestCaseDiscoverer
{
    public ValueTask<IReadOnlyCollection<IXunitTestCase>> Discover(
        ITestFrameworkDiscoveryOptions discoveryOptions,
        IXunitTestMethod testMethod,
        IFactAttribute factAttribute) =>
        new([.. SpecPlan.TestsOf(testMethod.TestClass.Class).Select(test => new SpecTestCase(testMethod, test))]);
}

/// <summary>Has the test's path for its display name, and for its method name, which most filters go by.</summary>
internal sealed class SpecTestCase : XunitTestCase, IXunitTestCase
{
    [Obsolete("For xunit's deserializer.")]
    public SpecTestCase()
    {
    }

    public SpecTestCase(IXunitTestMethod method, SpecTest test)
        : base(
            method,
            test.Path,
            UniqueIDGenerator.ForTestCase(method.UniqueID, null, [test.Path]),
            @explicit: false,
            skipReason: test.SkipReason,
            traits: method.Traits.ToDictionary(trait => trait.Key, trait => trait.Value.ToHashSet()),
            testMethodArguments: [test.Path],
            sourceFilePath: test.Site.Line > 0 ? test.Site.File : null,
            sourceLineNumber: test.Site.Line > 0 ? test.Site.Line : null)
    {
    }

    // The interface is named again above, so that this implements it.
    public new string TestMethodName => TestCaseDisplayName;
}

/// <summary>
/// Keeps a group's tests together, so that its once-only set-up is over before the next group's begins.
/// </summary>
internal sealed class SpecOrderer : ITestCaseOrderer
{
    public IReadOnlyCollection<TTestCase> OrderTestCases<TTestCase>(IReadOnlyCollection<TTestCase> testCases)
        where TTestCase : notnull, ITestCase =>
        [
            .. testCases.OrderBy(test =>
                test is SpecTestCase spec ? SpecPlan.Of(spec.TestClass.Class).PlaceOf(spec.TestCaseDisplayName) : -1),
        ];
}
