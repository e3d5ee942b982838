using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>The setup of a member that returns a value. Values outrank functions, so null is never ambiguous.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TResult">The member's result.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TFunction">A function from the member's parameters to its result.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ResultSetup<TSelf, TResult, TAction, TFunction> : CallSetup<TSelf, TAction>
    where TSelf : ResultSetup<TSelf, TResult, TAction, TFunction>
    where TResult : allows ref struct
    where TAction : Delegate
    where TFunction : Delegate
{
    /// <summary>Returns the value.</summary>
    [OverloadResolutionPriority(2)]
    public TSelf Returns(TResult value) => End(new ValueOutcome(Values.Box(value)));

    /// <summary>Returns what the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Returns(TFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return End(new FunctionOutcome<CallFrame, TResult>(arguments => Compute<TResult>(function, arguments)));
    }

    /// <summary>Returns what the function gives at each call.</summary>
    public TSelf Returns(Func<TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return End(new FunctionOutcome<CallFrame, TResult>(_ => function()));
    }

    /// <summary>Returns these values, one for each call. The last one repeats.</summary>
    public TSelf Returns(TResult first, TResult second, params IEnumerable<TResult>? more) =>
        EndWithEach([Values.Box(first), Values.Box(second)], more);

    /// <summary>Returns these values, one for each call. The last one repeats.</summary>
    public TSelf ReturnsSequence(IEnumerable<TResult> values) => EndWithEach(values);

    /// <summary>Returns a span over the array itself, so that the test sees what is written to it.</summary>
    protected TSelf ReturnSpanOver(Array? array) => End(new ValueOutcome(array));
}

/// <summary>The setup of a member that returns object, where a lambda would otherwise be taken for the value.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TFunction">A function from the member's parameters to its result.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ObjectResultSetup<TSelf, TAction, TFunction> : ResultSetup<TSelf, object?, TAction, TFunction>
    where TSelf : ObjectResultSetup<TSelf, TAction, TFunction>
    where TAction : Delegate
    where TFunction : Delegate
{
    /// <summary>Returns what the function makes of the call's arguments. Null returns null.</summary>
    [OverloadResolutionPriority(1)]
    public new TSelf Returns(TFunction? function) => function is null ? ReturnNull() : ReturnFrom(function);

    /// <summary>Returns what the function gives at each call. To return a delegate, cast it to object.</summary>
    public new TSelf Returns(Func<object?> function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return End(new FunctionOutcome<CallFrame, object?>(_ => function()));
    }

    private TSelf ReturnNull() => End(new ValueOutcome(null));

    private TSelf ReturnFrom(TFunction function) =>
        End(new FunctionOutcome<CallFrame, object?>(arguments => Compute<object?>(function, arguments)));
}
