namespace Understudy.Go.Generation;

/// <summary>Spares a run the files that an earlier one made from the same code.</summary>
internal interface IFileJobCache
{
    /// <summary>Puts finished jobs in the place of those that they equal, and returns the rest.</summary>
    List<FileJob> Recall(IReadOnlyList<RequestPlan> plans);

    /// <summary>Runs one of the rest. Safe to call from several threads.</summary>
    void Run(FileJob job);
}
