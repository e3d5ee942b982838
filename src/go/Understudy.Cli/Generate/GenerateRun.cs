using System.Diagnostics;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>One run of <c>understudy generate</c>. It reads everything anew, so a process may make many.</summary>
internal sealed class GenerateRun(
    Invocation call, Terminal terminal, WorkCollector collector, GenerateSettings settings, bool isCheck)
{
    private readonly DiagnosticReporter _reporter =
        new(terminal, call.WorkingDirectory) { IsVerbose = settings.IsVerbose };
    private readonly RunOutcome _outcome = new(isCheck);
    private readonly List<GenerateLine> _ranOthers = [];
    private Work? _work;

    // Other generators write files, which a check must not; and under go generate they are being run already.
    private bool RunsOthers => settings.RunsOthers && !isCheck && string.IsNullOrEmpty(call.Variable("GOFILE"));

    public int Run()
    {
        var start = Stopwatch.GetTimestamp();

        if (RunsOthers)
        {
            RunInOrder();
        }
        else
        {
            RunJobs(codebase => (_work = collector.Collect(codebase)).Jobs);
            _reporter.ReportAll(_work!.Left.Select(line => line.Warning).OfType<Diagnostic>());
        }

        var summary = new Summary(_outcome, _work!, _ranOthers, settings.KeepsGoing);
        if (settings.IsVerbose)
        {
            summary.Details(_reporter).ForEach(terminal.Say);
        }

        terminal.Say($"understudy: {summary} ({Stopwatch.GetElapsedTime(start).TotalMilliseconds:0} ms)");
        return summary.HasCheckedNothing ? ExitCode.Failure : _outcome.Code;
    }

    private void RunJobs(Func<Codebase, List<Job>> collect)
    {
        var runner = new JobRunner(call, terminal)
        {
            IsCheck = isCheck,
            KeepsGoing = settings.KeepsGoing,
            Reporter = _reporter,
            IsGradual = path => settings.IsGradual ?? _work!.IsBelowGradualRoot(path),
        };

        _outcome.Add(runner.RunTogether(collect));
    }

    /// <summary>
    /// Takes the lines as go generate would, ours that follow one another together, and configs last.
    /// </summary>
    private void RunInOrder()
    {
        var lines = (_work = collector.Collect(new Codebase(new GoEnvironment(call.Variable)))).Lines;
        var others = new GoGenerateRunner(call, terminal, lines);
        var ours = new List<Job>();

        for (var index = 0; index < lines.Count && MayGoOn();)
        {
            var (path, isOurs) = (lines[index].Directive.Location.Path, lines[index].Job is not null);
            var stretch = lines.Skip(index)
                .TakeWhile(line => line.Directive.Location.Path == path && line.Job is not null == isOurs)
                .ToList();
            index += stretch.Count;

            // What follows a failed line in its package may depend on it.
            var folder = Path.GetDirectoryName(path);
            if (_outcome.FailedFolders.Contains(folder))
            {
                continue;
            }

            ours.AddRange(stretch.Select(line => line.Job).OfType<Job>());
            if (!isOurs && Flush() && !_outcome.FailedFolders.Contains(folder) && RunOthers(stretch) is { } fault)
            {
                _outcome.Errors += _reporter.ReportAll([fault]);
                _outcome.FailedFolders.Add(folder);
            }
        }

        if (MayGoOn())
        {
            RunJobs(codebase => [.. collector.Collect(codebase).Configured, .. ours]);
        }

        bool MayGoOn() => _outcome.Errors == 0 || settings.KeepsGoing;

        bool Flush()
        {
            if (ours.Count > 0)
            {
                RunJobs(_ => ours);
                ours.Clear();
            }

            return MayGoOn();
        }

        Diagnostic? RunOthers(List<GenerateLine> stretch)
        {
            _ranOthers.AddRange(stretch);
            return others.Run(stretch);
        }
    }
}
