namespace Understudy.Go.Diagnostics;

/// <summary>Bounds far above what real code needs, past which input is refused rather than risk a crash.</summary>
internal static class Limits
{
    public const int FileBytes = 128 << 20;

    /// <summary>How deep types and expressions nest, and how long a chain of aliases or constants gets.</summary>
    public const int Nesting = 250;

    /// <summary>How many parts one type may have once aliases and type arguments are written out.</summary>
    public const int TypeParts = 100_000;
}
