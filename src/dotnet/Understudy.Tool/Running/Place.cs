namespace Understudy.Tool.Running;

/// <summary>A file, or a position in one. Lines and columns count from 1.</summary>
internal sealed record Place(string Path, int Line = 0, int Column = 0)
{
    public static Place? Of(Location location) => location.IsInSource && location.GetLineSpan() is var span
        ? new(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1)
        : null;
}
