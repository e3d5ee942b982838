using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Go.Generation;

/// <summary>A generated file.</summary>
/// <param name="Path">Where it goes; null for standard output.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="Request">What asked for it.</param>
/// <param name="DeclaresInterfaces">Other requests may want to read it.</param>
internal sealed record GoOutput(string? Path, byte[] Content, Request Request, bool DeclaresInterfaces)
{
    /// <summary>A template wrote it, whose bodies may change while the API stays, so every byte counts.</summary>
    public bool IsRendered => Request is MockRequest { Renderer: not null };
}

/// <summary>Files and diagnostics, in the order of the requests.</summary>
internal sealed record GenerationResult(IReadOnlyList<RequestPlan> Plans)
{
    public List<GoOutput> Outputs =>
        [.. Plans.SelectMany(plan => plan.Jobs).Select(job => job.Output).OfType<GoOutput>()];

    public List<Diagnostic> Diagnostics => [.. Plans.SelectMany(plan => plan.Diagnostics())];
}

/// <summary>Carries out requests, a file at a time and in parallel. It writes nothing.</summary>
internal static class Generator
{
    /// <summary>Generates the files of <paramref name="requests"/>.</summary>
    /// <param name="requests">What to generate.</param>
    /// <param name="progress">Hears, from any thread, how many files are done and how many there are.</param>
    /// <param name="cache">What earlier runs made, if it is kept.</param>
    public static GenerationResult Run(
        IReadOnlyList<Request> requests, Action<int, int>? progress = null, IFileJobCache? cache = null)
    {
        var plans = Workers.Map(requests, request => new RequestPlan(request));
        var jobs = cache?.Recall(plans) ?? [.. plans.SelectMany(plan => plan.Jobs)];
        var done = 0;

        Workers.Map(jobs, job =>
        {
            if (cache is null)
            {
                job.Run();
            }
            else
            {
                cache.Run(job);
            }

            progress?.Invoke(Interlocked.Increment(ref done), jobs.Count);
            return job;
        });

        RenderJob.FormatAll(jobs.OfType<RenderJob>());
        return new GenerationResult(plans);
    }
}
