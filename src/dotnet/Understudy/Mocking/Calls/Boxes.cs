using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>Shares the boxes of flags and small numbers, which are most of the value types that tests pass.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Boxes
{
    private const int Smallest = -1;

    private static readonly object True = true;
    private static readonly object False = false;
    private static readonly object[] Numbers = [.. Enumerable.Range(Smallest, 258).Cast<object>()];

    /// <summary>Boxes a number.</summary>
    public static object Of(int value) =>
        (uint)(value - Smallest) < (uint)Numbers.Length ? Numbers[value - Smallest] : value;

    /// <summary>Boxes a flag.</summary>
    public static object Of(bool value) => value ? True : False;
}
