using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>
/// Calls a user's Action or Func with a call's arguments. This class serves members without parameters, those below
/// serve the usual rest, and the generator writes one for a member that has more, or has ref or out parameters.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Invoker
{
    internal static Invoker WithoutArguments { get; } = new();

    /// <summary>Calls an action.</summary>
    public virtual void Run(Delegate callback, CallFrame frame) => ((Action)callback)();

    /// <summary>Calls a function.</summary>
    public virtual TReturn Compute<TReturn>(Delegate callback, CallFrame frame)
        where TReturn : allows ref struct => ((Func<TReturn>)callback)();
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Invoker<T1> : Invoker
    where T1 : allows ref struct
{
    /// <inheritdoc/>
    public override void Run(Delegate callback, CallFrame frame) =>
        ((Action<T1>)callback)(frame.Get<T1>(0));

    /// <inheritdoc/>
    public override TReturn Compute<TReturn>(Delegate callback, CallFrame frame) =>
        ((Func<T1, TReturn>)callback)(frame.Get<T1>(0));
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Invoker<T1, T2> : Invoker
    where T1 : allows ref struct
    where T2 : allows ref struct
{
    /// <inheritdoc/>
    public override void Run(Delegate callback, CallFrame frame) =>
        ((Action<T1, T2>)callback)(frame.Get<T1>(0), frame.Get<T2>(1));

    /// <inheritdoc/>
    public override TReturn Compute<TReturn>(Delegate callback, CallFrame frame) =>
        ((Func<T1, T2, TReturn>)callback)(frame.Get<T1>(0), frame.Get<T2>(1));
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Invoker<T1, T2, T3> : Invoker
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
{
    /// <inheritdoc/>
    public override void Run(Delegate callback, CallFrame frame) =>
        ((Action<T1, T2, T3>)callback)(frame.Get<T1>(0), frame.Get<T2>(1), frame.Get<T3>(2));

    /// <inheritdoc/>
    public override TReturn Compute<TReturn>(Delegate callback, CallFrame frame) =>
        ((Func<T1, T2, T3, TReturn>)callback)(frame.Get<T1>(0), frame.Get<T2>(1), frame.Get<T3>(2));
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Invoker<T1, T2, T3, T4> : Invoker
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
    where T4 : allows ref struct
{
    /// <inheritdoc/>
    public override void Run(Delegate callback, CallFrame frame) =>
        ((Action<T1, T2, T3, T4>)callback)(
            frame.Get<T1>(0), frame.Get<T2>(1), frame.Get<T3>(2), frame.Get<T4>(3));

    /// <inheritdoc/>
    public override TReturn Compute<TReturn>(Delegate callback, CallFrame frame) =>
        ((Func<T1, T2, T3, T4, TReturn>)callback)(
            frame.Get<T1>(0), frame.Get<T2>(1), frame.Get<T3>(2), frame.Get<T4>(3));
}
