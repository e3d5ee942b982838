namespace Understudy;

/// <summary>One place where two values differ.</summary>
/// <param name="Path">The way there, such as <c>Lines[2].Sku</c>; empty for the values themselves.</param>
/// <param name="Description">What differs, such as <c>expected 1, got 2</c>. It may have several lines.</param>
internal sealed record Difference(string Path, string Description)
{
    public override string ToString() => Path.Length == 0 ? Description : $"{Path}: {Description}";
}

/// <summary>The first differences of a comparison, and how many there are in all.</summary>
internal sealed class DifferenceList(PrintOptions printing)
{
    private readonly List<Difference> _shown = [];

    /// <summary>At most <see cref="PrintOptions.MaxDifferences"/>, in the order of the members.</summary>
    public IReadOnlyList<Difference> Shown => _shown;

    /// <summary>The number of all differences; zero if the values are equal.</summary>
    public int Count { get; private set; }

    /// <summary>How many of them only say that something could not be compared.</summary>
    public int Undecided { get; set; }

    /// <summary>Whether the values are known neither to be equal nor to differ.</summary>
    public bool IsUndecided => Count > 0 && Count == Undecided;

    public PrintOptions Printing => printing;

    /// <summary>Counts a difference, and builds it only if it will be shown.</summary>
    public void Add(Func<Difference> describe)
    {
        if (Count++ < printing.MaxDifferences)
        {
            _shown.Add(describe());
        }
    }

    /// <summary>One difference a line, not indented, with a last line for those left out.</summary>
    public override string ToString() =>
        string.Join('\n', _shown) + (Count > _shown.Count ? $"\n... and {Count - _shown.Count} more" : "");
}
