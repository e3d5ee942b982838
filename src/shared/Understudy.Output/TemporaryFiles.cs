using System.Diagnostics;
using System.Globalization;

namespace Understudy.Output;

/// <summary>Names the files in which output is staged, and removes those that a killed run has left.</summary>
internal static class TemporaryFiles
{
    // The leading dot hides a leftover from the go command and from most globs.
    private const string Prefix = ".understudy-";
    private const string Suffix = ".tmp";

    // No run holds a staged file for this long.
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    public static string NewPath(string directory) =>
        Path.Join(directory, $"{Prefix}{Environment.ProcessId}-{Random.Shared.NextInt64():x16}{Suffix}");

    /// <summary>Leaves alone the files of a run that is still under way, as under <c>make -j</c>.</summary>
    public static void Sweep(string directory)
    {
        var everything = new EnumerationOptions { AttributesToSkip = 0 };

        foreach (var path in Directory.GetFiles(directory, $"{Prefix}*{Suffix}", everything))
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > Lifetime || HasLostItsProcess(path))
            {
                File.Delete(path);
            }
        }
    }

    private static bool HasLostItsProcess(string path)
    {
        if (Path.GetFileName(path)[Prefix.Length..].Split('-') is not [var number, _]
            || !int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var id))
        {
            return false;
        }

        try
        {
            Process.GetProcessById(id).Dispose();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }
}
