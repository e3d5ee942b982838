using Understudy.Cli.Running;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>All that a search of the matched packages found.</summary>
/// <param name="Folders">Where it looked.</param>
/// <param name="Configured">The jobs of config files.</param>
/// <param name="Lines">The lines, in the order in which go generate takes them.</param>
/// <param name="Mocks">The generated files.</param>
/// <param name="GradualRoots">The folders of the configs that set <c>gradual</c>.</param>
internal sealed record Work(
    MatchedFolders Folders,
    List<Job> Configured,
    List<GenerateLine> Lines,
    List<FoundMock> Mocks,
    List<string> GradualRoots)
{
    public List<Job> Jobs => [.. Configured, .. Lines.Select(line => line.Job).OfType<Job>()];

    public List<GenerateLine> Left => Lines.FindAll(line => line.Job is null);

    public bool IsBelowGradualRoot(string path) => GradualRoots.Exists(root => Paths.Below(root, path) is not null);

    public bool HasJobs => Jobs.Exists(job => job.Fill != Job.Nothing.Fill);
}
