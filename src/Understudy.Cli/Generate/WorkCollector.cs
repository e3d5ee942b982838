using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;
using Understudy.Cli.StandIns.Mockery;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Finds all that <c>understudy generate</c> has to do: config files and //go:generate lines.</summary>
/// <param name="call">The command line's surroundings.</param>
/// <param name="patterns">The packages to do it for.</param>
/// <param name="config">The one config file to read, or null to look for them.</param>
internal sealed class WorkCollector(Invocation call, IReadOnlyList<string> patterns, string? config)
{
    private static readonly string[] OwnNames = [UnderstudyConfig.FileName, "understudy.yml"];
    private static readonly string[][] ConfigNames = [OwnNames, MockeryConfig.FileNames, [MoldableStandIn.FileName]];

    /// <summary>How many //go:generate lines the latest search left for <c>go generate</c>.</summary>
    public int LeftCount { get; private set; }

    public bool FoundWork { get; private set; }

    public List<Job> Collect(Codebase codebase)
    {
        var finder = new SourceFinder(codebase, call.WorkingDirectory, tags: null);
        var sources = finder.Find(patterns);
        var directories = sources
            .Select(source => source.Directory)
            .Concat(patterns.SelectMany(finder.FoldersOf))
            .ToHashSet();

        var reader = new DirectiveReader(codebase);
        var directives = Workers.Map(sources, ReadDirectives).SelectMany(jobs => jobs).ToList();

        // A directive that runs a config knows best from which folder, and with which flags, it is meant to run.
        var claimed = directives.Select(job => job.Config).ToHashSet();
        var configs = FindConfigs(codebase, directories).Union(directives.Select(job => job.DefersTo).OfType<string>());
        var configured = configs.Where(path => !claimed.Contains(path)).SelectMany(path =>
            Guarded(() => ReadConfig(path)).Select(job =>
                directories.Contains(Path.GetDirectoryName(path)!) || IsForEverything
                    ? job
                    : Narrowed(job, directories)));

        List<Job> jobs = [.. configured, .. directives];
        (LeftCount, FoundWork) = (reader.LeftCount, jobs.Count > 0);
        return jobs;

        List<Job> ReadDirectives(Source source) =>
            Guarded(() => reader.Read(source.Directory, call.WorkingDirectory, source.Selects));
    }

    // A config that was named, with no pattern beside it, is carried out whole wherever it lies.
    private bool IsForEverything => config is not null && patterns is ["./..."];

    private static List<Job> Guarded(Func<List<Job>> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            return [Job.Failing(error)];
        }
    }

    /// <summary>
    /// Keeps of a job from a config above the patterns only what reads from, or writes to, their packages.
    /// </summary>
    private static Job Narrowed(Job job, HashSet<string> directories) => job with
    {
        Fill = plan =>
        {
            job.Fill(plan);

            var kept = plan.Requests.Select(request => Narrowed(request, directories)).OfType<Request>().ToList();
            plan.Requests.Clear();
            plan.Requests.AddRange(kept);
        },
    };

    private static Request? Narrowed(Request request, HashSet<string> directories)
    {
        var path = request.Output.Path ?? "";
        var inside = request.Sources.Where(source => directories.Contains(source.Directory)).ToList();

        if (directories.Contains(Path.GetDirectoryName(Paths.Absolute(path, request.Output.WorkingDirectory))!))
        {
            return request;
        }

        // A file that several packages share is made from all of them or not at all.
        return inside.Count == 0 ? null
            : !path.Contains('{') ? request
            : request with { Sources = inside, IsPartial = inside.Count < request.Sources.Count };
    }

    private IEnumerable<string> FindConfigs(Codebase codebase, HashSet<string> directories)
    {
        if (config is not null)
        {
            return [Paths.Absolute(config, call.WorkingDirectory)];
        }

        var above = directories
            .Where(directory => !directories.Contains(Path.GetDirectoryName(directory)!))
            .SelectMany(directory => (codebase.ModuleRoot(directory) ?? call.WorkingDirectory) is var top
                ? Paths.Ancestors(directory).TakeWhile(folder => Paths.Below(top, folder) is not null)
                : []);

        return above.Concat(directories).Distinct().Order(StringComparer.Ordinal).SelectMany(directory => ConfigNames
            .Select(names => names.FirstOrDefault(codebase.Tree.List(directory).YamlFiles.Contains))
            .OfType<string>()
            .Select(name => Path.Join(directory, name)));
    }

    private Job RunFromItsFolder(StandIn tool, string flag, string path)
    {
        var there = call with { Arguments = [flag, path], WorkingDirectory = Path.GetDirectoryName(path)! };

        return tool.CreateJob(there) with { Origin = new Location(path) };
    }

    private List<Job> ReadConfig(string path)
    {
        var name = Path.GetFileName(path);
        var root = OwnNames.Contains(name) ? null : YamlReader.ReadFile(path) as YamlMapping;

        if (root?["packages"] is YamlSequence || name == MoldableStandIn.FileName)
        {
            return [RunFromItsFolder(new MoldableStandIn(), "--config-file", path)];
        }

        if (root?["packages"] is not null
            || (MockeryConfig.FileNames.Contains(name) && MockeryConfig.SelectsByItself(root)))
        {
            return [RunFromItsFolder(new MockeryStandIn(), "--config", path)];
        }

        // Any other mockery config only holds defaults for the directives that call mockery.
        return MockeryConfig.FileNames.Contains(name) ? [] : UnderstudyConfig.Read(path);
    }
}
