using Understudy.Go.Api;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Cli.Running;

/// <summary>The file that is on disk where a job's output is to go.</summary>
internal sealed class ExistingFile(MadeFile file, byte[] content)
{
    private static readonly string OwnMarker = new FileHeader().Marker;

    /// <summary>Another tool wrote it: its header says so, or the job gives it a header of its own choosing.</summary>
    public bool IsInherited =>
        GeneratedBy.Of(content)?.IsInherited ?? file.Output.Request.Output.Header.Marker != OwnMarker;

    /// <summary>How the new file's API differs from this one's.</summary>
    public ApiDifference Difference => field ??= Compare();

    /// <summary>Null when there is none. Why one cannot be read is said when it comes to be written.</summary>
    public static ExistingFile? Of(MadeFile file)
    {
        try
        {
            var info = new FileInfo(file.Path);
            var target = info.LinkTarget is null ? info : info.ResolveLinkTarget(returnFinalTarget: true);

            // A device or a pipe has no length, and reading it may never end.
            return target is FileInfo { Exists: true, Length: > 0 and <= Limits.FileBytes }
                ? new ExistingFile(file, File.ReadAllBytes(file.Path))
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private ApiDifference Compare()
    {
        try
        {
            var loader = LoaderOf(file.Output.Request);

            return ApiDifference.Between(
                FileApi.Read(file.Path, content, loader), FileApi.Read(file.Path, file.Output.Content, loader));
        }
        catch (InputException error)
        {
            return ApiDifference.Unreadable($"line {error.Location?.Line}: {error.Message}");
        }
    }

    private PackageLoader LoaderOf(Request request) => request.Sources[0].Loader.Codebase.LoaderFor(
        Path.GetDirectoryName(file.Path)!, request.Output.WorkingDirectory, request.Sources[0].Loader.Tags);
}
