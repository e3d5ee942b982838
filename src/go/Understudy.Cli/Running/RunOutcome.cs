namespace Understudy.Cli.Running;

/// <summary>How a run ended.</summary>
/// <param name="isCheck">The run only compared.</param>
internal sealed class RunOutcome(bool isCheck)
{
    public bool IsCheck => isCheck;

    /// <summary>How many faults were reported.</summary>
    public int Errors { get; set; }

    /// <summary>The files that were written, or under --check are stale.</summary>
    public List<string> Changed { get; } = [];

    /// <summary>The files that were already right.</summary>
    public List<string> Unchanged { get; } = [];

    /// <summary>The inherited files that were left as they are, since their API is right.</summary>
    public List<string> Kept { get; } = [];

    /// <summary>Every file that a job is to write, whether or not it could.</summary>
    public HashSet<string> Claimed { get; } = [];

    /// <summary>The folders of the lines and entries that failed.</summary>
    public HashSet<string?> FailedFolders { get; } = [];

    public int Code => Errors > 0 || (IsCheck && Changed.Count > 0) ? ExitCode.Failure : ExitCode.Success;

    public void Add(RunOutcome other)
    {
        Errors += other.Errors;
        Changed.AddRange(other.Changed);
        Unchanged.AddRange(other.Unchanged);
        Kept.AddRange(other.Kept);
        Claimed.UnionWith(other.Claimed);
        FailedFolders.UnionWith(other.FailedFolders);
    }
}
