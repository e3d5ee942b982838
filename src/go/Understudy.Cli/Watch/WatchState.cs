using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>Reads the configs as they now stand.</summary>
internal delegate (WorkCollector Collector, GenerateSettings Settings) Configure();

/// <summary>
/// All that a watch keeps from round to round: parsed code, lines and finished files. It lasts until a config,
/// template or go.mod changes.
/// </summary>
internal sealed class WatchState
{
    private readonly Invocation _call;
    private readonly Terminal _terminal;
    private readonly Lazy<(WorkCollector Collector, GenerateSettings Settings)> _configuration;
    private readonly Codebase _codebase;
    private readonly DirectiveCache _scans;
    private readonly FileJobCache _files;
    private HashSet<long> _printed = [];

    public WatchState(Invocation call, Terminal terminal, Configure configure)
    {
        (_call, _terminal) = (call, terminal);
        _configuration = new(() => configure());
        _codebase = new Codebase(new GoEnvironment(call.Variable));
        _scans = new DirectiveCache(Disk);
        _files = new FileJobCache(Disk);
    }

    public KnownDiskState Disk { get; } = new();

    /// <summary>How many times a file was made, and not recalled.</summary>
    public int FilesMade => _files.Made;

    /// <summary>Takes in changes. False when they outdate all of this state.</summary>
    public bool TryAbsorb(DiskChanges changes)
    {
        // A module that arrives brings a go.mod, which takes part in choosing the versions of others.
        var cache = _codebase.Environment.ModuleCache;
        if (changes.BearOnEverything
            || (!string.IsNullOrEmpty(cache) && changes.Folders.Any(folder => Paths.Below(cache, folder) is not null)))
        {
            return false;
        }

        HashSet<string> folders = [.. changes.Folders, .. FoldersOf(changes.Files)];

        _codebase.Forget(changes.Files, changes.Folders);
        _scans.Forget(folders);
        _files.Forget(folders);
        Disk.Prune(changes.Folders);
        return true;
    }

    /// <summary>Does what <c>generate</c> would, and returns its summary.</summary>
    /// <param name="isNews">Whether a message is to be said.</param>
    /// <param name="isFirst">The summary also tells what was passed over.</param>
    public string Generate(Func<Diagnostic, bool> isNews, bool isFirst) => new UsedFolders(Disk).Record(() =>
    {
        // Configs are looked for above the working directory too, without listing those folders.
        foreach (var folder in Paths.Ancestors(_call.WorkingDirectory))
        {
            foreach (var name in Fingerprints.SettingNames)
            {
                Disk.ConsiderSetting(Path.Join(folder, name));
            }
        }

        var settings = _configuration.Value.Settings;
        var reporter = new DiagnosticReporter(_terminal, _call.WorkingDirectory)
        {
            IsVerbose = settings.IsVerbose,
            IsNews = isNews,
        };

        var (work, outcome) = RunJobs(reporter);
        var summary = new Summary(outcome, work, [], settings.KeepsGoing);

        reporter.ReportAll(work.Left.Select(line => line.Warning).OfType<Diagnostic>());
        if (settings.IsVerbose)
        {
            var written = outcome.Changed.ConvertAll(path => $"{reporter.Display(path)}: written");
            (isFirst ? summary.Details(reporter) : written).ForEach(_terminal.Say);
        }

        return isFirst ? summary.ToString() : summary.Result();
    });

    private static HashSet<string> FoldersOf(IEnumerable<string> files) =>
        [.. files.Select(file => Path.GetDirectoryName(file)!)];

    private (Work, RunOutcome) RunJobs(DiagnosticReporter reporter)
    {
        var (collector, settings) = _configuration.Value;
        Work? work = null;
        List<string> written = [];
        var runner = new JobRunner(_call, _terminal)
        {
            Codebase = _codebase,
            Cache = _files,
            KeepsGoing = settings.KeepsGoing,
            Reporter = reporter,
            IsGradual = path => settings.IsGradual ?? work!.IsBelowGradualRoot(path),
        };

        try
        {
            var round = runner.Settle(codebase =>
            {
                _scans.Forget(FoldersOf(codebase.Tree.Overlaid));
                return (work = collector.Collect(codebase, _scans.Scan)).Jobs;
            });

            var outcome = Deliver(runner, round);
            written = outcome.Changed;
            return (work!, outcome);
        }
        finally
        {
            ReturnToDisk(written);
        }
    }

    private RunOutcome Deliver(JobRunner runner, Round round)
    {
        // A line without an output file prints its code: once, and again when that changes.
        var printed = round.Printed.Select(output => Fingerprints.Of(output.Content)).ToHashSet();
        round.Printed.RemoveAll(output => _printed.Contains(Fingerprints.Of(output.Content)));

        var outcome = new ResultWriter(runner, round, _terminal).Run();
        _printed = outcome.Errors == 0 || runner.KeepsGoing ? printed : _printed;
        _files.NoteDelivery(round, outcome);

        foreach (var path in outcome.Changed)
        {
            var content = round.Files.GetValueOrDefault(path)?.Output.Content;
            Disk.Wrote(path, content ?? round.Texts.Find(text => text.Path == path)!.Bytes);
        }

        return outcome;
    }

    /// <summary>
    /// Written files outdate no finished one: those that others read were laid over the disk before, as in any run.
    /// </summary>
    private void ReturnToDisk(List<string> written)
    {
        var overlaid = _codebase.Tree.Overlaid;
        var touched = written.Union(overlaid).ToList();

        _codebase.Forget(touched, []);
        _scans.Forget(FoldersOf(touched));
        _files.Forget(FoldersOf(overlaid.Except(written)));
    }
}
