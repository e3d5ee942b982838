using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>
/// The files that earlier rounds made, each for as long as the code that it was made from stays the same. It holds
/// for one codebase and one state of the configs.
/// </summary>
internal sealed class FileJobCache(IDiskObserver observer) : IFileJobCache
{
    private readonly Dictionary<FileJob, UsedFolders> _running = [];
    private readonly Dictionary<string, (GoOutput Output, bool IsKept)> _delivered = [];
    private Dictionary<Key, Entry> _entries = [];
    private List<(Job Job, Request Request)> _requests = [];

    /// <summary>How many times a file was made, and not recalled.</summary>
    public int Made { get; private set; }

    /// <summary>Names the requests that the generator is about to be given, in their order.</summary>
    public void Expect(IEnumerable<(Job, Request)> requests) => _requests = [.. requests];

    public List<FileJob> Recall(IReadOnlyList<RequestPlan> plans)
    {
        var earlier = _entries;
        _entries = [];
        _running.Clear();

        foreach (var (plan, (job, request)) in plans.Zip(_requests))
        {
            for (var index = 0; index < plan.Jobs.Count; index++)
            {
                var key = new Key(job.Origin, request.Origin, Describe(request, plan.Jobs[index].Placement));
                while (_entries.ContainsKey(key))
                {
                    key = key with { Repeat = key.Repeat + 1 };
                }

                _entries[key] = earlier.GetValueOrDefault(key) is { IsGood: true } entry
                    ? entry
                    : Start(plan.Jobs[index], job);
                plan.Jobs[index] = _entries[key].Job;
            }
        }

        Made += _running.Count;
        return [.. _running.Keys];
    }

    public void Run(FileJob job) => _running[job].Record(() =>
    {
        if (job.OutputPath is { } path)
        {
            observer.Consider(path);
        }

        job.Run();

        // Whichever job first seeks an alias loads these packages for all.
        if (job.Output?.Request is MockRequest { AliasHomes: { IsValueCreated: true } homes })
        {
            homes.Value.ForEach(package => _running[job].Add(package.Directory));
        }

        return job;
    });

    /// <summary>Drops all that was made from the code in some folders, or written to them.</summary>
    public void Forget(HashSet<string> folders)
    {
        foreach (var (key, _) in _entries.Where(each => each.Value.Used.Touches(folders)).ToList())
        {
            _entries.Remove(key);
        }
    }

    /// <summary>Whether this very output is known to be right on disk.</summary>
    public bool IsDelivered(GoOutput output) =>
        ReferenceEquals(_delivered.GetValueOrDefault(output.Path!).Output, output);

    /// <summary>Whether an inherited file was left in the place of this very output. Null if undecided.</summary>
    public bool? WasKept(GoOutput output) => IsDelivered(output) ? _delivered[output.Path!].IsKept : null;

    public void NoteDelivery(Round round, RunOutcome outcome)
    {
        foreach (var path in _delivered.Keys.Where(path => !round.Files.ContainsKey(path)).ToList())
        {
            _delivered.Remove(path);
        }

        Note(outcome.Changed.Concat(outcome.Unchanged), isKept: false);
        Note(outcome.Kept, isKept: true);

        void Note(IEnumerable<string> paths, bool isKept)
        {
            foreach (var path in paths.Where(round.Files.ContainsKey))
            {
                _delivered[path] = (round.Files[path].Output, isKept);
            }
        }
    }

    /// <summary>What planning chose for a file, and may choose otherwise from the same line or entry.</summary>
    private static string Describe(Request request, OutputPlacement site)
    {
        var choices = request switch
        {
            MockRequest mock => mock.Targets
                .Select(target => $"{target.Type}:{target.MockName}:{target.Style?.GetType()}")
                .Append($"{mock.Style.GetType()}"),
            ExtractRequest extract => extract.Types,
            _ => [],
        };
        var sources = site.Sources.SelectMany(source =>
            source.Files.Concat(source.AuxiliaryFiles).Append(source.Directory));

        return string.Join('\0', [site.Path, site.PackageName, request.Output.Header.Marker, .. sources, .. choices]);
    }

    private Entry Start(FileJob file, Job job)
    {
        var used = _running[file] = new UsedFolders(observer);

        // A //go:generate line may change and keep its place.
        used.AddFile(job.Origin?.Path ?? "");
        used.AddFile(file.OutputPath ?? "");
        file.Placement.Sources.ForEach(source => used.Add(source.Directory));

        return new Entry(file, used);
    }

    private sealed record Key(Location? Job, Location? Request, string Choices, int Repeat = 0);

    private sealed record Entry(FileJob Job, UsedFolders Used)
    {
        // A job that failed may have lacked a mock that has been written since.
        public bool IsGood => Job.HasLoaded && !Job.Diagnostics.Exists(JobResult.IsError) && Used.AnswersHold;
    }
}
