namespace Understudy.Rewriter.Build;

/// <summary>
/// Keeps what earlier builds found out. A file is written beside its place and then moved there, and a note is written
/// after the files that it vouches for, so a killed build leaves nothing that the next one trusts.
/// </summary>
internal static class WorkFolder
{
    /// <summary>Text that changes when one of the files does.</summary>
    public static string Fingerprint(params IEnumerable<string> paths) => string.Join(" ", paths
        .Select(static path => new FileInfo(path))
        .Select(static file => file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "-"));

    /// <summary>The lines of a note, which is made again unless it was written under the same circumstances.</summary>
    /// <param name="path">The note.</param>
    /// <param name="circumstances">Describes the inputs and the outputs, on one line.</param>
    /// <param name="make">Does the work.</param>
    public static IReadOnlyList<string> Remember(string path, Func<string> circumstances, Func<IEnumerable<string>> make)
    {
        if (File.Exists(path) && File.ReadAllLines(path) is { Length: > 0 } note
            && note[note.Length - 1] == circumstances())
        {
            return [.. note.Take(note.Length - 1)];
        }

        Delete(path);
        var lines = make().ToList();
        WriteLines(path, lines.Append(circumstances()));

        return lines;
    }

    /// <summary>Leaves a file alone that has these lines already.</summary>
    public static void WriteLines(string path, IEnumerable<string> lines)
    {
        var text = string.Concat(lines.Select(static line => line + "\n"));
        if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            Write(path, System.Text.Encoding.UTF8.GetBytes(text));
        }
    }

    /// <summary>Replaces the file, and never writes into it: the output folder may have a hard link to it.</summary>
    public static void Write(string path, byte[] content)
    {
        var unfinished = path + ".tmp";

        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(unfinished, content);
        Delete(path);
        File.Move(unfinished, path);
    }

    public static void Delete(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }
}
