using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// Lets <c>Throws</c> take the call's arguments. A member with more of them, or with ref or out parameters, gets the
/// method generated.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ThrowsFromArguments
{
    /// <summary>Throws what the function makes of the call's arguments. A call that returns a task faults it.</summary>
    public static TSelf Throws<TSelf, T1>(
        this CallSetup<TSelf, Action<T1>> setup, Func<T1, Exception> create)
        where TSelf : CallSetup<TSelf, Action<T1>>
        where T1 : allows ref struct => setup.ThrowComputed(create);

    /// <inheritdoc cref="Throws{TSelf, T1}"/>
    public static TSelf Throws<TSelf, T1, T2>(
        this CallSetup<TSelf, Action<T1, T2>> setup, Func<T1, T2, Exception> create)
        where TSelf : CallSetup<TSelf, Action<T1, T2>>
        where T1 : allows ref struct
        where T2 : allows ref struct => setup.ThrowComputed(create);

    /// <inheritdoc cref="Throws{TSelf, T1}"/>
    public static TSelf Throws<TSelf, T1, T2, T3>(
        this CallSetup<TSelf, Action<T1, T2, T3>> setup, Func<T1, T2, T3, Exception> create)
        where TSelf : CallSetup<TSelf, Action<T1, T2, T3>>
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct => setup.ThrowComputed(create);

    /// <inheritdoc cref="Throws{TSelf, T1}"/>
    public static TSelf Throws<TSelf, T1, T2, T3, T4>(
        this CallSetup<TSelf, Action<T1, T2, T3, T4>> setup, Func<T1, T2, T3, T4, Exception> create)
        where TSelf : CallSetup<TSelf, Action<T1, T2, T3, T4>>
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct => setup.ThrowComputed(create);
}
