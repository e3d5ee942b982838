using System.ComponentModel;
using System.Reflection;

namespace Understudy;

/// <summary>
/// Opens a <see cref="TestScope"/> around every test of the assembly, from TestInitialize to TestCleanup, and reports
/// its failures as that test's own. It works through hooks that the package compiles into the test project.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class UseTestScopeAttribute : Attribute
{
    /// <summary>For the package's hooks to call.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void BeforeTest(Assembly tests, TestContext context)
    {
        ArgumentNullException.ThrowIfNull(tests);

        if (tests.IsDefined(typeof(UseTestScopeAttribute)))
        {
            MSTestScopes.Open(context);
        }
    }

    /// <summary>For the package's hooks to call.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task AfterTestAsync(TestContext context) => MSTestScopes.EndAsync(context);
}
