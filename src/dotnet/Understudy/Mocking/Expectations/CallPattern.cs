namespace Understudy.Mocking;

/// <summary>How a call differs from a pattern.</summary>
/// <param name="Distance">Smaller is closer.</param>
/// <param name="Details">One difference a line, not indented.</param>
internal readonly record struct Mismatch(int Distance, string Details);

/// <summary>The calls that an <see cref="Expectation"/> is for.</summary>
internal abstract class CallPattern
{
    /// <summary>The double that it belongs to, as far as scopes are concerned.</summary>
    public abstract ScopeTie Owner { get; }

    /// <summary>The wanted call on one line, such as <c>IStore.Find(42)</c>.</summary>
    public abstract string Describe();

    /// <summary>What happened instead of a missing call, or null if there is nothing to tell.</summary>
    public abstract string? DescribeNearMiss();
}

/// <inheritdoc/>
/// <typeparam name="TCall">A mock's call, an HTTP request, a SQL statement.</typeparam>
internal abstract class CallPattern<TCall> : CallPattern
{
    /// <summary>Whether the call is one of those wanted. No lock is held, and it must not throw.</summary>
    public abstract bool Matches(in TCall call);

    /// <summary>How a call that does not match differs; null if the two have nothing to do with each other.</summary>
    public abstract Mismatch? Compare(in TCall call);

    /// <summary>Lines to append if a forbidden call matched only because it could not be compared.</summary>
    public virtual string DescribeDoubt(in TCall call) => "";

    protected static string Doubt(string details) =>
        "\nIt counts because it is not known to differ:\n" + Wording.Indent(details);

    /// <summary>Describes the call that came closest without matching, or returns null.</summary>
    protected string? ClosestOf(IEnumerable<TCall> calls, Func<TCall, string> describe)
    {
        const int MostCompared = 1_000;

        var closest = calls.Where(call => !Matches(call))
            .Select(call => (Call: call, Mismatch: Compare(call)))
            .Where(static entry => entry.Mismatch is not null)
            .Take(MostCompared)
            .OrderBy(static entry => entry.Mismatch!.Value.Distance)
            .FirstOrDefault();

        return closest.Mismatch is { } mismatch
            ? $"Closest call: {describe(closest.Call)}\n{Wording.Indent(mismatch.Details)}"
            : null;
    }
}
