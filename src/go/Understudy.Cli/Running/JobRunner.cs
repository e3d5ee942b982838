using System.Runtime.CompilerServices;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>
/// Runs jobs in one process on one parse. Its codebase holds all that was read, and sees later edits only when it
/// is told of them.
/// </summary>
internal sealed class JobRunner(Invocation call, Terminal terminal)
{
    // Each round lets one more job in a chain see its input, and real chains are two or three long.
    private const int MaxRounds = 12;

    private readonly ConditionalWeakTable<MadeFile, ExistingFile?> _existing = [];

    public Codebase Codebase { get; init; } = new(new GoEnvironment(call.Variable));

    public DiagnosticReporter Reporter { get; init; } = new(terminal, call.WorkingDirectory);

    /// <summary>What the earlier rounds of a watch made.</summary>
    public FileJobCache? Cache { get; init; }

    public bool IsCheck { get; init; }

    /// <summary>A fault holds back only the files that it bears on.</summary>
    public bool KeepsGoing { get; init; }

    /// <summary>Whether an inherited file at a path is left as it is while its API is right.</summary>
    public Func<string, bool> IsGradual { get; init; } = _ => false;

    /// <summary>How long a run goes without showing progress.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMilliseconds(500);

    public int Run(Job job) => Finish(RunRound([job], new Lazy<byte[]>(terminal.ReadInput))).Code;

    public RunOutcome RunTogether(Func<Codebase, List<Job>> collect) => Finish(Settle(collect));

    /// <summary>
    /// Runs jobs that may read one another's output, again and again until that no longer changes. Writes nothing.
    /// </summary>
    public Round Settle(Func<Codebase, List<Job>> collect)
    {
        for (var number = 1; ; number++)
        {
            var round = RunRound(collect(Codebase), input: null);

            // A job that failed may have lacked a mock; one that succeeded can only have read interfaces.
            var hasErrors = round.HasErrors;
            var changed = round.Files.Values
                .Where(file => (file.Output.DeclaresInterfaces || hasErrors) && !IsDelivered(file))
                .Where(file => IsNews(file) && !IsKept(file))
                .ToList();
            if (changed.Count == 0)
            {
                HoldBackPartialFiles(round);
                return round;
            }

            if (number == MaxRounds)
            {
                round.Diagnostics.Add(changed[0].Message(
                    Severity.Error,
                    "this output keeps changing because jobs feed on one another's; "
                    + "name the types that each should take"));
                changed.ForEach(file => round.Failures.TryAdd(file.Path, round.Diagnostics[^1]));
                return round;
            }

            Codebase.Overlay(changed.ConvertAll(file => (file.Path, file.Output.Content)));
            Cache?.Forget([.. changed.Select(file => Path.GetDirectoryName(file.Path)!)]);
        }
    }

    /// <summary>Runs jobs once, to see what they would make. Safe to call from several threads.</summary>
    public Round Try(List<Job> jobs) => new(jobs, () => new Plan(Codebase, input: null) { IsCheck = true }, Reporter);

    /// <summary>What is on disk in a file's place, read and compared once.</summary>
    public ExistingFile? ExistingFileOf(MadeFile file) => _existing.GetValue(file, ExistingFile.Of);

    /// <summary>Whether a file is not to be written, because the inherited one has its API.</summary>
    public bool IsKept(MadeFile file) => Cache?.WasKept(file.Output) ?? HasApiOfInherited(file);

    /// <summary>Whether an earlier round of a watch left the file right.</summary>
    public bool IsDelivered(MadeFile file) => Cache?.IsDelivered(file.Output) == true;

    private bool HasApiOfInherited(MadeFile file) =>
        (file.Maker.Job.IsGradual || IsGradual(file.Path))
        && !file.Output.IsRendered
        && ExistingFileOf(file) is { IsInherited: true, Difference.IsNone: true };

    /// <summary>A job that failed while choosing its mocks must not cost a file one that it has now.</summary>
    private void HoldBackPartialFiles(Round round)
    {
        foreach (var file in round.Files.Values.Where(file => file.Maker.PlanningFaults.Count > 0))
        {
            if (ExistingFileOf(file)?.Difference.Removed.Exists(name => name.Owner == "") == true)
            {
                var near =
                    file.Output.Request.Sources.Select(each => round.Unplanned.GetValueOrDefault(each.Directory));
                round.Failures.TryAdd(file.Path, near.FirstOrDefault() ?? file.Maker.PlanningFaults[0]);
            }
        }
    }

    private bool IsNews(MadeFile file)
    {
        try
        {
            return !Codebase.Tree.FileExists(file.Path)
                || !Codebase.Tree.Borrow(file.Path).SequenceEqual(file.Output.Content);
        }
        catch (InputException)
        {
            // Writing it will say what is wrong with the file.
            return false;
        }
    }

    private Round RunRound(List<Job> jobs, Lazy<byte[]>? input)
    {
        using var progress = new ProgressLine(terminal, Patience);

        return new Round(jobs, CreatePlan, Reporter, progress.Update, Cache);

        Plan CreatePlan() => new(Codebase, input) { IsCheck = IsCheck, IsGradual = IsGradual };
    }

    private RunOutcome Finish(Round round) => new ResultWriter(this, round, terminal).Run();
}
