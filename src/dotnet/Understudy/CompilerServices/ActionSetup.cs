using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>The setup of a member that returns nothing. As with Action and Func, each arity has a class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionSetup : CallSetup<ActionSetup, Action>
{
    /// <summary>Adds it to a mock.</summary>
    public ActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker>(this, member, matchers, file, line);
}

/// <inheritdoc cref="ActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionSetup<T1> : CallSetup<ActionSetup<T1>, Action<T1>>
    where T1 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public ActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new ActionSetup<T1> Does(Action<T1> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1> Does<TTask>(Func<T1, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1> Does<TTask>(Func<T1, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="ActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionSetup<T1, T2> : CallSetup<ActionSetup<T1, T2>, Action<T1, T2>>
    where T1 : allows ref struct
    where T2 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public ActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new ActionSetup<T1, T2> Does(Action<T1, T2> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2> Does<TTask>(Func<T1, T2, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2> Does<TTask>(Func<T1, T2, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="ActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionSetup<T1, T2, T3> : CallSetup<ActionSetup<T1, T2, T3>, Action<T1, T2, T3>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public ActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new ActionSetup<T1, T2, T3> Does(Action<T1, T2, T3> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2, T3> Does<TTask>(Func<T1, T2, T3, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2, T3> Does<TTask>(Func<T1, T2, T3, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}

/// <inheritdoc cref="ActionSetup"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionSetup<T1, T2, T3, T4> : CallSetup<ActionSetup<T1, T2, T3, T4>, Action<T1, T2, T3, T4>>
    where T1 : allows ref struct
    where T2 : allows ref struct
    where T3 : allows ref struct
    where T4 : allows ref struct
{
    /// <summary>Adds it to a mock.</summary>
    public ActionSetup(
        SetupSource source, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0) =>
        source.Add<Invoker<T1, T2, T3, T4>>(this, member, matchers, file, line);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does(TAction)"/>
    public new ActionSetup<T1, T2, T3, T4> Does(Action<T1, T2, T3, T4> callback) => base.Does(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2, T3, T4> Does<TTask>(Func<T1, T2, T3, T4, TTask> callback)
        where TTask : Task? => AddTask<TTask>(callback);

    /// <inheritdoc cref="CallSetup{TSelf, TAction}.Does{TTask}(Func{TTask})"/>
    public ActionSetup<T1, T2, T3, T4> Does<TTask>(Func<T1, T2, T3, T4, TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask<TTask>(callback);
}
