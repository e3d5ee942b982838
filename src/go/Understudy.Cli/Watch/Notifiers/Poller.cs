using System.Diagnostics;
using System.IO.Enumeration;

namespace Understudy.Cli.Watch.Notifiers;

/// <summary>Finds changes by comparing the sizes and times of files, where the system gives no notices.</summary>
internal sealed class Poller(TimeSpan interval) : INotifier
{
    // In a large tree the pauses grow, so that looking takes at most a tenth of one core.
    private const int RestPerWork = 9;

    // A second save within one tick of the file system's clock leaves the time as it was.
    private static readonly TimeSpan CoarsestTick = TimeSpan.FromSeconds(2);

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly Dictionary<string, Dictionary<string, Stamp>> _folders = [];
    private TimeSpan _rest;

    public List<string> Follow(IReadOnlySet<string> folders)
    {
        foreach (var folder in _folders.Keys.Where(folder => !folders.Contains(folder)).ToList())
        {
            _folders.Remove(folder);
        }

        var added = folders.Where(folder => !_folders.ContainsKey(folder)).ToList();
        added.ForEach(folder => _folders[folder] = Scan(folder));
        return added;
    }

    public List<string> Wait(TimeSpan timeout, CancellationToken stop)
    {
        var pause = timeout != Timeout.InfiniteTimeSpan ? timeout : _rest > interval ? _rest : interval;
        if (stop.WaitHandle.WaitOne(pause))
        {
            return [];
        }

        var start = Stopwatch.GetTimestamp();
        var paths = new List<string>();

        foreach (var (folder, before) in _folders.ToList())
        {
            var now = _folders[folder] = Scan(folder);
            paths.AddRange(now.Keys.Union(before.Keys)
                .Where(name => now.GetValueOrDefault(name) != before.GetValueOrDefault(name))
                .Select(name => Path.Join(folder, name)));
        }

        _rest = Stopwatch.GetElapsedTime(start) * RestPerWork;
        return paths;
    }

    public void Dispose() => _folders.Clear();

    private static Dictionary<string, Stamp> Scan(string folder)
    {
        var stamps = new Dictionary<string, Stamp>();

        try
        {
            foreach (var (name, stamp) in Directory.Exists(folder)
                         ? new FileSystemEnumerable<(string, Stamp)>(folder, Describe, Everything)
                         : Enumerable.Empty<(string, Stamp)>())
            {
                stamps[name] = stamp;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It counts as empty until it can be read again.
        }

        return stamps;
    }

    private static (string, Stamp) Describe(ref FileSystemEntry entry) => (
        entry.FileName.ToString(),
        entry.IsDirectory
            ? new Stamp(-1, default, IsRecent: false)
            : new Stamp(
                entry.Length, entry.LastWriteTimeUtc, DateTimeOffset.UtcNow - entry.LastWriteTimeUtc < CoarsestTick));

    /// <summary>A recent file is named once more when it has aged.</summary>
    private sealed record Stamp(long Length, DateTimeOffset Written, bool IsRecent);
}
