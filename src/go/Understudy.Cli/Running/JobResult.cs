using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;

namespace Understudy.Cli.Running;

/// <summary>What came of one job: its files, those that it could not make, and its messages.</summary>
internal sealed class JobResult
{
    private readonly DiagnosticReporter _reporter;

    public JobResult(Job job, Plan plan, IEnumerable<RequestPlan> requests, DiagnosticReporter reporter)
    {
        (Job, Texts, _reporter) = (job, plan.Texts, reporter);

        Diagnostics.AddRange(plan.Diagnostics.Select(diagnostic => Place(diagnostic, job.Origin)));
        PlanningFaults = Diagnostics.FindAll(IsError);

        foreach (var (request, done) in plan.Requests.Zip(requests))
        {
            Add(done, request.Origin, plan.IsDryRun);
        }
    }

    public Job Job { get; }

    public List<PlainText> Texts { get; }

    public List<GoOutput> Outputs { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The files that it could not make whole, each with its first fault.</summary>
    public Dictionary<string, Diagnostic> Failures { get; } = [];

    /// <summary>
    /// The faults that came up before its files were known. A file, or a mock in one, may be missing.
    /// </summary>
    public List<Diagnostic> PlanningFaults { get; }

    public static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    /// <summary>Gives a message that has no line of its own that of the directive or entry that it is about.</summary>
    public Diagnostic Place(Diagnostic diagnostic, Location? origin)
    {
        var placed = (diagnostic.Location, origin) switch
        {
            (_, null) or ({ Line: > 0 }, _) => diagnostic,
            ({ } file, _) when file.Path != origin.Path => diagnostic with
            {
                Location = origin,
                Message = $"{_reporter.Display(file.Path)}: {diagnostic.Message}",
            },
            _ => diagnostic with { Location = origin },
        };

        return IsError(placed) && placed.Location == Job.Origin && Job.UnsetVariables.Count > 0
            ? placed with { Message = $"{placed.Message} (not set: ${string.Join(", $", Job.UnsetVariables)})" }
            : placed;
    }

    private void Add(RequestPlan request, Location? origin, bool isDryRun)
    {
        var all = request.Diagnostics().ToList();
        Diagnostics.AddRange(all.Select(diagnostic => Place(diagnostic, origin)));

        // A name that none of the sources has is missing from files that were otherwise made.
        var ofFiles = request.Jobs.SelectMany(file => file.Diagnostics).Select(each => each.Message).ToHashSet();
        var ofRequest = all.Find(diagnostic => IsError(diagnostic) && !ofFiles.Contains(diagnostic.Message));

        foreach (var file in request.Jobs.Where(file => file.OutputPath is null || !isDryRun))
        {
            Outputs.AddRange(file.Output is null ? [] : [file.Output]);

            if (file.OutputPath is { } path && (file.Diagnostics.Find(IsError) ?? ofRequest) is { } fault)
            {
                Failures[path] = Place(fault, origin);
            }
        }
    }
}
