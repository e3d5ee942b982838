using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Output;

namespace Understudy.Cli.Running;

/// <summary>How a run ended.</summary>
/// <param name="Errors">How many faults were reported. With any, nothing was written.</param>
/// <param name="Changed">How many files were written, or under --check are stale.</param>
/// <param name="Unchanged">How many were already right.</param>
/// <param name="IsCheck">The run only compared.</param>
internal sealed record Outcome(int Errors, int Changed, int Unchanged, bool IsCheck)
{
    public int Code => Errors > 0 || (IsCheck && Changed > 0) ? ExitCode.Failure : ExitCode.Success;
}

/// <summary>Runs jobs in one process on one parse, then writes all their files or none.</summary>
internal sealed class Runner(Invocation call, Terminal terminal)
{
    // Each round lets one more job in a chain see its input, and real chains are two or three long.
    private const int MaxRounds = 12;

    private readonly Reporter _reporter = new(terminal, call.WorkingDirectory);
    private readonly Codebase _codebase = new(new GoEnvironment(call.Variable));

    public bool IsCheck { get; init; }

    /// <summary>How long a run goes without showing progress.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMilliseconds(500);

    public int Run(Job job)
    {
        var input = new Lazy<byte[]>(terminal.ReadInput);

        return Finish(RunRound([job], input)).Code;
    }

    /// <summary>Runs jobs that may read one another's output, again and again until that no longer changes.</summary>
    public Outcome RunTogether(Func<Codebase, List<Job>> collect)
    {
        for (var number = 1; ; number++)
        {
            var round = RunRound(collect(_codebase), input: null);

            // A job that failed may have lacked a mock; one that succeeded can only have read interfaces.
            var changed = round.Files.Values
                .Where(file => (file.DeclaresInterfaces || round.HasErrors) && IsNews(file))
                .ToList();
            if (changed.Count == 0)
            {
                return Finish(round);
            }

            if (number == MaxRounds)
            {
                round.Diagnostics.Add(new Diagnostic(
                    Severity.Error,
                    new Location(changed[0].Path!),
                    "this output keeps changing because jobs feed on one another's; "
                    + "name the types that each should take"));
                return Finish(round);
            }

            changed.ForEach(file => _codebase.Overlay(file.Path!, file.Content));
        }
    }

    private bool IsNews(GoOutput file)
    {
        try
        {
            return !_codebase.Tree.FileExists(file.Path!)
                || !_codebase.Tree.Borrow(file.Path!).SequenceEqual(file.Content);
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

        return new Round(jobs, () => new Plan(_codebase, input) { IsCheck = IsCheck }, progress.Update);
    }

    private Outcome Finish(Round round)
    {
        var plan = OutputPlan.For(round.Files.Values
            .Select(file => new GeneratedFile(file.Path!, file.Content, file.Request.Output.Force))
            .Concat(round.Texts.Where(text => text.Path is not null).Select(text => text.ToFile())));

        round.Diagnostics.AddRange(plan.Obstacles.Select(ToDiagnostic));

        try
        {
            if (!round.HasErrors)
            {
                Deliver(round, plan);
            }
        }
        catch (OutputException error)
        {
            round.Diagnostics.Add(ToDiagnostic(error));
        }

        var diagnostics = round.Diagnostics.Distinct()
            .OrderBy(diagnostic => diagnostic.Severity)
            .ThenBy(diagnostic => diagnostic.Location?.Path, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location?.Line)
            .ToList();

        diagnostics.ForEach(_reporter.Report);

        var errors = diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        return new Outcome(errors, plan.Changes.Count, plan.UnchangedCount, IsCheck);
    }

    private static Diagnostic ToDiagnostic(OutputException error) =>
        new(Severity.Error, new Location(error.Path), error.Message);

    private void Deliver(Round round, OutputPlan plan)
    {
        if (IsCheck)
        {
            foreach (var change in plan.Changes)
            {
                var path = _reporter.Display(change.File.Path);
                terminal.Print(Encoding.UTF8.GetBytes(change.ToUnifiedDiff(path)));
                terminal.Say(
                    $"{path}: {(change.Previous is null ? "missing" : "stale")}; run this again without --check");
            }

            return;
        }

        plan.Apply();

        foreach (var content in round.Printed.Select(output => output.Content)
                     .Concat(round.Texts.Where(text => text.Path is null).Select(text => text.Bytes)))
        {
            terminal.Print(content);
        }
    }
}
