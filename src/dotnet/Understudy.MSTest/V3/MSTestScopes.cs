using System.Diagnostics;

namespace Understudy;

internal static partial class MSTestScopes
{
    private const string AdapterPrefix = "Microsoft.VisualStudio.TestPlatform.MSTest";

    private static readonly AsyncLocal<TestScope?> Surrounding = new(ReplacesFlow() ? FollowTest : null);

    /// <summary>The property came with MSTest 3.7.</summary>
    private static Exception? ExceptionOf(TestContext context) =>
        typeof(TestContext).GetProperty("TestException")?.GetValue(context) as Exception;

    private static bool IsSkipped(UnitTestOutcome outcome) =>
        outcome == UnitTestOutcome.Inconclusive || outcome.ToString() == "Ignored";

    /// <summary>
    /// For a few versions from 3.5 on, MSTest runs each part of a test in a context that it saved earlier.
    /// </summary>
    private static bool ReplacesFlow() =>
        AppDomain.CurrentDomain.GetAssemblies().Any(assembly =>
            assembly.GetName().Name == $"{AdapterPrefix}Adapter.PlatformServices"
            && assembly.GetType($"{AdapterPrefix}Adapter.PlatformServices.ExecutionContextService") is not null);

    /// <summary>Carries the scope over when it is MSTest that switches the context, and not an await.</summary>
    private static void FollowTest(AsyncLocalValueChangedArgs<TestScope?> change)
    {
        if (change is { ThreadContextChanged: true, PreviousValue: { HasEnded: false } scope } && IsCalledByMSTest())
        {
            Surrounding.Value = scope;
            scope.MakeCurrent();
        }
    }

    private static bool IsCalledByMSTest() =>
        new StackTrace().GetFrames()
            .Select(frame => frame.GetMethod()?.Module.Assembly)
            .SkipWhile(assembly => assembly == typeof(MSTestScopes).Assembly)
            .FirstOrDefault(assembly => assembly != typeof(object).Assembly)
            ?.FullName?.StartsWith(AdapterPrefix, StringComparison.Ordinal) == true;
}
