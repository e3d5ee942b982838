using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Output;

namespace Understudy.Cli.Adopt;

/// <summary>What the first <c>generate</c> will do, or leave undone, that no verdict tells of.</summary>
internal static class FirstRunWarnings
{
    public static IEnumerable<Diagnostic> Of(Round round, List<Verdict> verdicts, DiagnosticReporter reporter)
    {
        var judged = verdicts.Select(verdict => verdict.Path).ToHashSet();
        var adopted = verdicts.Where(verdict => verdict.Entry is not null).Select(verdict => verdict.Path).ToHashSet();
        var told = round.Failures.Where(failure => judged.Contains(failure.Key)).Select(failure => failure.Value);

        // A line inside a file that an entry now makes is no longer run.
        var faults = round.Diagnostics.Where(JobResult.IsError).Except(told)
            .Where(fault => !adopted.Contains(fault.Location?.Path ?? ""))
            .Select(fault =>
                fault with { Severity = Severity.Warning, Message = $"generate will fail: {fault.Message}" });

        var others = round.Files.Values
            .Where(file => !round.Failures.ContainsKey(file.Path))
            .Where(file => file.Output.IsRendered
                || (!judged.Contains(file.Path)
                    && ExistingFile.Of(file) is not { IsInherited: true, Difference.IsNone: true }))
            .Select(file => new GeneratedFile(file.Path, file.Output.Content, Force: true));

        var changes = OutputPlan.For(others).Changes.Select(change => new Diagnostic(
            Severity.Warning,
            round.Files[change.File.Path].Output.Request.Origin,
            $"generate will {(change.Previous is null ? "create" : "rewrite")} {reporter.Display(change.File.Path)}"));

        var rewrites = verdicts.Where(verdict => verdict.IsRewritten).Select(verdict => new Diagnostic(
            Severity.Warning, new Location(verdict.Path), "generate will rewrite its text, with the same API"));

        var stale = verdicts.Where(verdict => verdict.IsLeftStale).Select(verdict => new Diagnostic(
            Severity.Warning,
            new Location(verdict.Path),
            "generate will not update it, since it got no entry; run the command that made it, and then adopt again"));

        return faults.Concat(changes).Concat(rewrites).Concat(stale);
    }
}
