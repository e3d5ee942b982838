using Understudy.Go.Diagnostics;

namespace Understudy.Go.Syntax;

/// <summary>A place in a file to come back to.</summary>
internal readonly record struct Place(SourceFile File, int Offset);

/// <summary>
/// A file's identity. Its bytes are not kept after parsing: the few things that need them again (a message's line
/// number, a constant's value) fetch them on demand.
/// </summary>
internal sealed class SourceFile(string path, Func<string, byte[]> read)
{
    public string Path { get; } = path;

    public byte[] Content => field ??= read(Path);

    public Location Locate(int offset)
    {
        var before = Content.AsSpan(0, Math.Min(offset, Content.Length));

        return new Location(Path, before.Count((byte)'\n') + 1, before.Length - before.LastIndexOf((byte)'\n'));
    }

    public InputException Error(int offset, string message) => new(Locate(offset), message);
}
