using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Understudy;

internal sealed class ScopingFrameworkDiscoverer : ITestFrameworkTypeDiscoverer
{
    public Type GetTestFrameworkType(IAttributeInfo attribute) => typeof(ScopingFramework);
}

/// <summary>
/// xunit's own framework, with a scope around each test. An assembly has one framework, so it gives way to any other.
/// </summary>
internal sealed class ScopingFramework(IMessageSink diagnostics) : XunitTestFramework(diagnostics)
{
    private ITestFramework? _other;

    protected override ITestFrameworkDiscoverer CreateDiscoverer(IAssemblyInfo assemblyInfo) =>
        Other(assemblyInfo)?.GetDiscoverer(assemblyInfo) ?? base.CreateDiscoverer(assemblyInfo);

    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        Other(Reflector.Wrap(Assembly.Load(assemblyName)))?.GetExecutor(assemblyName)
            ?? new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private ITestFramework? Other(IAssemblyInfo assembly)
    {
        var attribute = assembly.GetCustomAttributes(typeof(ITestFrameworkAttribute))
            .FirstOrDefault(found => (found as IReflectionAttributeInfo)?.Attribute is not UseTestScopeAttribute);
        var finder = attribute?.GetCustomAttributes(typeof(TestFrameworkDiscovererAttribute)).FirstOrDefault();

        if (_other is null && finder is not null)
        {
            var type = ExtensibilityPointFactory.GetTestFrameworkTypeDiscoverer(DiagnosticMessageSink, finder)
                .GetTestFrameworkType(attribute);
            object[] arguments = type.GetConstructor([typeof(IMessageSink)]) is null ? [] : [DiagnosticMessageSink];

            _other = (ITestFramework)Activator.CreateInstance(type, arguments)!;
            _other.SourceInformationProvider = SourceInformationProvider;
            DisposalTracker.Add(_other);
        }

        return _other;
    }

    private sealed class Executor(AssemblyName name, ISourceInformationProvider sources, IMessageSink diagnostics)
        : XunitTestFrameworkExecutor(name, sources, diagnostics)
    {
        protected override void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions) =>
            base.RunTestCases(
                [.. testCases.GroupBy(test => test.TestMethod.TestClass.Class.Name).SelectMany(ScopedTestCase.Wrap)],
                executionMessageSink,
                executionOptions);
    }
}
