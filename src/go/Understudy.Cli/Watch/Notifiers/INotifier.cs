namespace Understudy.Cli.Watch.Notifiers;

/// <summary>
/// Tells where to look for changes. It may name paths that did not change, and misses none in a folder it follows.
/// </summary>
internal interface INotifier : IDisposable
{
    /// <summary>
    /// Follows the entries of these folders, as far as they exist, and of no others. Returns those that it did not
    /// follow until now, in which anything may have happened.
    /// </summary>
    /// <exception cref="WatchLimitException">The system will not watch that many.</exception>
    List<string> Follow(IReadOnlySet<string> folders);

    /// <summary>
    /// Waits for paths that may have changed; a folder stands for all below it. Returns none if the time is up.
    /// </summary>
    List<string> Wait(TimeSpan timeout, CancellationToken stop);
}

/// <summary>The system cannot watch.</summary>
/// <param name="cause">Why not.</param>
/// <param name="remedy">What would let it.</param>
internal sealed class WatchLimitException(string cause, string remedy) : Exception(cause)
{
    public string Remedy => remedy;
}
