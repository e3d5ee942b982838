using Understudy.Cli.Running;
using Understudy.Go.Api;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>A //go:generate line. Without a job, it is left for <c>go generate</c>.</summary>
internal sealed record GenerateLine(Directive Directive, Job? Job)
{
    /// <summary>Why a line that looks like ours is left.</summary>
    public Diagnostic? Warning { get; init; }

    /// <summary>The variables that go generate would give it.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;
}

/// <summary>A file whose header says that Understudy, or a tool that it stands in for, wrote it.</summary>
internal sealed record FoundMock(string Path, GeneratedBy GeneratedBy)
{
    public static List<FoundMock> In(SourcePackage source) =>
    [
        .. source.Loader.Codebase.Tree.List(source.Directory).GoFiles
            .Select(name => System.IO.Path.Join(source.Directory, name))
            .Where(source.Selects)
            .Select(path => Of(path, source.Loader.Codebase.Tree.Borrow(path)))
            .OfType<FoundMock>(),
    ];

    public static FoundMock? Of(string path, ReadOnlySpan<byte> content) =>
        GeneratedBy.Of(content) is { } generatedBy ? new FoundMock(path, generatedBy) : null;
}

/// <summary>All that a search of the matched packages found.</summary>
/// <param name="Folders">Where it looked.</param>
/// <param name="Configured">The jobs of config files.</param>
/// <param name="Lines">The lines, in the order in which go generate takes them.</param>
/// <param name="Mocks">The generated files.</param>
/// <param name="GradualRoots">The folders of the configs that set <c>gradual</c>.</param>
internal sealed record Work(
    MatchedFolders Folders, List<Job> Configured, List<GenerateLine> Lines, List<FoundMock> Mocks, List<string> GradualRoots)
{
    public List<Job> Jobs => [.. Configured, .. Lines.Select(line => line.Job).OfType<Job>()];

    public List<GenerateLine> Left => Lines.FindAll(line => line.Job is null);

    public bool IsBelowGradualRoot(string path) => GradualRoots.Exists(root => Paths.Below(root, path) is not null);

    public bool HasJobs => Jobs.Exists(job => job.Fill != Job.Nothing.Fill);
}
