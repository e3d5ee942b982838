namespace Understudy.Output;

/// <summary>
/// Writes files beside their targets and renames them into place only when all are complete, so that a reader,
/// a killed run or a full disk never meets half a file.
/// </summary>
internal sealed class FileTransaction
{
    private readonly List<string> _createdDirectories = [];
    private readonly List<StagedFile> _staged = [];
    private readonly HashSet<string> _visited = [];
    private int _renamedCount;

    /// <summary>
    /// An interruption undoes the staging. Once renaming has begun, finishing is the quicker way out.
    /// </summary>
    public static void Write(IReadOnlyList<FileChange> changes, CancellationToken interruption)
    {
        var transaction = new FileTransaction();
        var current = "";

        try
        {
            foreach (var change in changes)
            {
                current = change.File.Path;
                transaction.Stage(change);
                interruption.ThrowIfCancellationRequested();
            }

            foreach (var staged in transaction._staged)
            {
                current = staged.Change.File.Path;
                File.Move(staged.Temporary, staged.Target, overwrite: true);
                transaction._renamedCount++;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException
                                          or OperationCanceledException)
        {
            transaction.RollBack();
            throw new OutputException(current, Explain(error));
        }
    }

    public static string FollowLink(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : path;

    private static string Explain(Exception error) => error switch
    {
        OperationCanceledException => "interrupted; run this again",
        UnauthorizedAccessException =>
            "cannot write the output: permission denied; make its folder writable or choose another output",
        _ => $"cannot write the output: {error.Message.Split(" : '")[0].TrimEnd('.')}; "
             + "fix that or choose another output",
    };

    private void Stage(FileChange change)
    {
        var target = FollowLink(Path.GetFullPath(change.File.Path));
        var directory = Path.GetDirectoryName(target)!;
        if (_visited.Add(directory) && !CreateDirectory(directory))
        {
            Attempt(() => TemporaryFiles.Sweep(directory));
        }

        var temporary = TemporaryFiles.NewPath(directory);
        _staged.Add(new StagedFile(change, target, temporary));
        File.WriteAllBytes(temporary, change.File.Content);

        if (change.Previous is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }
    }

    /// <summary>False when it is there already.</summary>
    private bool CreateDirectory(string directory)
    {
        if (Directory.Exists(directory))
        {
            return false;
        }

        if (File.Exists(directory))
        {
            throw new IOException($"{directory} is a file, not a folder");
        }

        if (Path.GetDirectoryName(directory) is { } parent)
        {
            CreateDirectory(parent);
        }

        Directory.CreateDirectory(directory);
        _createdDirectories.Add(directory);
        return true;
    }

    private void RollBack()
    {
        foreach (var (index, staged) in _staged.Index())
        {
            Attempt(() => staged.Undo(wasRenamed: index < _renamedCount));
        }

        foreach (var directory in Enumerable.Reverse(_createdDirectories))
        {
            Attempt(() => Directory.Delete(directory));
        }
    }

    private static void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Tidying up is never the fault to report.
        }
    }

    private sealed record StagedFile(FileChange Change, string Target, string Temporary)
    {
        public void Undo(bool wasRenamed)
        {
            if (!wasRenamed)
            {
                File.Delete(Temporary);
            }
            else if (Change.Previous is null)
            {
                File.Delete(Target);
            }
            else
            {
                File.WriteAllBytes(Temporary, Change.Previous);
                File.Move(Temporary, Target, overwrite: true);
            }
        }
    }
}
