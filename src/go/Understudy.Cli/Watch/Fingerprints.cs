using Understudy.Cli.Generate;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>Reduces a file or a folder to what tells whether it changed in a way that can matter.</summary>
internal static class Fingerprints
{
    public const long Absent = -1;

    /// <summary>Equals no state of a file.</summary>
    public const long Unsure = -2;

    /// <summary>The entry that every folder has, so that an empty one differs from none.</summary>
    public const string Itself = "";

    /// <summary>An entry that no folder has.</summary>
    public const string UnsureEntry = "\0";

    private const long Unreadable = -3;
    private const string UnreadableEntry = ".";

    /// <summary>The files that count by their name alone, wherever they turn up.</summary>
    public static HashSet<string> SettingNames { get; } =
        ["go.mod", .. WorkCollector.ConfigNames.SelectMany(names => names)];

    public static bool IsGo(string path) => path.EndsWith(".go", StringComparison.Ordinal);

    /// <summary>The go command passes over such files and folders, and editors hide their scratch files so.</summary>
    public static bool IsHidden(string name) => name is ['.' or '_', ..];

    public static long Of(ReadOnlySpan<byte> content)
    {
        var hash = default(HashCode);
        hash.AddBytes(content);
        return ((long)content.Length << 32) | (uint)hash.ToHashCode();
    }

    /// <summary>Reads past the tree and its buffer, since a caller may be in the middle of using that.</summary>
    public static long OfFile(string path)
    {
        try
        {
            return !File.Exists(path) ? Absent
                : new FileInfo(path) is { Length: 0, LinkTarget: null } ? Of([])
                : new FileInfo(path).Length > Limits.FileBytes ? Unreadable
                : Of(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return Unreadable;
        }
    }

    public static HashSet<string> Of(Listing? listing) =>
        listing is null ? [UnreadableEntry]
        : ReferenceEquals(listing, Listing.Empty) ? []
        :
        [
            Itself,
            .. listing.GoFiles,
            .. listing.Directories.Where(name => !IsHidden(name)),
            .. listing.YamlFiles.Concat(listing.HasGoMod ? ["go.mod"] : []).Where(SettingNames.Contains),
        ];

    public static HashSet<string> OfFolder(string directory)
    {
        try
        {
            return Of(new FileTree().List(directory));
        }
        catch (InputException)
        {
            return Of(listing: null);
        }
    }
}
