using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Understudy.CompilerServices;

namespace Understudy.Mocking;

/// <summary>The state of one mock. Generated members hand it their calls and their setups.</summary>
/// <param name="target">The mocked type.</param>
/// <param name="statics">Where calls to the type's static members go, if it has any.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MockCore(Type target, StaticBinding? statics = null)
{
    private bool _isStarted;
    private EventHandlers? _events;
    private ChildMocks? _children;

    internal ExpectationSet<MockCall> Setups { get; } = new();

    internal CallLog Log { get; } = new();

    internal bool TakesSnapshots { get; set; }

    internal MockMode Mode { get; private set; }

    internal MockPolicy Policy { get; set; } = MockPolicy.Default;

    /// <summary>Set if the mock's properties remember their values.</summary>
    internal PropertyValues? Properties { get; set; }

    /// <summary>Set if it is a patch's, which some calls never reach.</summary>
    internal IMockLimits? Limits { get; set; }

    internal MockedType? Table { get; init; }

    internal Type Target => target;

    internal string Name => TypeNames.Of(target);

    internal EventHandlers Events => LazyInitializer.EnsureInitialized(ref _events, static () => new());

    internal ChildMocks Children =>
        _children ?? Interlocked.CompareExchange(ref _children, new(this), null) ?? _children;

    /// <summary>Ends construction. Until then, a base constructor may call any member.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "A finalizer that calls a mocked member would end the process.")]
    public void Start(object mock, MockMode mode)
    {
        if (mode is < MockMode.Strict or > MockMode.Auto)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "Use Strict, Loose, CallBase or Auto.");
        }

        (Mode, _isStarted) = (mode, true);
        Properties = mode == MockMode.Auto ? new(this) : null;
        statics?.Offer(this);
        if (!target.IsInterface)
        {
            GC.SuppressFinalize(mock);
        }
    }

    /// <summary>Adds a stub or an expectation.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TSetup Add<TSetup>(
        TSetup setup,
        SetupPurpose purpose,
        MockMember member,
        ArgumentMatcher[] matchers,
        string? file = null,
        int line = 0)
        where TSetup : Expectation
    {
        ArgumentNullException.ThrowIfNull(setup);
        ArgumentNullException.ThrowIfNull(member);

        member = Own(member);
        Limits?.AdmitSetup(member, matchers);

        // Reading the stack is slow, and a property's stub matches every call, so no failure will point at it.
        var isPropertyStub = purpose == SetupPurpose.Stub && member is { Kind: MockMemberKind.Getter, Parameters: [] };
        var site = file is null && !isPropertyStub ? SourceLine.OfCaller() : new SourceLine(file, line);

        Setups.Add(setup, new ScriptedPattern(this, member, Prepare(member, matchers), setup), purpose, site);
        if (member.IsStatic)
        {
            statics?.Bind(this);
        }

        return setup;
    }

    /// <summary>Takes a call whose arguments are all plain values.</summary>
    public Reply Call(MockMember member, ReadOnlySpan<object?> arguments)
    {
        // Other libraries hand an iterator on as it is.
        if (!Policy.ReplaysIterators)
        {
            arguments = Array.ConvertAll(
                arguments.ToArray(), static each => BufferedIterator.UnreadOriginalOf(each) ?? each);
        }

        if (TakesSnapshots)
        {
            return CallWithCopies(member, CallFrame.Of(arguments.ToArray()), mustAnswerNow: false);
        }

        var logged = Log.Append(member, arguments);
        return Answer(new(member, logged.Arguments), logged, logged.Arguments, mustAnswerNow: false);
    }

    /// <summary>Takes a call whose callbacks can write to the caller's variables.</summary>
    public Reply Call(MockMember member, CallFrame frame) => CallWithCopies(member, frame, mustAnswerNow: true);

    /// <summary>A query that only lists calls.</summary>
    public CallQuery Query() => new(this, null);

    /// <summary>A query that checks the number of calls.</summary>
    public CallQuery Query(int? atLeast, int? atMost) =>
        new(this, new CallRange(atLeast ?? (atMost is null ? 1 : 0), atMost ?? int.MaxValue));

    /// <summary>The handlers that are subscribed to an event now.</summary>
    public THandler[] Handlers<THandler>(MockMember adder)
        where THandler : Delegate => [.. Events.Of(Own(adder)).Cast<THandler>()];

    /// <inheritdoc/>
    public override string ToString() => $"mock of {Name}";

    internal string Describe(MockCall call) => CallText.Of(Name, call.Member, i => Values.Print(call.Arguments[i]));

    /// <summary>The member as this mock numbers it, which another type's controls need not.</summary>
    internal MockMember Own(MockMember member) =>
        member.Table == Table || member.Table is null || Table is null ? member : Table.Translator.Translate(member);

    /// <summary>The matchers as this mock applies them.</summary>
    internal ArgumentMatcher[] Prepare(MockMember member, ArgumentMatcher[] matchers)
    {
        if (member.TypeArguments.Count > 0 && member.TypeArguments.FirstOrDefault(IsTypedMatcher) is { } matcher)
        {
            throw new UnderstudyException(
                $"This could never match: the compiler took the matcher's own type, {TypeNames.Of(matcher)}, for a type "
                + $"argument of {Name}.{member.Name}. Name the type argument, or use an Arg<T> of the parameter's type.");
        }

        return Policy.Adapt(matchers, target, member);

        static bool IsTypedMatcher(Type type) => type != typeof(Arg) && type.IsAssignableTo(typeof(IHasMatcher));
    }

    /// <summary>The result of a call that no setup, or a step without an outcome, has answered.</summary>
    internal T DefaultResult<T>(MockCall call)
        where T : allows ref struct =>
        (Properties?.Find(call) is { } assigned ? assigned.Value : Policy.DefaultResult(this, call, typeof(T))) is { } result
            ? Values.Unbox<T>(result)
            : default!;

    /// <summary>Gives a mock that another one returns the settings of that one.</summary>
    internal void TakeAfter(MockCore parent)
    {
        (Policy, TakesSnapshots) = (parent.Policy, parent.TakesSnapshots);
        Setups.TieTo(parent.Setups.Scope);
    }

    /// <summary>Forgets everything but the settings and, as a rule, the event handlers.</summary>
    internal void Reset()
    {
        Setups.Clear();
        (Properties, _children) = (Properties is null ? null : new(this), null);
        Log.Clear();

        if (Policy.ResetsEverything)
        {
            (Properties, _events) = (null, null);
        }
    }

    private Reply CallWithCopies(MockMember member, CallFrame live, bool mustAnswerNow)
    {
        var kept = live.Keep();
        var logged = Log.Append(member, TakesSnapshots ? Snapshot.Of(kept) : kept);

        return Answer(new(member, CallFrame.Of(kept)), logged, live, mustAnswerNow);
    }

    private Reply Answer(MockCall call, LoggedCall logged, CallFrame live, bool mustAnswerNow)
    {
        Properties?.Note(call);
        if (Setups.Claim(call, out var position, out var refusal) is not { } setup)
        {
            return AnswerWithoutSetup(call, logged, refusal);
        }

        if (Properties?.Outrank(setup, call) == true)
        {
            setup.Settle();
            return new(this, call, defersToBase: false);
        }

        var script = (ScriptedPattern)setup.Pattern;
        var step = script.FirstStep.At(ref position);
        script.Capture(logged.Arguments);
        if (!setup.IsStub || (call.Member.IsSubscription && !Policy.CountsSubscriptions))
        {
            logged.AccountFor();
        }

        if (call.Member.IsSubscription && !step.Throws)
        {
            Events.Apply(call);
        }

        return new(this, new(setup, step, position, live), call.Member, mustAnswerNow);
    }

    // A setup that forbids some calls was never meant to answer the others.
    private static bool IsForName(Expectation setup, MockMember called) =>
        ((MockPattern)setup.Pattern).Member is var member && member.Name == called.Name && member.Kind == called.Kind
        && setup.Max > 0;

    private Reply AnswerWithoutSetup(MockCall call, LoggedCall logged, Refusal refusal)
    {
        var member = call.Member;
        if (refusal.Setup is null && (!_isStarted || Policy.IsPlumbing(member)))
        {
            if (!(member.IsSubscription && Policy.CountsSubscriptions))
            {
                logged.AccountFor();
            }

            if (member.IsSubscription)
            {
                Events.Apply(call);
            }

            return new(this, call, defersToBase: member.HasBase);
        }

        if (refusal.Setup is null && Policy.Allows(member, Mode))
        {
            return AnswerByMode(call);
        }

        return refusal.Setup is null && Properties?.Answer(call) == true
            ? new(this, call, defersToBase: false)
            : throw Rejection(call, refusal);
    }

    private Reply AnswerByMode(MockCall call)
    {
        var defersToBase = Mode == MockMode.CallBase && call.Member.HasBase;
        if (Setups.FindAll(call.Member, IsForName) is { } missed)
        {
            CountTowardsLimits(call, missed);
            if (!defersToBase)
            {
                Setups.Scope?.Defaulted.Add(this, call, missed);
            }
        }

        return new(this, call, defersToBase);
    }

    /// <summary>
    /// A setup cannot answer another overload, or an argument that it cannot judge. But an upper limit alone would pass
    /// by overlooking them.
    /// </summary>
    private void CountTowardsLimits(MockCall call, List<Expectation> setups)
    {
        Expectation? spent = null;
        foreach (var setup in setups)
        {
            if (setup is { Min: 0, Max: < int.MaxValue } && ((MockPattern)setup.Pattern).MayMatch(call))
            {
                if (setup.TryCount(out _))
                {
                    setup.Settle();
                    return;
                }

                spent = setup;
            }
        }

        if (spent is not null)
        {
            throw Rejection(call, new(spent, null));
        }
    }

    private UnderstudyException Rejection(MockCall call, Refusal refusal) => Setups.Reject(
        call,
        Describe(call),
        refusal,
        "Set it up with When or Expect, or create the mock with "
            + (call.Member.HasBase ? "MockMode.CallBase or MockMode.Loose." : "MockMode.Loose."));
}
