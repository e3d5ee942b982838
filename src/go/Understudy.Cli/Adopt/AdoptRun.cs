using System.Diagnostics;
using System.Text;
using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Cli.Files;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.Verbs;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Output;
using static Understudy.Cli.Running.Plurals;

namespace Understudy.Cli.Adopt;

/// <summary>One run of <c>understudy adopt</c>: judges each generated file, and writes understudy.yaml.</summary>
internal sealed class AdoptRun
{
    private static readonly string[] Everything = ["./..."];

    private readonly Invocation _call;
    private readonly Terminal _terminal;
    private readonly string[] _patterns;
    private readonly bool _isCheck;
    private readonly JobRunner _runner;
    private readonly string _config;

    public AdoptRun(Invocation call, Terminal terminal, string[] patterns, bool isCheck)
    {
        (_call, _terminal, _patterns, _isCheck) = (call, terminal, patterns, isCheck);

        // As a check, so that mockery's force-file-write does not object to the files that are there.
        _runner = new JobRunner(call, terminal) { IsCheck = true, IsGradual = _ => true };
        _config = UnderstudyConfig.Governing(call.WorkingDirectory) ?? Path.Join(
            _runner.Codebase.ModuleRoot(call.WorkingDirectory) ?? call.WorkingDirectory, UnderstudyConfig.FileName);
    }

    private string Root => Path.GetDirectoryName(_config)!;

    private Codebase Codebase => _runner.Codebase;

