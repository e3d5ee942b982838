using System.Collections;

namespace Understudy.Mocking;

/// <summary>A pattern, and the logged calls that matched it. The usual single call takes no list.</summary>
internal class FoundCalls(MockCore core, MockMember member, ArgumentMatcher[] matchers, bool forbids)
    : MockPattern(core, member, matchers)
{
    private LoggedCall _first;
    private List<LoggedCall>? _others;

    public int Count { get; private set; }

    protected sealed override bool Forbids => forbids;

    protected sealed override bool Answers => false;

    public LoggedCall At(int index) => index == 0 ? _first : _others![index - 1];

    public List<RecordedCall> Untyped() =>
        [.. Enumerable.Range(0, Count).Select(i => new RecordedCall().Showing(Core, At(i)))];

    public void Add(LoggedCall call)
    {
        if (Count++ == 0)
        {
            _first = call;
        }
        else
        {
            (_others ??= []).Add(call);
        }
    }
}

/// <summary>Makes the typed calls on demand: most results of Received are never read.</summary>
internal sealed class FoundCalls<TCall>(MockCore core, MockMember member, ArgumentMatcher[] matchers, bool forbids)
    : FoundCalls(core, member, matchers, forbids), IReadOnlyList<TCall>
    where TCall : RecordedCall, new()
{
    public TCall this[int index] => index >= 0 && index < Count
        ? (TCall)new TCall().Showing(Core, Typed(At(index)))
        : throw new UnderstudyException(
            $"There is no call [{index}] to {Describe()}: it got {Wording.Count(Count, "call")}."
            + (DescribeNearMiss() is { } nearMiss ? "\n" + Wording.Indent(nearMiss) : ""));

    public IEnumerator<TCall> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => ValuePrinter.Print(this.ToList());

    private LoggedCall Typed(LoggedCall call) => typeof(TCall) == typeof(RecordedCall) || call.Member.Id == Member.Id
        ? call
        : throw new UnderstudyException(
            $"{(Matchers.Contains(SimpleMatcher.Rest) ? "Arg.Rest()" : "Arg.Any()")} also found {Core.Describe(call.Call)}, "
            + "whose arguments are another overload's. To read arguments, give each parameter a matcher of its type.");
}
