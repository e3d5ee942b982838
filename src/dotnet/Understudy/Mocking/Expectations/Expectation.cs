using System.Diagnostics.CodeAnalysis;
using Understudy.Mocking;

namespace Understudy;

/// <summary>A stub or an expectation on any double: which calls it takes, how many, and after which others.</summary>
public abstract class Expectation : CallOrder, IVerifiable
{
    private const int Unset = -1;

    private int _calls;
    private int _settled;
    private int _atLeast = Unset;
    private int _atMost = Unset;
    private bool _isOptional;
    private volatile bool _isRemoved;
    private SourceLine _site;
    private TestScope? _scope;

    private protected Expectation()
    {
    }

    /// <summary>How many calls it has taken.</summary>
    public int CallCount => Volatile.Read(ref _calls);

    /// <summary>Whether it has had the least number of calls that it needs.</summary>
    public bool IsSatisfied => _isRemoved || CallCount >= Min;

    bool IVerifiable.IsMet => _isRemoved || Volatile.Read(ref _settled) >= Min;

    [AllowNull]
    internal CallPattern Pattern { get; private set; }

    internal bool IsStub { get; private set; }

    /// <summary>The number of calls that an expectation needs unless it is given a count: one for each answer.</summary>
    internal int DefaultCount { get; set; } = 1;

    /// <summary>The next one in its <see cref="ExpectationSet{TCall}"/>.</summary>
    internal Expectation? Next { get; set; }

    /// <summary>Its place in a call order, if it has one.</summary>
    internal OrderLinks? Order { get; set; }

    /// <summary>Whether it is set aside, since it is not its turn in a <see cref="StubSequence"/>.</summary>
    internal bool IsSuspended { get; set; }

    /// <summary>An expectation ends with its scope, so that a shared double starts each test clean.</summary>
    internal bool IsActive => !_isRemoved && !IsSuspended && (IsStub || _scope is { HasEnded: false });

    internal int Min => _isOptional ? 0 : _atLeast != Unset ? _atLeast : IsStub || _atMost != Unset ? 0 : DefaultCount;

    internal int Max => _atMost != Unset ? _atMost : IsStub || _atLeast != Unset ? int.MaxValue : DefaultCount;

    internal CallRange Range => new(Min, Max);

    /// <summary>The wanted call, with the line that set it up.</summary>
    internal string Label => Pattern.Describe() + _site.Suffix;

    /// <summary>The scope that hears of a callback's failures, also on a thread that it does not flow to.</summary>
    private TestScope? Listener => TestScope.Current ?? _scope?.NearestOpen() ?? Pattern.Owner.Tied;

    /// <summary>Takes it back: it answers no more calls and is not verified.</summary>
    public void Remove()
    {
        _isRemoved = true;
        _scope?.NotifyChanged();
    }

    /// <inheritdoc/>
    public override string ToString() => Pattern?.Describe() ?? base.ToString()!;

    void IVerifiable.CollectFailures(ref List<UnderstudyException>? failures)
    {
        // Too many calls are refused when they are made, unless the count was lowered afterwards.
        if (!_isRemoved && (CallCount < Min || CallCount > Max))
        {
            var details = $"Expected {Range}, got {CallCount}."
                + (CallCount < Min && Pattern.DescribeNearMiss() is { } nearMiss ? "\n" + nearMiss : "");

            (failures ??= []).Add(new($"{(CallCount < Min ? "Missing call" : "Too many calls")}: {Label}\n"
                + Wording.Indent(details)));
        }
    }

    internal void Initialize(CallPattern pattern, SourceLine site, TestScope? verifiedBy)
    {
        (Pattern, _site, _scope, IsStub) = (pattern, site, verifiedBy, verifiedBy is null);
        verifiedBy?.Register(this);
    }

    /// <summary>
    /// Counts a call if there is room for it. <paramref name="position"/> is the number of earlier ones.
    /// </summary>
    internal bool TryCount(out int position)
    {
        var max = Max;
        do
        {
            position = _calls;
            if (position >= max)
            {
                return false;
            }
        }
        while (Interlocked.CompareExchange(ref _calls, position + 1, position) != position);

        return true;
    }

    /// <summary>
    /// Lets <c>WaitAsync</c> count a claimed call. Call it once for each: after the callbacks, so that the test sees
    /// their effects, but before any wait, which the test may end only after it wakes.
    /// </summary>
    internal void Settle()
    {
        if (_scope is { } scope)
        {
            Interlocked.Increment(ref _settled);
            scope.NotifyChanged();
        }
    }

    /// <summary>A failed assertion in a callback must outlive the catch blocks of the code under test.</summary>
    internal void Report(Exception thrown)
    {
        if (Listener is { } scope)
        {
            FailedAssertions.Report(thrown, scope, $"A callback of {Label}");
        }
    }

    /// <summary>Whatever an async void callback throws is a failure. False if no scope is left to take it.</summary>
    internal bool ReportUncatchable(Exception thrown) =>
        thrown is UnderstudyException { WasRecorded: true }
        || Listener?.Record(FailureReport.AsFailure(thrown, $"A callback of {Label}")) == true;

    /// <summary>The code under test may drop a callback's task, and its assertions must still count.</summary>
    internal void HoldScopeFor(Task callback)
    {
        if (!callback.IsCompleted)
        {
            Listener?.LingerFor(callback);
        }
    }

    /// <summary>A stub that is told to need calls must not pass without them.</summary>
    internal void VerifyCountIn(TestScope? scope)
    {
        if (_scope is null && _atLeast > 0 && scope is not null)
        {
            (_scope, _settled) = (scope, CallCount);
            scope.Register(this);
        }
    }

    internal override IReadOnlyList<Expectation> Follow(IReadOnlyList<Expectation> earlier)
    {
        OrderLinks.Connect(earlier, this);
        return [this];
    }

    private protected void Limit(int? atLeast, int? atMost)
    {
        // AtLeast and AtMost combine, but either one replaces an exact count.
        var wasExact = _atLeast == _atMost;
        var (min, max) = (atLeast ?? (wasExact ? Unset : _atLeast), atMost ?? (wasExact ? Unset : _atMost));
        _ = new CallRange(atLeast ?? Math.Max(min, 0), atMost ?? (max == Unset ? int.MaxValue : max));
        (_atLeast, _atMost) = (min, max);

        if (_scope is null)
        {
            VerifyCountIn(TestScope.Current);
        }

        _scope?.NotifyChanged();
    }

    private protected void MakeOptional()
    {
        _isOptional = true;
        _scope?.NotifyChanged();
    }
}
