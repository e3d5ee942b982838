using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>The outcome of running every job once against the code as it stands.</summary>
internal sealed class Round
{
    public Round(List<Job> jobs, Func<Plan> createPlan, Action<int, int> progress)
    {
        var plans = Workers.Map(jobs, job => Fill(job, createPlan()));
        var dropped = plans.Where(plan => plan.IsDryRun).SelectMany(plan => plan.Requests)
            .ToHashSet<object>(ReferenceEqualityComparer.Instance);
        var result = Generator.Run([.. plans.SelectMany(plan => plan.Requests)], progress);

        Texts = [.. plans.SelectMany(plan => plan.Texts)];
        Diagnostics = [.. plans.SelectMany(plan => plan.Diagnostics), .. result.Diagnostics];
        Printed = result.Outputs.FindAll(output => output.Path is null);

        result.Outputs.FindAll(output => output.Path is not null && !dropped.Contains(output.Request)).ForEach(Add);
    }

    public OrderedDictionary<string, GoOutput> Files { get; } = [];

    public List<GoOutput> Printed { get; }

    public List<PlainText> Texts { get; }

    public List<Diagnostic> Diagnostics { get; }

    public bool HasErrors => Diagnostics.Exists(diagnostic => diagnostic.Severity == Severity.Error);

    private static Plan Fill(Job job, Plan plan)
    {
        plan.Attempt(job.Origin, () => job.Fill(plan));

        for (var index = 0; index < plan.Requests.Count; index++)
        {
            plan.Requests[index] = plan.Requests[index] with { Origin = plan.Requests[index].Origin ?? job.Origin };
        }

        for (var index = 0; index < plan.Diagnostics.Count; index++)
        {
            plan.Diagnostics[index] = plan.Diagnostics[index] with
            {
                Location = plan.Diagnostics[index].Location ?? job.Origin,
            };
        }

        return plan;
    }

    private void Add(GoOutput output)
    {
        if (Files.TryGetValue(output.Path!, out var earlier) && !earlier.Content.AsSpan().SequenceEqual(output.Content))
        {
            // The tools that we stand in for overwrite without asking, and repositories have come to live with that.
            var lastWins = output.Request.Output.Force;
            var other = earlier.Request.Origin is { } origin ? $" ({Path.GetFileName(origin.Path)}:{origin.Line})" : "";

            Diagnostics.Add(new Diagnostic(
                lastWins ? Severity.Warning : Severity.Error,
                output.Request.Origin ?? new Location(output.Path!),
                $"an earlier job{other} also writes {Path.GetFileName(output.Path)}"
                + $"{(lastWins ? ", and this one replaces its output" : "")}; give each a file of its own"));
        }

        Files[output.Path!] = output;
    }
}
