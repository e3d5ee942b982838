namespace Understudy.Mocking;

/// <summary>How many calls are wanted.</summary>
internal readonly record struct CallRange
{
    public CallRange(int atLeast, int atMost)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(atLeast);
        ArgumentOutOfRangeException.ThrowIfLessThan(atMost, atLeast);

        (Min, Max) = (atLeast, atMost);
    }

    public int Min { get; }

    public int Max { get; }

    public bool Contains(int count) => count >= Min && count <= Max;

    /// <summary>As a noun: <c>1 call</c>, <c>at least 2 calls</c>.</summary>
    public override string ToString() => (Min, Max) switch
    {
        (0, 0) => "no calls",
        (0, int.MaxValue) => "any number of calls",
        (_, int.MaxValue) => $"at least {Wording.Count(Min, "call")}",
        (0, _) => $"at most {Wording.Count(Max, "call")}",
        _ => Min == Max ? Wording.Count(Min, "call") : $"{Min} to {Max} calls",
    };
}