    public int Run()
    {
        var start = Stopwatch.GetTimestamp();
        var defaults = ReadConfig();
        var settings = new GenerateSettings(new Settings(Root), defaults);

        var chosen = MatchedFolders.Whole(Codebase, _call.WorkingDirectory, _patterns);
        var mocks = FindMocks(chosen);
        var modules = mocks.Select(mock => Codebase.ModuleRoot(Path.GetDirectoryName(mock.Path)!))
            .OfType<string>().Where(module => Paths.Below(Root, module) is { Length: > 0 })
            .Except(settings.NestedModules).Order(StringComparer.Ordinal).ToList();

        // A line outside the patterns may well write a file inside them.
        var collector = new WorkCollector(_call with { WorkingDirectory = Root }, Everything, config: null, settings)
        {
            Modules = [.. settings.NestedModules, .. modules],
        };
        var round = _runner.Settle(codebase => collector.Collect(codebase).Jobs);

        var isWhole = _call.WorkingDirectory == Root && _patterns.SequenceEqual(Everything);
        var searched = isWhole ? chosen : MatchedFolders.Whole(Codebase, Root, Everything);
        var deriver = new EntryDeriver(_runner, new SourceSearch(Codebase, Root, searched), Root);

        // What a job of ours wrote earlier has been switched already.
        var judged = mocks.FindAll(mock => mock.GeneratedBy.IsInherited || !round.Claims(mock.Path));
        var verdicts = Workers.Map(judged, mock => Judge(mock, round, deriver)).ToList();
        var entries = new EntryGroups(deriver.Reproduces).Join(verdicts.FindAll(verdict => verdict.Entry is not null));

        var change = verdicts.Count == 0 ? null : Edit(defaults, modules, entries);
        Report(verdicts, round);
        Deliver(change);

        var elapsed = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        var noun = judged.TrueForAll(mock => mock.GeneratedBy.IsInherited) ? "inherited file" : "generated file";
        _terminal.Say($"understudy: {Summarise(noun, verdicts, entries, change)} ({elapsed:0} ms)");
        return verdicts.TrueForAll(verdict => verdict.Kind == VerdictKind.Same) ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>A config with a fault may cover files without our seeing it, so nothing is added to one.</summary>
    private Settings? ReadConfig()
    {
        if (!File.Exists(_config))
        {
            return null;
        }

        var faulty = UnderstudyConfig.Read(_config, out var defaults).Find(job => job.Fault is not null);

        return faulty is null ? defaults : throw faulty.Fault!;
    }

    private List<FoundMock> FindMocks(MatchedFolders matched)
    {
        if (matched.Sources.Find(source => Paths.Below(Root, source.Directory) is null) is { } outside)
        {
            throw new InputException(
                new Location(outside.Directory), $"this is not below {Root}; run `understudy adopt` from there");
        }

        var found = Workers.Map(matched.Sources, FoundMock.In).SelectMany(mocks => mocks);

        return [.. found.OrderBy(mock => mock.Path, StringComparer.Ordinal)];
    }

    private Verdict Judge(FoundMock mock, Round round, EntryDeriver deriver) =>
        round.Failures.TryGetValue(mock.Path, out var fault) ? deriver.Failed(mock.Path, fault)
        : !round.Files.TryGetValue(mock.Path, out var made) ? Derive(mock, round, deriver)
        : _runner.ExistingFileOf(made) is { } existing ? Verdict.Of(mock.Path, existing.Difference)
        : Verdict.NotReproduced(mock.Path, "it cannot be read; check its permissions");

    /// <summary>
    /// Where a job gave up on the source's package, the file may be that job's once the fault is mended.
    /// </summary>
    private static Verdict Derive(FoundMock mock, Round round, EntryDeriver deriver) =>
        deriver.Derive(mock) is var verdict
        && verdict.Entry?.Home is { } source
        && round.Unplanned.TryGetValue(source.Directory, out var fault)
            ? deriver.Failed(mock.Path, fault)
            : verdict;

    private FileChange? Edit(Settings? defaults, List<string> modules, List<ConfigEntry> entries)
    {
        var editor = new ConfigEditor(_config);
        if (defaults?.IsOn(GenerateSettings.Gradual) != true)
        {
            editor.Set(GenerateSettings.Section, GenerateSettings.Gradual.Name, "true");
        }

        editor.Append(
            [GenerateSettings.Section, GenerateSettings.Modules.Name],
            [.. modules.Select(module => new YamlScalar(null, $"./{Paths.Below(Root, module)}"))]);

        foreach (var verb in Verb.All)
        {
            editor.Append([verb.Name], [.. entries.Where(entry => entry.Verb == verb).Select(entry => entry.ToNode())]);
        }

        var previous = File.Exists(_config) ? File.ReadAllBytes(_config) : null;
        return previous.AsSpan().SequenceEqual(editor.Content)
            ? null
            : new FileChange(new GeneratedFile(_config, editor.Content, Force: true), previous);
    }

    private void Report(List<Verdict> verdicts, Round round)
    {
        Print(string.Concat(verdicts.OrderBy(verdict => verdict.Kind)
            .Select(verdict => $"{_runner.Reporter.Display(verdict.Path)}: {verdict}\n")));
        _runner.Reporter.ReportAll(FirstRunWarnings.Of(round, verdicts, _runner.Reporter));
    }

    private void Deliver(FileChange? change)
    {
        try
        {
            if (change is not null && _isCheck)
            {
                Print(change.ToUnifiedDiff(_runner.Reporter.Display(_config)));
            }
            else if (change is not null)
            {
                OutputPlan.For([change.File]).Apply();
            }
        }
        catch (OutputException error)
        {
            throw new InputException(new Location(error.Path), error.Message);
        }
    }

    private void Print(string text) => _terminal.Print(Encoding.UTF8.GetBytes(text));

    private string Summarise(string noun, List<Verdict> verdicts, List<ConfigEntry> entries, FileChange? change)
    {
        if (verdicts.Count == 0)
        {
            return "no inherited mock here, so nothing to adopt";
        }

        var counts = verdicts.CountBy(verdict => verdict.Kind).ToDictionary();
        var added = entries.Count == 0
            ? ""
            : $", with {entries.Count} new {(entries.Count == 1 ? "entry" : "entries")}";
        var state = change is null ? "unchanged" : _isCheck ? "would be written" : "written";

        return $"{Count(verdicts.Count, noun)}: {counts.GetValueOrDefault(VerdictKind.Same)} same API, "
            + $"{counts.GetValueOrDefault(VerdictKind.Different)} different, "
            + $"{counts.GetValueOrDefault(VerdictKind.NotReproduced)} not reproduced; "
            + $"{_runner.Reporter.Display(_config)} {state}{added}";
    }
}
