using System.Collections.Immutable;
using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>The calls that meet every one of a list of conditions, which a setup's fluent calls add to.</summary>
/// <param name="boundary">The double.</param>
/// <param name="title">The call without its conditions, such as <c>GET /users</c>.</param>
/// <param name="isRelated">Whether a call is of a kind that can be compared with the wanted one.</param>
internal sealed class CallPartsPattern<TCall>(BoundaryState<TCall> boundary, string title, Func<TCall, bool> isRelated)
    : CallPattern<TCall>
    where TCall : notnull
{
    private ImmutableArray<(string? Description, Func<TCall, IEnumerable<CallPart>> Examine)> _conditions = [];

    public Step<TCall> FirstStep { get; } = new();

    /// <summary>The setup that it belongs to.</summary>
    public Expectation? Setup { get; set; }

    public override ScopeTie Owner => boundary.Setups;

    /// <param name="description">How it reads after "with", or null if the title tells of it.</param>
    /// <param name="condition">Picks the parts of a call to look at. It must not throw.</param>
    public void Add(string? description, Func<TCall, IEnumerable<CallPart>> condition) =>
        ImmutableInterlocked.Update(ref _conditions, conditions => conditions.Add((description, condition)));

    // A setup that forbids calls would pass by overlooking one that it cannot judge.
    public override bool Matches(in TCall call) => isRelated(call)
        && PartsOf(call).All(Setup?.Max == 0 ? static part => part.MayPass : static part => part.Passes);

    public override string DescribeDoubt(in TCall call) =>
        PartsOf(call).Where(static part => !part.Passes).Select(static part => part.Explain().Details)
            .FirstOrDefault() is { } details ? Doubt(details) : "";

    public override Mismatch? Compare(in TCall call)
    {
        if (!isRelated(call))
        {
            return null;
        }

        var mismatches = PartsOf(call)
            .Where(static part => !part.Passes)
            .Select(static part => part.Explain())
            .ToList();

        return new(
            mismatches.Sum(static mismatch => mismatch.Distance),
            string.Join('\n', mismatches.Select(static mismatch => mismatch.Details)));
    }

    /// <summary>Hands the parts of a call that matched to <c>Arg.Capture</c>.</summary>
    public void Capture(TCall call)
    {
        foreach (var part in PartsOf(call))
        {
            part.Matcher?.Capture(part.Value);
        }
    }

    public override string Describe()
    {
        var conditions =
            string.Join(", ", _conditions.Select(static condition => condition.Description).OfType<string>());
        return conditions.Length == 0 ? title : $"{title} with {conditions}";
    }

    public override string? DescribeNearMiss()
    {
        var calls = boundary.Calls;

        return ClosestOf(calls, Print)
            ?? (calls.Count == 0 ? null : "Calls received:\n" + Wording.Indent(CallText.List(calls, Print)));

        static string Print(TCall call) => call.ToString()!;
    }

    private IEnumerable<CallPart> PartsOf(TCall call) => _conditions.SelectMany(condition => condition.Examine(call));
}
