using Understudy.Cli.Generate;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>The //go:generate lines of each folder, read again only when it changes.</summary>
internal sealed class DirectiveCache(IDiskObserver observer)
{
    private Dictionary<string, Entry> _entries = [];

    public FolderScan[] Scan(List<SourcePackage> sources, DirectiveReader reader)
    {
        var entries = Workers.Map(sources, source =>
        {
            var key = string.Join('\0', source.Files.Prepend(source.Directory));
            var used = new UsedFolders(observer);

            return _entries.GetValueOrDefault(key) ?? new(key, used.Record(() => reader.Read(source)), used);
        });

        _entries = entries.DistinctBy(entry => entry.Key).ToDictionary(entry => entry.Key);
        return Array.ConvertAll(entries, entry => entry.Scan);
    }

    public void Forget(HashSet<string> folders) =>
        _entries = _entries.Where(each => !each.Value.Used.Touches(folders)).ToDictionary();

    private sealed record Entry(string Key, FolderScan Scan, UsedFolders Used);
}
