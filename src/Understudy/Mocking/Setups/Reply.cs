using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// The answer that was chosen for a call. The generated member carries it out with one of these methods.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Reply
{
    private readonly MockMember _member;

    /// <summary>Empty if no setup took the call.</summary>
    private readonly Playback<CallFrame> _playback;
    private readonly bool _defersToBase;

    /// <summary>The caller reads its variables on return, so even a delayed task must run its effects now.</summary>
    private readonly bool _mustAnswerNow;

    internal Reply(MockMember member, bool defersToBase) => (_member, _defersToBase) = (member, defersToBase);

    internal Reply(Playback<CallFrame> playback, MockMember member, bool mustAnswerNow)
    {
        (_playback, _member, _mustAnswerNow) = (playback, member, mustAnswerNow);
        _defersToBase = playback.Step.Outcome is BaseOutcome;
    }

    private bool HasWork => _playback.Step is { IsImmediate: false };

    private ValueOutcome? Given => _playback.Step?.Outcome as ValueOutcome;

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
        return Given is { } given ? Checked<T>(given.Value, _playback.Setup!) : Default<T>(_member);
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
            return Start<object?>();
        }

        _playback.Setup?.Settle();
        return Task.CompletedTask;
    }

    /// <inheritdoc cref="AsTask()"/>
    public Task<T> AsTask<T>() => HasWork ? Start<T>() : Task.FromResult(Result<T>());

    /// <summary>Answers a member that returns a ValueTask. Whatever the step throws faults the task.</summary>
    public ValueTask AsValueTask() => new(AsTask());

    /// <inheritdoc cref="AsValueTask()"/>
    public ValueTask<T> AsValueTask<T>() => HasWork ? new(Start<T>()) : new(Result<T>());

    private static T Default<T>(MockMember member)
        where T : allows ref struct => member.Empty is { } empty ? Values.Unbox<T>(empty()) : default!;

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
        where T : allows ref struct => _playback.Play<Conclusion<T>, T>(new(_member), Cancellation);

    private Task<T> Start<T>() => _playback.Start<Conclusion<T>, T>(new(_member), _mustAnswerNow, Cancellation);

    private readonly struct Conclusion<T>(MockMember member) : IConclusion<CallFrame, T>
        where T : allows ref struct
    {
        public T From(object? product, scoped in Playback<CallFrame> playback) =>
            playback.Step.Outcome is null or BaseOutcome ? Default<T>(member) : Checked<T>(product, playback.Setup);
    }
}
