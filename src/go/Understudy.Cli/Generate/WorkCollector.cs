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
/// <param name="settings">Which lines to take, and which nested modules to enter.</param>
internal sealed class WorkCollector(
    Invocation call, IReadOnlyList<string> patterns, string? config, GenerateSettings settings)
{
    /// <summary>For each kind of config, the names that it may have.</summary>
    public static readonly string[][] ConfigNames =
        [UnderstudyConfig.FileNames, MockeryConfig.FileNames, [MoldableStandIn.FileName]];

    /// <summary>The nested modules to enter.</summary>
    public List<string> Modules { get; init; } = settings.NestedModules;

    /// <summary>Finds the work.</summary>
    /// <param name="codebase">The code as it now stands.</param>
    /// <param name="scan">Reads the folders, for a caller that remembers some of them.</param>
    public Work Collect(Codebase codebase, Func<List<SourcePackage>, DirectiveReader, FolderScan[]>? scan = null)
    {
        var matched = new MatchedFolders(codebase, call.WorkingDirectory, patterns, Modules);
        var reader = new DirectiveReader(codebase, call.WorkingDirectory, settings.Selects);
        var folders = scan?.Invoke(matched.Sources, reader) ?? Workers.Map(matched.Sources, reader.Read);
        var work = new Work(
            matched,
            [.. folders.Select(folder => folder.Fault).OfType<InputException>().Select(Job.Failing)],
            [.. folders.SelectMany(folder => folder.Lines)],
            [.. folders.SelectMany(folder => folder.Mocks)],
            []);

        // A directive that runs a config knows best from which folder, and with which flags, it is meant to run.
        // That holds when --skip passes over the directive, too.
        var directives = folders.SelectMany(folder => folder.Lines.Concat(folder.Skipped)).Select(line => line.Job);
        var claimed = directives.Select(job => job?.Config).ToHashSet();
        var configs = FindConfigs(codebase, matched.Directories)
            .Union(work.Jobs.Select(job => job.DefersTo).OfType<string>());

        foreach (var path in configs.Where(path => !claimed.Contains(path)))
        {
            var isWhole = matched.Directories.Contains(Path.GetDirectoryName(path)!) || IsForEverything;

            work.Configured.AddRange(Guarded(() => ReadConfig(path, work))
                .Select(job => isWhole ? job : Narrowed(job, matched.Directories)));
        }

        return work;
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
            return [config];
        }

        var above = directories
            .Where(directory => !directories.Contains(Path.GetDirectoryName(directory)!))
            .SelectMany(directory => (codebase.ModuleRoot(directory) ?? call.WorkingDirectory) is var top
                ? Paths.Ancestors(directory).TakeWhile(folder => Paths.Below(top, folder) is not null)
                : []);

        var found = above.Concat(directories).Distinct().Order(StringComparer.Ordinal).SelectMany(folder => ConfigNames
            .Select(names => names.FirstOrDefault(codebase.Tree.List(folder).YamlFiles.Contains))
            .OfType<string>()
            .Select(name => Path.Join(folder, name)));

        return found.Union(UnderstudyConfig.Governing(call.WorkingDirectory) is { } governing ? [governing] : []);
    }

    private Job RunFromItsFolder(StandIn tool, string flag, string path)
    {
        var there = call with { Arguments = [flag, path], WorkingDirectory = Path.GetDirectoryName(path)! };

        return Guarded(() => [tool.CreateJob(there)])[0] with { Origin = new Location(path, 1, 1) };
    }

    private List<Job> ReadConfig(string path, Work work)
    {
        var name = Path.GetFileName(path);
        var root = UnderstudyConfig.FileNames.Contains(name) ? null : YamlReader.ReadFile(path) as YamlMapping;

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
        if (MockeryConfig.FileNames.Contains(name))
        {
            return [];
        }

        var jobs = UnderstudyConfig.Read(path, out var defaults);
        work.GradualRoots.AddRange(defaults?.IsOn(GenerateSettings.Gradual) == true ? [defaults.WorkingDirectory] : []);
        return jobs;
    }
}
