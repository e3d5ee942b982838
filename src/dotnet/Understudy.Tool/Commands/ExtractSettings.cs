using Understudy.Generator.Model.Extraction;

namespace Understudy.Tool.Commands;

/// <summary>What `extract` was asked to do. Paths are full, and standard input is "-".</summary>
internal sealed record ExtractSettings(
    IReadOnlyList<string> Sources, IReadOnlyList<string> Types, ExtractionOptions Options)
{
    public string? Output { get; init; }

    public string? Framework { get; init; }

    public bool Check { get; init; }

    public bool Force { get; init; }
}
