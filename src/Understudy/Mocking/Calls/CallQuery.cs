using System.Collections;
using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>A look at a mock's calls: one that lists them for Calls, or also checks their number for Received.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CallQuery
{
    private readonly MockCore _core;
    private readonly CallRange? _wanted;

    internal CallQuery(MockCore core, CallRange? wanted) => (_core, _wanted) = (core, wanted);

    /// <summary>The calls that match.</summary>
    /// <exception cref="UnderstudyException">Their number is not the one asked for.</exception>
    public IReadOnlyList<TCall> Run<TCall>(MockMember member, ArgumentMatcher[] matchers)
        where TCall : RecordedCall, new() => new Typed<TCall>(Find(new(_core, member, matchers)));

    private Found Find(MockPattern pattern)
    {
        var found = new Found(pattern, [], 0);
        foreach (var call in _core.Log)
        {
            if (pattern.MatchesLogged(call.Call))
            {
                found = found.With(call);
            }
        }

        if (_wanted is { } wanted && !wanted.Contains(found.Count))
        {
            throw Failure(wanted, found);
        }

        foreach (var call in found.Calls.AsSpan(0, found.Count))
        {
            pattern.Capture(call.Arguments);
            if (_wanted is not null)
            {
                call.AccountFor();
            }
        }

        return found;
    }

    private UnderstudyException Failure(CallRange wanted, Found found)
    {
        var core = _core;
        var details = found.Count > wanted.Max
            ? "Matching calls:\n" + Wording.Indent(CallText.List(found.Calls[..found.Count], call => core.Describe(call.Call)))
            : found.Pattern.DescribeNearMiss();

        return new($"Expected {wanted} to {found.Pattern.Describe()}, got {found.Count}."
            + (details is null ? "" : "\n" + Wording.Indent(details)));
    }

    private readonly record struct Found(MockPattern Pattern, LoggedCall[] Calls, int Count)
    {
        public Found With(LoggedCall call)
        {
            var calls = Calls;
            if (Count == calls.Length)
            {
                Array.Resize(ref calls, Math.Max(1, Count * 2));
            }

            calls[Count] = call;
            return new(Pattern, calls, Count + 1);
        }
    }

    /// <summary>Makes the typed calls on demand: most results of Received are never read.</summary>
    private sealed class Typed<TCall>(Found found) : IReadOnlyList<TCall>
        where TCall : RecordedCall, new()
    {
        public int Count => found.Count;

        public TCall this[int index] => index >= 0 && index < Count
            ? (TCall)new TCall().Showing(found.Pattern.Core, found.Calls[index])
            : throw new UnderstudyException(
                $"There is no call [{index}] to {found.Pattern.Describe()}: it got {Wording.Count(Count, "call")}."
                + (found.Pattern.DescribeNearMiss() is { } nearMiss ? "\n" + Wording.Indent(nearMiss) : ""));

        public IEnumerator<TCall> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public override string ToString() => ValuePrinter.Print(this.ToList());
    }
}
