using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>How a step ends.</summary>
internal abstract class Outcome
{
    /// <param name="arguments">The call's arguments.</param>
    /// <param name="position">How many calls the step has answered before.</param>
    public abstract object? Produce(CallFrame arguments, int position);
}

internal sealed class ValueOutcome(object? value) : Outcome
{
    private object? _variable;

    public object? Value => value;

    public override object? Produce(CallFrame arguments, int position) => value;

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

internal sealed class SequenceOutcome(List<object?> values) : Outcome
{
    public int Count => values.Count;

    public override object? Produce(CallFrame arguments, int position) => values[Math.Min(position, Count - 1)];
}

internal sealed class FunctionOutcome<T>(Func<CallFrame, T> function) : Outcome
    where T : allows ref struct
{
    public T Compute(CallFrame arguments) => function(arguments);

    public override object? Produce(CallFrame arguments, int position) => Values.Box(function(arguments));
}

/// <summary>Its product is a task of the boxed result.</summary>
internal sealed class AsyncOutcome(Func<CallFrame, Task<object?>> function) : Outcome
{
    public override Task<object?> Produce(CallFrame arguments, int position) => function(arguments);
}

internal sealed class FailureOutcome(Func<Exception> create) : Outcome
{
    public override object? Produce(CallFrame arguments, int position) => throw create();
}

/// <summary>The generated member goes on to the mocked type's own body.</summary>
internal sealed class BaseOutcome : Outcome
{
    public static readonly BaseOutcome Instance = new();

    public override object? Produce(CallFrame arguments, int position) => null;
}
