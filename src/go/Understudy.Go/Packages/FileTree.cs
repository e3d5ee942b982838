using System.Collections.Concurrent;
using System.IO.Enumeration;
using Understudy.Go.Diagnostics;

namespace Understudy.Go.Packages;

/// <summary>The names in a directory, sorted. Of Go files, only those that the go command would look at.</summary>
internal sealed record Listing(string[] GoFiles, string[] Directories, string[] YamlFiles, bool HasGoMod)
{
    public static readonly Listing Empty = new([], [], [], false);
}

/// <summary>The disk as a run sees it: listings are cached, and files not yet written can be laid over it.</summary>
internal sealed class FileTree
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly ConcurrentDictionary<string, Listing> _listings = new();
    private readonly ConcurrentDictionary<string, byte[]> _overlay = new();

    public LinkResolver Links { get; private set; } = new();

    /// <summary>The files that are laid over the disk.</summary>
    public ICollection<string> Overlaid => _overlay.Keys;

    public Listing List(string directory)
    {
        UsedFolders.Current?.Add(directory);
        return _listings.GetOrAdd(directory, ReadObservedListing);
    }

    public bool HasGoFiles(string directory) => List(directory).GoFiles.Length > 0;

    public bool FileExists(string path)
    {
        UsedFolders.Current?.AddFile(path);
        UsedFolders.Current?.Observer.Consider(path);
        return _overlay.ContainsKey(path) || File.Exists(path);
    }

    public bool DirectoryExists(string path) => !ReferenceEquals(List(path), Listing.Empty);

    public byte[] ReadAll(string path) => Borrow(path).ToArray();

    /// <summary>Reads a file into memory that stays valid only until this thread reads the next one.</summary>
    public ReadOnlySpan<byte> Borrow(string path)
    {
        var used = UsedFolders.Current;
        used?.AddFile(path);

        if (_overlay.TryGetValue(path, out var content))
        {
            return content;
        }

        try
        {
            var bytes = ReadIntoBuffer(path);
            used?.Observer.SawFile(path, bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw Unreadable(path, error);
        }
        finally
        {
            // A file that could not be read may be mended. One that was read is known already.
            used?.Observer.Consider(path);
        }
    }

    /// <summary>Makes later reads see <paramref name="content"/> at a path. Not safe while others read.</summary>
    public void Overlay(string path, byte[] content)
    {
        _overlay[path] = content;

        var (directory, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var listing = List(directory);
        var isNew = !DirectoryExists(directory);
        _listings[directory] = listing with
        {
            GoFiles = IsGoFile(name) ? With(listing.GoFiles, name) : listing.GoFiles,
        };

        for (; isNew && Path.GetDirectoryName(directory) is { } parent; directory = parent)
        {
            listing = List(parent);
            isNew = !DirectoryExists(parent);
            _listings[parent] = listing with { Directories = With(listing.Directories, Path.GetFileName(directory)) };
        }
    }

    /// <summary>Lets a file that exists nowhere, such as standard input, be read without listing it.</summary>
    public void AddUnlisted(string path, byte[] content) => _overlay[path] = content;

    /// <summary>Has a file or folder, and the folders that lead to it, read from the disk again.</summary>
    public void Forget(string path)
    {
        _overlay.TryRemove(path, out _);

        foreach (var folder in Paths.Ancestors(path))
        {
            _listings.TryRemove(folder, out _);
        }

        Links = new LinkResolver();
    }

    private static string[] With(string[] names, string name) =>
        names.Contains(name) ? names : [.. names.Append(name).Order(StringComparer.Ordinal)];

    private static bool IsGoFile(ReadOnlySpan<char> name) => name.EndsWith(".go") && name[0] is not ('_' or '.');

    private static ReadOnlySpan<byte> ReadIntoBuffer(string path)
    {
        using var handle = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);

        var length = RandomAccess.GetLength(handle);
        if (length > Limits.FileBytes)
        {
            throw new InputException(new Location(path), $"the file is over {Limits.FileBytes >> 20} MB; split it");
        }

        var buffer = ReadBuffer.Take((int)length);
        var filled = 0;

        while (filled < length && RandomAccess.Read(handle, buffer[filled..], filled) is var count and > 0)
        {
            filled += count;
        }

        return buffer[..filled];
    }

    private static Listing ReadObservedListing(string directory)
    {
        Listing? listing = null;
        try
        {
            return listing = ReadListing(directory);
        }
        finally
        {
            UsedFolders.Current?.Observer.SawFolder(directory, listing);
        }
    }

    private static Listing ReadListing(string directory)
    {
        if (!Directory.Exists(directory))
        {
            return Listing.Empty;
        }

        List<string> files = [], directories = [], yamlFiles = [];
        var hasGoMod = false;

        try
        {
            foreach (var name in new FileSystemEnumerable<string>(directory, NameWithSlashIfDirectory, Everything))
            {
                hasGoMod |= name == "go.mod";
                if (name.EndsWith('/'))
                {
                    directories.Add(name[..^1]);
                }
                else if (IsGoFile(name))
                {
                    files.Add(name);
                }
                else if (Path.GetExtension(name.AsSpan()) is ".yaml" or ".yml" || name == ".mockery.json")
                {
                    yamlFiles.Add(name);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(directory, error);
        }

        files.Sort(string.CompareOrdinal);
        directories.Sort(string.CompareOrdinal);
        return new Listing([.. files], [.. directories], [.. yamlFiles], hasGoMod);
    }

    // Like the go command, a walk does not follow links to directories.
    private static string NameWithSlashIfDirectory(ref FileSystemEntry entry) =>
        !entry.IsDirectory ? entry.FileName.ToString()
        : (entry.Attributes & FileAttributes.ReparsePoint) == 0 ? $"{entry.FileName}/"
        : "";

    private static InputException Unreadable(string path, Exception error) => new(new Location(path), error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file; check the path",
        UnauthorizedAccessException => "cannot read it; check the path and its permissions",
        _ => $"cannot read it: {error.Message}",
    });
}
