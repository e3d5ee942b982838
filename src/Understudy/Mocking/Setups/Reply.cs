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
    private readonly Expectation? _setup;
    private readonly Step? _step;
    private readonly CallFrame _arguments;
    private readonly int _position;
    private readonly bool _defersToBase;

    /// <summary>The caller reads its variables on return, so even a delayed task must run its effects now.</summary>
    private readonly bool _mustAnswerNow;

    internal Reply(MockMember member, bool defersToBase) => (_member, _defersToBase) = (member, defersToBase);

    internal Reply(Expectation setup, Step step, int position, MockMember member, CallFrame arguments, bool mustAnswerNow)
    {
        (_setup, _step, _position, _member) = (setup, step, position, member);
        (_arguments, _mustAnswerNow) = (arguments, mustAnswerNow);
        _defersToBase = step.Outcome is BaseOutcome;
    }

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
        if (_step is { IsImmediate: false })
        {
            return Perform<T>(_step);
        }

        _setup?.Settle();
        return _step?.Outcome is ValueOutcome given ? Checked<T>(given.Value) : Default<T>();
    }

    /// <summary>Answers a member that returns by reference.</summary>
    public ref T Ref<T>()
    {
        var value = Result<T>();
        return ref _step?.Outcome is ValueOutcome given ? ref given.Variable(value) : ref new StrongBox<T>(value).Value!;
    }

    /// <summary>Answers a member that returns a Task. Whatever the step throws faults the task.</summary>
    public Task AsTask()
    {
        if (_step is { IsImmediate: false })
        {
            return Start<object?>(_step);
        }

        _setup?.Settle();
        return Task.CompletedTask;
    }

    /// <inheritdoc cref="AsTask()"/>
    public Task<T> AsTask<T>() => _step is { IsImmediate: false } ? Start<T>(_step) : Task.FromResult(Result<T>());

    /// <summary>Answers a member that returns a ValueTask. Whatever the step throws faults the task.</summary>
    public ValueTask AsValueTask() => new(AsTask());

    /// <inheritdoc cref="AsValueTask()"/>
    public ValueTask<T> AsValueTask<T>() => _step is { IsImmediate: false } ? new(Start<T>(_step)) : new(Result<T>());

    private T Perform<T>(Step step)
        where T : allows ref struct
    {
        var waits = step.Waits is not null;
        if (waits)
        {
            _setup!.Settle();
            WaitAsync(step).GetAwaiter().GetResult();
        }

        try
        {
            foreach (var effect in step.Effects ?? [])
            {
                effect(_arguments)?.GetAwaiter().GetResult();
            }

            return step.Outcome switch
            {
                null or BaseOutcome => Default<T>(),
                FunctionOutcome<T> function => function.Compute(_arguments),
                var outcome => Checked<T>(outcome.Produce(_arguments, _position)),
            };
        }
        finally
        {
            if (!waits)
            {
                _setup!.Settle();
            }
        }
    }

    private Task<T> Start<T>(Step step)
    {
        var task = step.Waits is null ? ProduceAsync<T>(step) : WaitAndProduceAsync<T>(step);
        _setup!.Settle();

        return task;
    }

    private async Task<T> WaitAndProduceAsync<T>(Step step)
    {
        var early = _mustAnswerNow ? ProduceAsync<T>(step) : null;
        await WaitAsync(step).ConfigureAwait(false);

        return await (early ?? ProduceAsync<T>(step)).ConfigureAwait(false);
    }

    private async Task<T> ProduceAsync<T>(Step step)
    {
        foreach (var effect in step.Effects ?? [])
        {
            await (effect(_arguments) ?? Task.CompletedTask).ConfigureAwait(false);
        }

        return step.Outcome switch
        {
            null => Default<T>(),
            AsyncOutcome later => Checked<T>(await later.Produce(_arguments, _position).ConfigureAwait(false)),
            var outcome => Checked<T>(outcome.Produce(_arguments, _position)),
        };
    }

    private async Task WaitAsync(Step step)
    {
        var cancellation = _arguments.Cancellation();
        foreach (var wait in step.Waits ?? [])
        {
            await wait(cancellation).ConfigureAwait(false);
        }
    }

    private T Default<T>()
        where T : allows ref struct => _member.Empty is { } empty ? Values.Unbox<T>(empty()) : default!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Checked<T>(object? result)
        where T : allows ref struct
    {
        if (!typeof(T).IsByRefLike && result is T value)
        {
            return value;
        }

        return result is null || Values.Fits<T>(result) ? Values.Unbox<T>(result) : throw WrongType(result, typeof(T));
    }

    // Only a setup for any type argument can produce a result of the wrong type.
    private UnderstudyException WrongType(object result, Type wanted) =>
        ((MockPattern)_setup!.Pattern).Core.Setups.Fail(new(
            $"{_setup.Label} returned {Values.Print(result)}, but this call needs a {TypeNames.Of(wanted)}. "
            + "Set up each type argument by itself."));
}
