using Understudy.Cli.Generate;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>The //go:generate lines of each folder, read again only when it changes.</summary>
internal sealed class ScanMemory(IDiskObserver observer)
{
    private Dictionary<string, Entry> _entries = [];

    public FolderScan[] Scan(List<Source> sources, DirectiveReader reader)
    {
        var entries = Workers.Map(sources, source =>
        {
            var key = string.Join('\0', source.Files.Prepend(source.Directory));
            var footprint = new Footprint(observer);

            return _entries.GetValueOrDefault(key) ?? new(key, footprint.Record(() => reader.Read(source)), footprint);
        });

        _entries = entries.DistinctBy(entry => entry.Key).ToDictionary(entry => entry.Key);
        return Array.ConvertAll(entries, entry => entry.Scan);
    }

    public void Forget(HashSet<string> folders) =>
        _entries = _entries.Where(each => !each.Value.Footprint.Touches(folders)).ToDictionary();

    private sealed record Entry(string Key, FolderScan Scan, Footprint Footprint);
}
