using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Output;

namespace Understudy.Cli.Running;

/// <summary>Ends a run: writes its files, or under --check compares them, and reports its messages.</summary>
internal sealed class ResultWriter(JobRunner runner, Round round, Terminal terminal)
{
    private readonly RunOutcome _outcome = new(runner.IsCheck);

    public RunOutcome Run()
    {
        _outcome.Claimed.UnionWith(round.Files.Keys.Concat(round.Failures.Keys));
        _outcome.FailedFolders.UnionWith(round.FailedOrigins.Select(origin => Path.GetDirectoryName(origin.Path)));

        var files = ChooseFiles();
        var plan = OutputPlan.For(files);
        round.Diagnostics.AddRange(plan.Obstacles.Select(ToDiagnostic));

        try
        {
            if (!round.HasErrors || runner.KeepsGoing)
            {
                var blocked = plan.Obstacles.Select(obstacle => obstacle.Path).ToHashSet();
                files.RemoveAll(file => blocked.Contains(file.Path));
                Deliver(blocked.Count == 0 ? plan : OutputPlan.For(files), files);
            }
        }
        catch (OutputException error)
        {
            round.Diagnostics.Add(ToDiagnostic(error));
        }

        _outcome.Errors = runner.Reporter.ReportAll(round.Diagnostics);
        return _outcome;
    }

    private List<GeneratedFile> ChooseFiles()
    {
        var made = round.Files.Values.Where(file => !round.Failures.ContainsKey(file.Path)).ToList();
        var areKept = Workers.Map(made, runner.IsKept);

        _outcome.Kept.AddRange(made.Where((_, index) => areKept[index]).Select(file => file.Path));
        var wanted = made.Where((_, index) => !areKept[index]).ToLookup(runner.IsDelivered);

        _outcome.Unchanged.AddRange(wanted[true].Select(file => file.Path));
        return
        [
            .. wanted[false]
                .Select(file => new GeneratedFile(file.Path, file.Output.Content, file.Output.Request.Output.Force)),
            .. round.Texts.Where(text => text.Path is not null).Select(text => text.ToFile()),
        ];
    }

    private Diagnostic ToDiagnostic(OutputException error) =>
        round.Files.GetValueOrDefault(error.Path)?.Message(Severity.Error, error.Message)
        ?? new Diagnostic(Severity.Error, new Location(error.Path), error.Message);

    private void Deliver(OutputPlan plan, List<GeneratedFile> files)
    {
        if (runner.IsCheck)
        {
            Show(plan);
        }
        else
        {
            Write(plan);
        }

        _outcome.Changed.AddRange(plan.Changes.Select(change => change.File.Path));
        _outcome.Unchanged.AddRange(files.Select(file => file.Path).Except(_outcome.Changed));
    }

    private void Show(OutputPlan plan)
    {
        foreach (var change in plan.Changes)
        {
            var path = runner.Reporter.Display(change.File.Path);
            var state = change.Previous is null ? "missing"
                : Inherited(change) is { Difference: { IsNone: false } difference } ? $"stale (ours {difference})"
                : "stale";

            terminal.Print(Encoding.UTF8.GetBytes(change.ToUnifiedDiff(path)));
            terminal.Say($"{path}: {state}; run this again without --check");
        }
    }

    private void Write(OutputPlan plan)
    {
        var warnings = Workers.Map(plan.Changes, change => Inherited(change)?.Difference.Losses is { } losses
            ? round.Files[change.File.Path].Message(
                Severity.Warning, $"the new file {losses}; check the tests that use the old one")
            : null);

        plan.Apply();
        round.Diagnostics.AddRange(warnings.OfType<Diagnostic>());

        foreach (var content in round.Printed.Select(output => output.Content)
                     .Concat(round.Texts.Where(text => text.Path is null).Select(text => text.Bytes)))
        {
            terminal.Print(content);
        }
    }

    private ExistingFile? Inherited(FileChange change) =>
        change.Previous is not null
        && round.Files.GetValueOrDefault(change.File.Path) is { } file
        && runner.ExistingFileOf(file) is { IsInherited: true } existing
            ? existing
            : null;
}
