namespace Understudy;

/// <summary>A pair of objects whose parts are being compared: first the members, then the elements.</summary>
internal struct WalkFrame
{
    public object Expected;
    public object Actual;

    /// <summary>False if members are ignored here only because of the way that the pair was reached.</summary>
    public bool IsWhole;

    public Member[]? Members;

    /// <summary>The actual object's counterparts of <see cref="Members"/>, if its type is another.</summary>
    public Member[]? ActualMembers;

    public string[][]? Ignored;

    public AlignedItems Items;

    /// <summary>How many members and items have been started.</summary>
    public int Started;

    public int DifferencesBefore;
}

/// <summary>The index that an element had before the elements were paired up.</summary>
internal sealed record Position(int Index);

/// <summary>Stands opposite an element, key or member that only one side has.</summary>
internal sealed class Absent
{
    public static readonly Absent Value = new();
}
