using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Builders;
using NUnit.Framework.Internal.Commands;

namespace Understudy;

/// <summary>
/// Lists a spec's tests, and opens their scopes. Of NUnit's wrappers, only the one for repeating is outside the
/// constructor.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SpecTestsAttribute : Attribute, ITestBuilder, IImplyFixture, IRepeatTest
{
    public IEnumerable<TestMethod> BuildFrom(IMethodInfo method, Test? suite)
    {
        var type = suite?.TypeInfo?.Type ?? method.TypeInfo.Type;
        var builder = new NUnitTestCaseBuilder();

        foreach (var test in SpecPlan.TestsOf(type))
        {
            // A name that is given to the builder would be read as a template.
            var built = builder.BuildTestMethod(method, suite, new TestCaseParameters([test.Path]));
            built.Name = test.Path;
            built.FullName = $"{suite?.FullName ?? type.FullName}.{test.Path}";

            if (test.Site.Line > 0)
            {
                built.Properties.Set("_CodeFilePath", test.Site.File);
                built.Properties.Set("_LineNumber", test.Site.Line);
            }

            if (test.SkipReason is { } reason)
            {
                built.RunState = RunState.Ignored;
                built.Properties.Set(PropertyNames.SkipReason, reason);
            }

            yield return built;
        }
    }

    public TestCommand Wrap(TestCommand command) => new ScopedCommand(command);

    private sealed class ScopedCommand(TestCommand inner) : DelegatingTestCommand(inner)
    {
        public override TestResult Execute(TestExecutionContext context)
        {
            var scoping = new UseTestScopeAttribute();
            scoping.BeforeTest(Test);

            try
            {
                context.CurrentResult = innerCommand.Execute(context);
            }
            catch (Exception exception)
            {
                context.CurrentResult.RecordException(exception);
            }

            scoping.AfterTest(Test);
            return context.CurrentResult;
        }
    }
}
