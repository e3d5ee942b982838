using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Files;

/// <summary>Reads config and licence files however an editor saved them.</summary>
internal static class TextFile
{
    public const int MaxBytes = 16 << 20;

    /// <summary>Whether the file is there. A watch then notices when it comes or goes.</summary>
    public static bool Exists(string path)
    {
        UsedFolders.Current?.Observer.ConsiderSetting(path);
        return File.Exists(path);
    }

    /// <summary>The text, with LF line ends. A byte that is not valid in the file's encoding becomes U+FFFD.</summary>
    public static string Read(string path)
    {
        UsedFolders.Current?.Observer.ConsiderSetting(path);

        try
        {
            if (new FileInfo(path).Length > MaxBytes)
            {
                throw new InputException(new Location(path), $"the file is over {MaxBytes >> 20} MB; split it");
            }

            return Decode(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(new Location(path), "no such file; check the path");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Location(path), "cannot read it; check that it is a file and may be read");
        }
    }

    /// <summary>Reads a file all of whose text matters, and so refuses one in a legacy code page.</summary>
    public static string ReadExactly(string path)
    {
        var text = Read(path);

        return text.IndexOf('\uFFFD') is var offset and >= 0
            ? throw NotUnicode(
                new Location(path, text.AsSpan(0, offset).Count('\n') + 1, offset - text.LastIndexOf('\n', offset)))
            : text;
    }

    public static InputException NotUnicode(Location? location) =>
        new(location, "this text is not valid UTF-8; save the file as UTF-8");

    /// <summary>The encoding that gives these very bytes back: Latin-1 for what is not valid UTF-8.</summary>
    public static Encoding EncodingOf(byte[] bytes) =>
        Wide(bytes) ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1);

    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes), Wide(bytes) ?? Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
    }

    private static Encoding? Wide(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
