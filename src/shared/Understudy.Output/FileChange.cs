using System.Text;
using DiffPlex.Renderer;

namespace Understudy.Output;

/// <summary>A file whose content on disk differs from what it should be.</summary>
/// <param name="File">What it should be.</param>
/// <param name="Previous">What is there now, or null when there is no file.</param>
public sealed record FileChange(GeneratedFile File, byte[]? Previous)
{
    /// <summary>Describes the change as a unified diff, with the file called <paramref name="displayPath"/>.</summary>
    public string ToUnifiedDiff(string displayPath) =>
        UnidiffRenderer.GenerateUnidiff(
            Encoding.UTF8.GetString(Previous ?? []),
            Encoding.UTF8.GetString(File.Content),
            Previous is null ? "/dev/null" : displayPath,
            displayPath,
            ignoreWhitespace: false).ReplaceLineEndings("\n");
}
