using System.Collections.Concurrent;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch.Notifiers;

/// <summary>The notices of macOS and Windows, where one watcher covers a whole tree at no cost per folder.</summary>
/// <param name="root">The tree that holds most of the folders. Each one outside it takes a watcher.</param>
internal sealed class PortableNotifier(string root) : INotifier
{
    private readonly Dictionary<string, FileSystemWatcher> _watchers = [];
    private readonly BlockingCollection<string> _paths = [];

    public List<string> Follow(IReadOnlySet<string> folders)
    {
        var wanted = folders.Where(folder => Paths.Below(root, folder) is null).Append(root)
            .Where(Directory.Exists)
            .ToHashSet();

        foreach (var folder in _watchers.Keys.Where(folder => !wanted.Contains(folder)).ToList())
        {
            _watchers.Remove(folder, out var watcher);
            watcher!.Dispose();
        }

        return [.. wanted.Where(folder => !_watchers.ContainsKey(folder) && Add(folder))];
    }

    public List<string> Wait(TimeSpan timeout, CancellationToken stop)
    {
        var paths = new List<string>();

        while (_paths.TryTake(out var path, paths.Count == 0 ? (int)timeout.TotalMilliseconds : 0, stop))
        {
            paths.Add(path);
        }

        return paths;
    }

    // The queue is left to the collector, since a watcher's last notice may still be on its way.
    public void Dispose()
    {
        _watchers.Values.ToList().ForEach(watcher => watcher.Dispose());
        _watchers.Clear();
    }

    private bool Add(string folder)
    {
        FileSystemWatcher? watcher = null;

        try
        {
            watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = folder == root };
            watcher.Created += (_, change) => _paths.Add(change.FullPath);
            watcher.Deleted += (_, change) => _paths.Add(change.FullPath);
            watcher.Changed += (_, change) => _paths.Add(change.FullPath);
            watcher.Renamed += (_, change) => Array.ForEach([change.OldFullPath, change.FullPath], _paths.Add);

            // Notices were lost.
            watcher.Error += (_, _) => _paths.Add(folder);
            watcher.EnableRaisingEvents = true;

            _watchers[folder] = watcher;
            return true;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            watcher?.Dispose();
            return error is IOException and not (FileNotFoundException or DirectoryNotFoundException)
                ? throw new WatchLimitException($"the system cannot watch {folder}", "close other watchers")
                : false;
        }
    }
}
