using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>A file that a job made, not yet written.</summary>
internal sealed record MadeFile(string Path, GoOutput Output, JobResult Maker)
{
    /// <summary>A message about this file, placed at the line or entry that asked for it.</summary>
    public Diagnostic Message(Severity severity, string text) =>
        Maker.Place(new Diagnostic(severity, new Location(Path), text), Output.Request.Origin);
}

/// <summary>The outcome of running every job once against the code as it stands.</summary>
internal sealed class Round
{
    public Round(
        List<Job> jobs,
        Func<Plan> createPlan,
        DiagnosticReporter reporter,
        Action<int, int>? progress = null,
        FileJobCache? cache = null)
    {
        var plans = Workers.Map(jobs, job => Fill(job, createPlan()));
        cache?.Expect(jobs.Zip(plans).SelectMany(pair => pair.Second.Requests.Select(each => (pair.First, each))));

        var done = Generator.Run([.. plans.SelectMany(plan => plan.Requests)], progress, cache).Plans;
        var (results, start) = (new List<JobResult>(), 0);

        foreach (var (job, plan) in jobs.Zip(plans))
        {
            results.Add(new JobResult(job, plan, done.Skip(start).Take(plan.Requests.Count), reporter));
            start += plan.Requests.Count;
        }

        WithoutSuperseded(results).ForEach(Add);
    }

    public OrderedDictionary<string, MadeFile> Files { get; } = [];

    /// <summary>The files that a job is to write and could not make whole, each with its first fault.</summary>
    public Dictionary<string, Diagnostic> Failures { get; } = [];

    public List<GoOutput> Printed { get; } = [];

    public List<PlainText> Texts { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>By folder, the first fault there that stopped a job before it knew its files.</summary>
    public Dictionary<string, Diagnostic> Unplanned { get; } = [];

    /// <summary>The lines and entries whose jobs had a fault.</summary>
    public List<Location> FailedOrigins { get; } = [];

    public bool HasErrors => Diagnostics.Exists(JobResult.IsError);

    /// <summary>Whether some job is to write a file.</summary>
    public bool Claims(string path) => Files.ContainsKey(path) || Failures.ContainsKey(path);

    private static Plan Fill(Job job, Plan plan)
    {
        plan.Attempt(job.Origin, () => job.Fill(plan));

        for (var index = 0; index < plan.Requests.Count; index++)
        {
            plan.Requests[index] = plan.Requests[index] with { Origin = plan.Requests[index].Origin ?? job.Origin };
        }

        return plan;
    }

    /// <summary>
    /// mockgen can echo its command into the mock, where it may not even run. Once another job makes that file,
    /// the line is part of its old text.
    /// </summary>
    private static List<JobResult> WithoutSuperseded(List<JobResult> results)
    {
        var replaced = results
            .SelectMany(result => result.Outputs
                .Where(output => output.Request.Output.Header.Code.Count == 0)
                .Select(output => output.Path)
                .Where(path => path != result.Job.Origin?.Path))
            .OfType<string>()
            .ToHashSet();

        return results.FindAll(result =>
            result.Job.Origin is not { } origin
            || !replaced.Contains(origin.Path)
            || result.Outputs.Exists(output => output.Path is not null));
    }

    private void Add(JobResult result)
    {
        Texts.AddRange(result.Texts);
        Diagnostics.AddRange(result.Diagnostics);
        FailedOrigins.AddRange(
            result.Job.Origin is { } origin && result.Diagnostics.Exists(JobResult.IsError) ? [origin] : []);
        Printed.AddRange(result.Outputs.Where(output => output.Path is null));

        foreach (var fault in result.PlanningFaults.Where(fault => fault.Location?.Path != result.Job.Origin?.Path))
        {
            Unplanned.TryAdd(Path.GetDirectoryName(fault.Location!.Path)!, fault);
        }

        foreach (var (path, fault) in result.Failures)
        {
            Failures.TryAdd(path, fault);
        }

        foreach (var output in result.Outputs.Where(output => output.Path is not null))
        {
            Add(new MadeFile(output.Path!, output, result));
        }
    }

    private void Add(MadeFile file)
    {
        if (Files.GetValueOrDefault(file.Path)?.Output is { } earlier
            && !earlier.Content.AsSpan().SequenceEqual(file.Output.Content))
        {
            // The tools that we stand in for overwrite without asking, and repositories have come to live with that.
            var lastWins = file.Output.Request.Output.Force;
            var other = earlier.Request.Origin is { } origin ? $" ({Path.GetFileName(origin.Path)}:{origin.Line})" : "";

            Diagnostics.Add(new Diagnostic(
                lastWins ? Severity.Warning : Severity.Error,
                file.Output.Request.Origin ?? new Location(file.Path),
                $"an earlier job{other} also writes {Path.GetFileName(file.Path)}"
                + $"{(lastWins ? ", and this one replaces its output" : "")}; give each a file of its own"));

            if (!lastWins)
            {
                Failures.TryAdd(file.Path, Diagnostics[^1]);
            }
        }

        Files[file.Path] = file;
    }
}
