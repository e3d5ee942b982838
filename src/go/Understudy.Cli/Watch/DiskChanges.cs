namespace Understudy.Cli.Watch;

/// <summary>How the disk differs from what was last read of it.</summary>
internal sealed class DiskChanges
{
    /// <summary>The files whose content changed, or that came or went.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>The folders whose listing changed.</summary>
    public HashSet<string> Folders { get; } = [];

    /// <summary>What to tell the user of: the files, and the entries by which the listings differ.</summary>
    public SortedSet<string> Causes { get; } = new(StringComparer.Ordinal);

    /// <summary>A config, template or go.mod is among them, so nothing that was worked out can be trusted.</summary>
    public bool BearOnEverything { get; set; }

    public bool IsEmpty => Files.Count == 0 && Folders.Count == 0;
}
