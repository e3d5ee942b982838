using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>How a step ends.</summary>
internal abstract class StepOutcome<TCall>
{
    /// <summary>How many calls it has answers for.</summary>
    public virtual int Length => 1;

    /// <param name="call">What callbacks are given.</param>
    /// <param name="position">How many calls the step has answered before.</param>
    public abstract object? Produce(TCall call, int position);
}

/// <summary>An outcome that takes its time.</summary>
internal abstract class LateOutcome<TCall> : StepOutcome<TCall>
{
    /// <summary>Whether it runs an async function of the test's, which may assert after its caller has moved on.</summary>
    public bool RunsTestCode { get; set; }

    public abstract Task<object?> ProduceAsync(TCall call, CancellationToken cancellation);

    public sealed override object? Produce(TCall call, int position) =>
        ProduceAsync(call, CancellationToken.None).GetAwaiter().GetResult();
}

/// <summary>What it throws is the test's wish, and so no failure, whatever its type.</summary>
internal sealed class FailureOutcome<TCall>(Func<TCall, Exception> create) : StepOutcome<TCall>
{
    /// <summary>Whether even a call that returns a task throws, and does not fault the task.</summary>
    public bool IsAtOnce { get; init; }

    public Exception Create(TCall call) => FailedAssertions.Excuse(create(call));

    public override object? Produce(TCall call, int position) => throw Create(call);
}

internal sealed class ValueOutcome(object? value) : StepOutcome<CallFrame>
{
    private object? _variable;

    public object? Value => value;

    public override object? Produce(CallFrame call, int position) => value;

    /// <summary>For a member that returns by reference: every call gets the same variable, so writes last.</summary>
    public ref T Variable<T>(T initial)
    {
        if (_variable is not StrongBox<T> variable)
        {
            variable = new(initial);
            variable = Interlocked.CompareExchange(ref _variable, variable, null) as StrongBox<T> ?? variable;
        }

        return ref variable.Value!;
    }
}

internal sealed class SequenceOutcome(List<object?> values) : StepOutcome<CallFrame>
{
    public override int Length => values.Count;

    public override object? Produce(CallFrame call, int position) => values[Math.Min(position, Length - 1)];
}

internal sealed class FunctionOutcome<TCall, T>(Func<TCall, T> function) : StepOutcome<TCall>
    where T : allows ref struct
{
    public T Compute(TCall call) => function(call);

    public override object? Produce(TCall call, int position) => Values.Box(function(call));
}

/// <param name="start">Gives the test's own task. Null stands for a null result.</param>
/// <param name="resultOf">Awaits that task, and boxes its result.</param>
internal sealed class AsyncOutcome(Func<CallFrame, Task?> start, Func<Task, Task<object?>> resultOf)
    : LateOutcome<CallFrame>
{
    public Task? Start(CallFrame call) => start(call);

    /// <summary>The same, for a task that is started already.</summary>
    public AsyncOutcome Giving(Task task) => new(_ => task, resultOf);

    public override async Task<object?> ProduceAsync(CallFrame call, CancellationToken cancellation) =>
        start(call) is { } task ? await resultOf(task).ConfigureAwait(false) : null;
}

/// <summary>The generated member goes on to the mocked type's own body.</summary>
internal sealed class BaseOutcome : StepOutcome<CallFrame>
{
    public static readonly BaseOutcome Instance = new();

    public override object? Produce(CallFrame call, int position) => null;
}
