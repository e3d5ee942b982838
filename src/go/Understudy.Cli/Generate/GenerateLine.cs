using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Generate;

/// <summary>A //go:generate line. Without a job, it is left for <c>go generate</c>.</summary>
internal sealed record GenerateLine(Directive Directive, Job? Job)
{
    /// <summary>Why a line that looks like ours is left.</summary>
    public Diagnostic? Warning { get; init; }

    /// <summary>The variables that go generate would give it.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;
}
