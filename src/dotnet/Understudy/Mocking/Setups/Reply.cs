using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// The answer that was chosen for a call. The generated member carries it out with one of these methods.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Reply
{
    private readonly MockCore _core;
    private readonly MockMember _member;

    /// <summary>It has only the arguments if no setup took the call.</summary>
    private readonly Playback<CallFrame> _playback;
    private readonly bool _defersToBase;

    /// <summary>The caller reads its variables on return, so even a delayed task must run its effects now.</summary>
    private readonly bool _mustAnswerNow;

    internal Reply(MockCore core, MockCall call, bool defersToBase) =>
        (_core, _member, _playback, _defersToBase) = (core, call.Member, new() { Call = call.Arguments }, defersToBase);

    internal Reply(MockCore core, Playback<CallFrame> playback, MockMember member, bool mustAnswerNow)
    {
        (_core, _playback, _member, _mustAnswerNow) = (core, playback, member, mustAnswerNow);
        _defersToBase = playback.Step.Outcome is BaseOutcome;
    }

    /// <summary>Null if no setup took the call.</summary>
    internal Step<CallFrame>? Step => _playback.Step;

    private bool HasWork => _playback.Step is { IsImmediate: false };

    private ValueOutcome? Given => _playback.Step?.Outcome as ValueOutcome;

    private bool IsDirect => _playback.Step.Outcome is FailureOutcome<CallFrame> { IsAtOnce: true }
        || (_core.Policy.AnswersDirectly && _playback.Step.Waits is null);

    // Only a wait needs it, and looking for it takes time.
    private CancellationToken Cancellation => _playback.Step.Waits is null ? default : _playback.Call.Cancellation();

    /// <summary>Whether the member's own body is to run. If so, the step's waits and callbacks are done.</summary>
    public bool DefersToBase()
    {
        if (_defersToBase)
        {
            Void();
        }

        return _defersToBase;
    }

    /// <summary>Answers a member that returns nothing.</summary>
    public void Void() => Result<object?>();

    /// <summary>Answers a member that returns a value.</summary>
    public T Result<T>()
        where T : allows ref struct
    {
        if (HasWork)
        {
            return Perform<T>();
        }

        _playback.Setup?.Settle();
        return Given is { } given
            ? Checked<T>(given.Value, _playback.Setup!)
            : _core.DefaultResult<T>(new(_member, _playback.Call));
    }

    /// <summary>Answers a member that returns by reference.</summary>
    public ref T Ref<T>()
    {
        var value = Result<T>();
        return ref Given is { } given ? ref given.Variable(value) : ref new StrongBox<T>(value).Value!;
    }

    /// <summary>Answers a member that returns a Task. Whatever the step throws faults the task.</summary>
    public Task AsTask()
    {
        if (HasWork)
        {
            return IsDirect ? StartDirectly<object?>() : Start<object?>(_playback);
        }

        _playback.Setup?.Settle();
        return Task.CompletedTask;
    }

    /// <inheritdoc cref="AsTask()"/>
    public Task<T> AsTask<T>() =>
        !HasWork ? Task.FromResult(Result<T>())
        : !IsDirect ? Start<T>(_playback)
        : StartDirectly<T>() is var task && task is Task<T> same ? same
        : Start<T>(_playback with { Step = new() { Outcome = ((AsyncOutcome)_playback.Step.Outcome!).Giving(task) } });

    /// <summary>Answers a member that returns a ValueTask. Whatever the step throws faults the task.</summary>
    public ValueTask AsValueTask() => new(AsTask());

    /// <inheritdoc cref="AsValueTask()"/>
    public ValueTask<T> AsValueTask<T>()
    {
        if (HasWork)
        {
            return new(AsTask<T>());
        }

        var result = Result<T>();
        return Given is null && !_core.Policy.FillsValueTasks ? default : new(result);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Checked<T>(object? result, Expectation setup)
        where T : allows ref struct
    {
        if (!typeof(T).IsByRefLike && result is T value)
        {
            return value;
        }

        return result is null || Values.Fits<T>(result)
            ? Values.Unbox<T>(result)
            : throw WrongType(result, typeof(T), setup);
    }

    // Only a setup for any type argument can produce a result of the wrong type.
    private static UnderstudyException WrongType(object result, Type wanted, Expectation setup) =>
        setup.Pattern.Owner.Fail(new(
            $"{setup.Label} returned {Values.Print(result)}, but this call needs a {TypeNames.Of(wanted)}. "
            + "Set up each type argument by itself."));

    private T Perform<T>()
        where T : allows ref struct => _playback.Play<Conclusion<T>, T>(new(_core, _member), Cancellation);

    private Task<T> Start<T>(Playback<CallFrame> playback) =>
        playback.Start<Conclusion<T>, T>(new(_core, _member), _mustAnswerNow, Cancellation);

    /// <summary>Answers as a method without async would: an exception leaves the call, and a task is handed over.</summary>
    private Task StartDirectly<T>()
    {
        if (_playback.Step.Outcome is FailureOutcome<CallFrame> { IsAtOnce: true })
        {
            return Task.FromResult(Perform<T>());
        }

        var rest = DirectAnswer.RunEffects(_playback);
        if (rest.Step is { Effects: null, Outcome: FailureOutcome<CallFrame> failure })
        {
            // Even an OperationCanceledException faults the task, where an async method would cancel it.
            rest.Setup.Settle();
            return Task.FromException<T>(failure.Create(rest.Call));
        }

        if (rest.Step is { Effects: null, Outcome: AsyncOutcome later })
        {
            rest.Setup.Settle();
            return later.Start(rest.Call) ?? Task.FromResult<T>(default!);
        }

        return rest.Step is { Effects: null }
            ? Task.FromResult(rest.Play<Conclusion<T>, T>(new(_core, _member), default))
            : Start<T>(rest);
    }

    private readonly struct Conclusion<T>(MockCore core, MockMember member) : IConclusion<CallFrame, T>
        where T : allows ref struct
    {
        public T From(object? product, scoped in Playback<CallFrame> playback) =>
            playback.Step.Outcome is null or BaseOutcome
                ? core.DefaultResult<T>(new(member, playback.Call))
                : Checked<T>(product, playback.Setup);
    }
}
