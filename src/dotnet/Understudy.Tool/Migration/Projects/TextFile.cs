using System.Text;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Projects;

/// <summary>A file as it was read, which can give new text the same encoding and byte-order mark.</summary>
internal sealed class TextFile
{
    private readonly Encoding _encoding;
    private readonly int _mark;

    public TextFile(string path)
    {
        (Path, Content) = (path, File.ReadAllBytes(path));
        (_encoding, _mark) = SourceDecoder.EncodingOf(Content);
        Text = _encoding.GetString(Content.AsSpan(_mark));
    }

    public string Path { get; }

    public byte[] Content { get; }

    public string Text { get; }

    public byte[] Encode(string text) => Bytes(Text).AsSpan().SequenceEqual(Content)
        ? Bytes(text)
        : throw new ToolException(new(Path), "saving this would change bytes that are not text; save it as UTF-8");

    private byte[] Bytes(string text) => [.. Content.AsSpan(0, _mark), .. _encoding.GetBytes(text)];
}
