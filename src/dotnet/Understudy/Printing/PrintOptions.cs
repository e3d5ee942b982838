namespace Understudy;

/// <summary>How much failure messages show. Set it on <see cref="TestScope.Printing"/>.</summary>
public sealed record PrintOptions
{
    /// <summary>The limits that apply unless a scope has others.</summary>
    public static PrintOptions Default { get; } = new();

    /// <summary>How many levels of nested objects and collections are printed. The default is 4.</summary>
    public int MaxDepth { get; init => field = Positive(value); } = 4;

    /// <summary>How many elements of one collection are printed. The default is 10.</summary>
    public int MaxItems { get; init => field = Positive(value); } = 10;

    /// <summary>How many characters of one string are printed. The default is 120.</summary>
    public int MaxStringLength { get; init => field = Positive(value); } = 120;

    /// <summary>About how many characters one whole value may take. The default is 600.</summary>
    public int MaxLength { get; init => field = Positive(value); } = 600;

    /// <summary>How many differences one comparison lists. The default is 20.</summary>
    public int MaxDifferences { get; init => field = Positive(value); } = 20;

    /// <summary>How many lines of a diff between multi-line strings are printed. The default is 60.</summary>
    public int MaxDiffLines { get; init => field = Positive(value); } = 60;

    internal static PrintOptions Current => TestScope.Current?.Printing ?? Default;

    private static int Positive(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
