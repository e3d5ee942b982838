namespace Understudy;

/// <summary>A new, empty folder that is deleted when the current scope ends, or when it is disposed.</summary>
public sealed class TempFolder : IDisposable
{
    private TempFolder(string path) => Path = path;

    /// <summary>The full path.</summary>
    public string Path { get; }

    /// <summary>Creates a folder. Outside a scope, only disposing deletes it.</summary>
    public static TempFolder Create()
    {
        var folder = new TempFolder(Directory.CreateTempSubdirectory("understudy-").FullName);
        TestScope.Current?.Cleanup(folder.Dispose);
        return folder;
    }

    /// <summary>The full path of something in the folder, which need not exist.</summary>
    public string Combine(string relativePath)
    {
        var path = System.IO.Path.GetFullPath(relativePath, Path);
        return path == Path || path.StartsWith(Path + System.IO.Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? path
            : throw new UnderstudyException(
                $"{ValuePrinter.Print(relativePath)} leads out of the temporary folder. Give a path inside it.");
    }

    /// <summary>Writes a UTF-8 file, and the folders above it.</summary>
    /// <returns>The file's full path.</returns>
    public string WriteFile(string relativePath, string text)
    {
        var path = Combine(relativePath);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>Deletes the folder with all in it, read-only or not. Links are removed, not followed.</summary>
    public void Dispose()
    {
        var folder = new DirectoryInfo(Path);
        if (folder.Exists)
        {
            Unprotect(folder);
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The full path.</summary>
    public override string ToString() => Path;

    private static void Unprotect(FileSystemInfo entry)
    {
        if (entry.LinkTarget is not null)
        {
            return;
        }

        if (OperatingSystem.IsWindows())
        {
            entry.Attributes &= ~FileAttributes.ReadOnly;
        }
        else if (entry is DirectoryInfo)
        {
            entry.UnixFileMode |= UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        }

        foreach (var child in (entry as DirectoryInfo)?.GetFileSystemInfos() ?? [])
        {
            Unprotect(child);
        }
    }
}
