using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>What the runners' <c>Spec</c> classes share beyond the words of a spec.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RunnerSpec : SpecBase
{
    private protected RunnerSpec()
    {
    }

    /// <summary>
    /// Keeps Moq's <c>It.IsAny</c> working in a spec, where the method <c>It</c> would hide that class. A call passes
    /// over a property, so <c>It(...)</c> still declares a test.
    /// </summary>
    protected static new ForeignIt It => default;

    /// <summary>For generated code: declares a test that fails, in place of a spec class that cannot run.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void RefuseSpec(string name, string reason, string file, int line) =>
        It(name, () => throw new SpecSite(file, line).Failure(reason), file: file, line: line);

    private protected Task RunAsync(SuiteRun run, string path) => run.Specs.RunAsync(this, SpecPlan.Of(GetType()), path);
}

/// <summary>In a project with specs and Moq, the generator gives this the methods of Moq's <c>It</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ForeignIt;
