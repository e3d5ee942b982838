using System.Text;
using System.Text.Unicode;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Turns a file's bytes into the same text however an editor saved it.</summary>
internal static class SourceDecoder
{
    public static string Decode(byte[] content, string path, Action<Place, string> warn)
    {
        var (encoding, mark) = EncodingOf(content);
        var body = content.AsSpan(mark);
        var isLegacy = encoding.IsSingleByte;
        var text = encoding.GetString(body);

        if (text.AsSpan(0, Math.Min(text.Length, 128)).Contains('\0'))
        {
            throw new ToolException(new(path), "this is not text; name a .cs file, a folder, a .csproj or a .dll");
        }

        if (isLegacy)
        {
            Utf8.ToUtf16(body, new char[body.Length], out var sound, out _, replaceInvalidSequences: false);
            warn(
                new(path, body[..sound].Count((byte)'\n') + 1, sound - body[..sound].LastIndexOf((byte)'\n')),
                "this is not UTF-8, so the file is read as Windows-1252; save it as UTF-8");
        }

        return text.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>The encoding, and the length of the byte-order mark.</summary>
    public static (Encoding Encoding, int Mark) EncodingOf(byte[] content) =>
        Detect(content) is var (encoding, mark) && encoding is UTF8Encoding && !Utf8.IsValid(content.AsSpan(mark))
            ? (CodePagesEncodingProvider.Instance.GetEncoding(1252)!, mark)
            : (encoding, mark);

    // C# starts with ASCII, so a zero beside the first byte shows UTF-16 that has no byte-order mark.
    private static (Encoding Encoding, int Mark) Detect(byte[] content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (Encoding.UTF8, 0),
    };
}
