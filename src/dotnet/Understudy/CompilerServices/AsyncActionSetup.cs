using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>
/// The setup of a member that returns a Task or a ValueTask. As with Action and Func, each arity has a class.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncActionSetup : TaskSetup<AsyncActionSetup, Action, Func<Task>>
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker>(this, member, matchers, file, line);
}

/// <inheritdoc cref="AsyncActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncActionSetup<T1> : TaskSetup<AsyncActionSetup<T1>, Action<T1>, Func<T1, Task>>
    where T1 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncActionSetup<T1> Does(Action<T1> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1> Does<TTask>(Func<T1, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1> Does<TTask>(Func<T1, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncActionSetup<T1, T2> : TaskSetup<AsyncActionSetup<T1, T2>, Action<T1, T2>, Func<T1, T2, Task>>
    where T1 : allows ref struct
    where T2 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncActionSetup<T1, T2> Does(Action<T1, T2> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2> Does<TTask>(Func<T1, T2, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2> Does<TTask>(Func<T1, T2, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncActionSetup<T1, T2, T3>
    : TaskSetup<AsyncActionSetup<T1, T2, T3>, Action<T1, T2, T3>, Func<T1, T2, T3, Task>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncActionSetup<T1, T2, T3> Does(Action<T1, T2, T3> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2, T3> Does<TTask>(Func<T1, T2, T3, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2, T3> Does<TTask>(Func<T1, T2, T3, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncActionSetup<T1, T2, T3, T4>
    : TaskSetup<AsyncActionSetup<T1, T2, T3, T4>, Action<T1, T2, T3, T4>, Func<T1, T2, T3, T4, Task>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
    where T4 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3, T4>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncActionSetup<T1, T2, T3, T4> Does(Action<T1, T2, T3, T4> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2, T3, T4> Does<TTask>(Func<T1, T2, T3, T4, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncActionSetup<T1, T2, T3, T4> Does<TTask>(Func<T1, T2, T3, T4, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}
