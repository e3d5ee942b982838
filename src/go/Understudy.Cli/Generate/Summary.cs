using Understudy.Cli.Running;
using static Understudy.Cli.Running.Plurals;

namespace Understudy.Cli.Generate;

/// <summary>The last line of <c>generate</c>: what was done, and all that was passed over.</summary>
internal sealed class Summary(RunOutcome outcome, Work work, List<GenerateLine> ranOthers, bool keptGoing)
{
    private readonly List<FoundMock> _unclaimed = work.Mocks.FindAll(mock => !outcome.Claimed.Contains(mock.Path));
    private readonly List<GenerateLine> _left = [.. work.Left.Except(ranOthers)];

    /// <summary>There are mocks, and no job to say what they should be, so a passing check would mislead.</summary>
    public bool HasCheckedNothing => outcome.IsCheck && !work.HasJobs && _unclaimed.Count > 0;

    public override string ToString()
    {
        var isClean = outcome.Errors == 0;
        string?[] parts =
        [
            Result(),
            Part(ranOthers.Count, "line", "run by go generate"),
            Part(_left.Count, "line", $"left for go generate{(isClean ? " (--others runs just those)" : "")}"),
            Part(
                _unclaimed.Count,
                "generated mock",
                $"that no job writes{(isClean ? " (`understudy adopt` adds the jobs)" : "")}"),
            Part(work.Folders.SkippedModules.Count, "nested module", "not entered"),
        ];

        return string.Join("; ", parts.OfType<string>());

        static string? Part(int count, string noun, string rest) => count > 0 ? $"{Count(count, noun)} {rest}" : null;
    }

    /// <summary>A line for each thing that is counted.</summary>
    public List<string> Details(DiagnosticReporter reporter)
    {
        return
        [
            .. Files(outcome.IsCheck ? [] : outcome.Changed, "written"),
            .. Files(outcome.Unchanged, outcome.IsCheck ? "up to date" : "unchanged"),
            .. Files(outcome.Kept, "inherited, with the same API"),
            .. Lines(ranOthers, "run by go generate"),
            .. Lines(_left, "left for go generate"),
            .. Files(_unclaimed.Select(mock => mock.Path), "no job writes it"),
            .. Files(work.Folders.SkippedModules, "a nested module, not entered"),
        ];

        IEnumerable<string> Files(IEnumerable<string> paths, string state) =>
            paths.Select(path => $"{reporter.Display(path)}: {state}");

        IEnumerable<string> Lines(List<GenerateLine> lines, string state) =>
            lines.Select(line => $"{reporter.Display(line.Directive.Location)}: {state}: {line.Directive.Text.Trim()}");
    }

    /// <summary>What was done, without what was passed over.</summary>
    public string Result()
    {
        var (changed, same) = (Count(outcome.Changed.Count, "file"), outcome.Unchanged.Count + outcome.Kept.Count);
        var inherited = outcome.Kept.Count > 0 ? $", {outcome.Kept.Count} of them inherited" : "";
        var files = outcome.IsCheck
            ? $"{changed} stale, {same} up to date{inherited}"
            : $"{changed} written, {same} unchanged{inherited}";

        if (outcome.Errors > 0)
        {
            var hint = keptGoing ? "" : $" (--keep-going {(outcome.IsCheck ? "checks" : "writes")} the rest)";
            var hasDoneSome = keptGoing || outcome.Changed.Count > 0 || ranOthers.Count > 0;

            return $"{Count(outcome.Errors, "error")}, {(hasDoneSome ? files : "no file changed")}{hint}";
        }

        return HasCheckedNothing ? "nothing was checked"
            : work.Jobs.Count > 0 ? files
            : _unclaimed.Count > 0 || ranOthers.Count > 0 ? "nothing to generate"
            : "nothing to generate (`understudy init` writes a starter config)";
    }
}
