using System.Text;

namespace Understudy.Output;

/// <summary>What a set of generated files would change on disk. Making a plan writes nothing.</summary>
public sealed class OutputPlan
{
    private OutputPlan(List<FileChange> changes, int unchangedCount, List<OutputException> obstacles)
    {
        Changes = changes;
        UnchangedCount = unchangedCount;
        Obstacles = obstacles;
    }

    /// <summary>The files that are missing or stale.</summary>
    public IReadOnlyList<FileChange> Changes { get; }

    /// <summary>How many files are already as they should be.</summary>
    public int UnchangedCount { get; }

    /// <summary>Every reason why the plan cannot be applied.</summary>
    public IReadOnlyList<OutputException> Obstacles { get; }

    /// <summary>Compares <paramref name="files"/> with the disk.</summary>
    public static OutputPlan For(IEnumerable<GeneratedFile> files)
    {
        var changes = new List<FileChange>();
        var obstacles = new List<OutputException>();
        var unchangedCount = 0;

        foreach (var file in files)
        {
            try
            {
                if (Compare(file) is { } change)
                {
                    changes.Add(change);
                }
                else
                {
                    unchangedCount++;
                }
            }
            catch (OutputException obstacle)
            {
                obstacles.Add(obstacle);
            }
        }

        return new OutputPlan(changes, unchangedCount, obstacles);
    }

    /// <summary>Writes every changed file, or none. A signal to stop waits until that is so.</summary>
    /// <exception cref="OutputException">A file cannot be written; the disk is as it was.</exception>
    public void Apply()
    {
        if (Obstacles.Count > 0)
        {
            throw Obstacles[0];
        }

        if (Changes.Count > 0)
        {
            using var interruption = new Interruption();
            FileTransaction.Write(Changes, interruption.Token);
        }
    }

    private static FileChange? Compare(GeneratedFile file)
    {
        var previous = ReadIfPresent(file.Path);
        if (previous is null)
        {
            return new FileChange(file, null);
        }

        if (IsSameText(previous, file.Content))
        {
            return null;
        }

        // An empty file holds nothing to lose, and a shell redirection or a killed tool leaves them behind.
        var isEmpty = previous.AsSpan().Trim(" \t\r\n"u8).IsEmpty;
        if (!file.Force && !isEmpty && !GeneratedHeader.IsPresent(previous))
        {
            throw new OutputException(
                file.Path,
                "the file has no generated-code header, so it may be hand-written; "
                + "choose another output or overwrite it with --force");
        }

        return new FileChange(file, previous);
    }

    // A checkout that turns line ends into CRLF has not made the file stale.
    private static bool IsSameText(byte[] previous, byte[] content) =>
        previous.AsSpan().SequenceEqual(content)
        || (previous.AsSpan().Contains((byte)'\r')
            && Encoding.UTF8.GetString(previous).Replace("\r\n", "\n") == Encoding.UTF8.GetString(content));

    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/dev/pts";

    private static byte[]? ReadIfPresent(string path)
    {
        if (Directory.Exists(path))
        {
            throw new OutputException(path, "the output is a directory; name a file in it");
        }

        try
        {
            // Reading a device or a pipe may never end, and renaming a file over one would destroy it.
            if (IsDevice(path) || IsDevice(FileTransaction.FollowLink(path)))
            {
                throw new OutputException(path, "the output is a device; name a file, or none to print the code");
            }

            return new FileInfo(path) switch
            {
                { Exists: false } => null,
                { Length: 0, LinkTarget: null } => [],
                { LinkTarget: not null } when !File.Exists(FileTransaction.FollowLink(path)) => null,
                _ => File.ReadAllBytes(path),
            };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new OutputException(path, $"cannot read the existing output: {error.Message}");
        }
    }
}
