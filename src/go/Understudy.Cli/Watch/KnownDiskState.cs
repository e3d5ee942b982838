using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>
/// The disk as the rounds have read and written it. A notice counts only if the disk now differs from this, so our own
/// output, an editor's scratch files and a save without an edit all come to nothing.
/// </summary>
internal sealed class KnownDiskState : IDiskObserver
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, Folder> _folders = [];
    private readonly HashSet<string> _settings = [];

    // From the target of a link to the names that it was read by.
    private readonly Dictionary<string, HashSet<string>> _links = [];

    /// <summary>The folders that anything was read in, and all that lead to them.</summary>
    public HashSet<string> Folders => [.. _folders.Keys];

    public void SawFile(string path, ReadOnlySpan<byte> content) => Note(path, Fingerprints.Of(content));

    public void SawFolder(string directory, Listing? listing)
    {
        var entries = Fingerprints.Of(listing);
        lock (_gate)
        {
            if (!(FolderAt(directory).Entries ??= entries).SetEquals(entries))
            {
                FolderAt(directory).Entries!.Add(Fingerprints.UnsureEntry);
            }
        }
    }

    public void Consider(string path)
    {
        lock (_gate)
        {
            if (Path.GetDirectoryName(path) is null || ParentOf(path)?.Files.ContainsKey(path) == true)
            {
                return;
            }
        }

        Note(path, Fingerprints.OfFile(path));
    }

    public void ConsiderSetting(string path)
    {
        lock (_gate)
        {
            _settings.Add(path);
        }

        Consider(path);
    }

    /// <summary>Expects a file that a round wrote, and the folders that were made for it.</summary>
    public void Wrote(string path, byte[] content)
    {
        FolderAt(Path.GetDirectoryName(path)!).Files[path] = Fingerprints.Of(content);

        var isNew = false;
        foreach (var step in Paths.Ancestors(path).Reverse().Skip(1))
        {
            var (parent, name) = (ParentOf(step)!, Path.GetFileName(step));
            var isListed = !Fingerprints.IsHidden(name) && (step != path || Fingerprints.IsGo(name));

            parent.Entries ??= isNew ? [] : null;
            parent.Entries?.Add(Fingerprints.Itself);
            isNew = isListed && parent.Entries?.Add(name) == true;
        }
    }

    /// <summary>Whether a notice about a path is worth a look.</summary>
    public bool Concerns(string path)
    {
        var (parent, name) = (ParentOf(path), Path.GetFileName(path));

        return _folders.ContainsKey(path)
            || _links.ContainsKey(path)
            || parent?.Files.ContainsKey(path) == true
            || (parent?.Entries is { } entries
                && (entries.Contains(name)
                    || Fingerprints.SettingNames.Contains(name)
                    || (!Fingerprints.IsHidden(name) && (Fingerprints.IsGo(name) || Directory.Exists(path)))));
    }

    /// <summary>Compares paths, and all below them, with the disk. What differs is then forgotten.</summary>
    public DiskChanges Compare(IEnumerable<string> noticed)
    {
        var paths = noticed.SelectMany(path => (_links.GetValueOrDefault(path) ?? []).Append(path)).ToHashSet();
        var below = new HashSet<string>();
        var changes = new DiskChanges();

        foreach (var path in paths)
        {
            Descend(path, below);
        }

        foreach (var folder in below.Union(paths.Select(Path.GetDirectoryName).OfType<string>()))
        {
            CompareFolder(folder, changes);
        }

        foreach (var file in paths.Union(below.SelectMany(folder => _folders[folder].Files.Keys)).ToList())
        {
            CompareFile(file, changes);
        }

        changes.BearOnEverything = changes.Files.Any(file => !Fingerprints.IsGo(file) || _settings.Contains(file))
            || changes.Causes.Any(path => Fingerprints.SettingNames.Contains(Path.GetFileName(path)));
        return changes;
    }

    /// <summary>Lets go of a folder that was removed, once no round asks for it.</summary>
    public void Prune(IEnumerable<string> folders)
    {
        foreach (var path in folders.OrderByDescending(folder => folder.Length))
        {
            if (_folders.GetValueOrDefault(path) is { Entries: null, Children.Count: 0 } folder
                && folder.Files.All(file => file.Value == Fingerprints.Absent && file.Key == Path.Join(path, "go.mod"))
                && !Directory.Exists(path))
            {
                _folders.Remove(path);
                ParentOf(path)?.Children.Remove(path);
            }
        }
    }

    private static string? TargetOf(string path)
    {
        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void Note(string path, long fingerprint)
    {
        lock (_gate)
        {
            var files = FolderAt(Path.GetDirectoryName(path)!).Files;
            if (!files.TryAdd(path, fingerprint))
            {
                // It was read in two states, so whichever it is in now, something was made from the other.
                files[path] = files[path] == fingerprint ? fingerprint : Fingerprints.Unsure;
                return;
            }

            if (fingerprint != Fingerprints.Absent && TargetOf(path) is { } target)
            {
                FolderAt(Path.GetDirectoryName(target) ?? target);
                _links.TryAdd(target, []);
                _links[target].Add(path);
            }
        }

        // These are never read, or only if present, but they change when a dependency arrives.
        if (fingerprint != Fingerprints.Absent && Path.GetFileName(path) is "go.mod" or "go.work")
        {
            Consider(Path.Join(Path.GetDirectoryName(path), "go.sum"));
            Consider(Path.Join(Path.GetDirectoryName(path), "vendor", "modules.txt"));
        }
    }

    private void Descend(string path, HashSet<string> found)
    {
        if (_folders.TryGetValue(path, out var folder) && found.Add(path))
        {
            foreach (var child in folder.Children)
            {
                Descend(child, found);
            }
        }
    }

    private void CompareFolder(string path, DiskChanges changes)
    {
        if (_folders.GetValueOrDefault(path) is not { Entries: { } entries } folder)
        {
            return;
        }

        entries = [.. entries];
        entries.SymmetricExceptWith(Fingerprints.OfFolder(path));

        if (entries.Count > 0)
        {
            folder.Entries = null;
            changes.Folders.Add(path);
            changes.Causes.UnionWith(
                entries.Select(name => name is "." or Fingerprints.UnsureEntry ? path : Path.Join(path, name)));
        }
    }

    private void CompareFile(string path, DiskChanges changes)
    {
        if (ParentOf(path)?.Files is { } files
            && files.TryGetValue(path, out var known)
            && (known != Fingerprints.OfFile(path) || (known != Fingerprints.Absent && LeadsElsewhere(path))))
        {
            files.Remove(path);
            changes.Files.Add(path);
            changes.Causes.Add(path);
        }
    }

    /// <summary>A link with a new target is read again, even for equal text, so that the target is watched.</summary>
    private bool LeadsElsewhere(string path) =>
        TargetOf(path) is { } target && _links.GetValueOrDefault(target)?.Contains(path) != true;

    private Folder? ParentOf(string path) =>
        Path.GetDirectoryName(path) is { } parent ? _folders.GetValueOrDefault(parent) : null;

    private Folder FolderAt(string path)
    {
        if (!_folders.TryGetValue(path, out var folder))
        {
            _folders[path] = folder = new Folder();
            if (Path.GetDirectoryName(path) is { } parent)
            {
                FolderAt(parent).Children.Add(path);
            }
        }

        return folder;
    }

    private sealed class Folder
    {
        /// <summary>Null unless it was listed.</summary>
        public HashSet<string>? Entries { get; set; }

        public Dictionary<string, long> Files { get; } = [];

        public HashSet<string> Children { get; } = [];
    }
}
