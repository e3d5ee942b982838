using System.ComponentModel;
using System.Linq.Expressions;
using System.Reflection;
using TUnit.Core;

namespace Understudy.CompilerServices;

/// <summary>For the hooks that the package compiles into a test project to call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TUnitHooks
{
    /// <summary>Adds a dynamic test for each <c>It</c>.</summary>
    public static void AddTests(Assembly tests, DynamicTestBuilderContext context)
    {
        ArgumentNullException.ThrowIfNull(tests);
        ArgumentNullException.ThrowIfNull(context);

        foreach (var type in tests.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(Spec))))
        {
            foreach (var test in SpecPlan.TestsOf(type))
            {
                context.AddTest(new DynamicSpecTest(type, test));
            }
        }
    }

    /// <summary>
    /// Tears down a suite or a spec. An event receiver could too, but TUnit only logs what those throw.
    /// </summary>
    public static Task EndClassAsync(ClassHookContext context) => UseTestScopeAttribute.EndRunAsync(context);

    private sealed class DynamicSpecTest(Type type, SpecTest test) : AbstractDynamicTest
    {
        private static readonly MethodInfo Run =
            typeof(Spec).GetMethod(nameof(Spec.RunSpecAsync), BindingFlags.Instance | BindingFlags.NonPublic)!;

        public override IEnumerable<DiscoveryResult> GetTests()
        {
            // TUnit reads the method from the expression, and filters by its name.
            var spec = Expression.Parameter(typeof(Spec));
            var call = Expression.Call(spec, new RenamedMethod(Run, test.Path), Expression.Constant(test.Path));

            yield return new DynamicDiscoveryResult
            {
                TestClassType = type,
                TestMethod = Expression.Lambda(call, spec),
                TestMethodArguments = [test.Path],
                DisplayName = test.Path,
                Attributes = test.SkipReason is { } reason ? [new SkipAttribute(reason)] : [],
                CreatorFilePath = test.Site.File,
                CreatorLineNumber = test.Site.Line,
            };
        }
    }
}
