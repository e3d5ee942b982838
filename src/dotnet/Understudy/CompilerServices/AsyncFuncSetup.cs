using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>
/// The setup of a member that returns a Task with a result. As with Action and Func, each arity has a class.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncFuncSetup<TResult>
    : TaskSetup<AsyncFuncSetup<TResult>, TResult, Action,
        Func<TResult>, Func<Task>, Func<Task<TResult>>>
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncFuncSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker>(this, member, matchers, file, line);
}

/// <inheritdoc cref="AsyncFuncSetup{TResult}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncFuncSetup<T1, TResult>
    : TaskSetup<AsyncFuncSetup<T1, TResult>, TResult, Action<T1>,
        Func<T1, TResult>, Func<T1, Task>, Func<T1, Task<TResult>>>
    where T1 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncFuncSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncFuncSetup<T1, TResult> Does(Action<T1> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, TResult> Does<TTask>(Func<T1, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, TResult> Does<TTask>(Func<T1, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncFuncSetup{TResult}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncFuncSetup<T1, T2, TResult>
    : TaskSetup<AsyncFuncSetup<T1, T2, TResult>, TResult, Action<T1, T2>,
        Func<T1, T2, TResult>, Func<T1, T2, Task>, Func<T1, T2, Task<TResult>>>
    where T1 : allows ref struct
    where T2 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncFuncSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncFuncSetup<T1, T2, TResult> Does(Action<T1, T2> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, TResult> Does<TTask>(Func<T1, T2, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, TResult> Does<TTask>(Func<T1, T2, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncFuncSetup{TResult}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncFuncSetup<T1, T2, T3, TResult>
    : TaskSetup<AsyncFuncSetup<T1, T2, T3, TResult>, TResult, Action<T1, T2, T3>,
        Func<T1, T2, T3, TResult>, Func<T1, T2, T3, Task>, Func<T1, T2, T3, Task<TResult>>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncFuncSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncFuncSetup<T1, T2, T3, TResult> Does(Action<T1, T2, T3> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, T3, TResult> Does<TTask>(Func<T1, T2, T3, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, T3, TResult> Does<TTask>(Func<T1, T2, T3, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="AsyncFuncSetup{TResult}"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AsyncFuncSetup<T1, T2, T3, T4, TResult>
    : TaskSetup<AsyncFuncSetup<T1, T2, T3, T4, TResult>, TResult, Action<T1, T2, T3, T4>,
        Func<T1, T2, T3, T4, TResult>, Func<T1, T2, T3, T4, Task>, Func<T1, T2, T3, T4, Task<TResult>>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
    where T4 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public AsyncFuncSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3, T4>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new AsyncFuncSetup<T1, T2, T3, T4, TResult> Does(Action<T1, T2, T3, T4> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, T3, T4, TResult> Does<TTask>(Func<T1, T2, T3, T4, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public AsyncFuncSetup<T1, T2, T3, T4, TResult> Does<TTask>(
        Func<T1, T2, T3, T4, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}
