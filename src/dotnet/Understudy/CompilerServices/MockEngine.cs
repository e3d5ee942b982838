using System.ComponentModel;
using System.Runtime.CompilerServices;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>A mock's state, behind the methods that are quickest to compile a call to.</summary>
/// <param name="core">The state.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MockEngine(MockCore core)
{
    /// <summary>Makes the state of a new mock.</summary>
    public MockEngine(MockedType type, StaticBinding? statics = null)
        : this(new MockCore(type.Target, statics) { Table = type })
    {
    }

    /// <summary>The state.</summary>
    public MockCore Core => core;

    /// <summary>Takes a call.</summary>
    public Reply Call(MockMember member) => core.Call(member, []);

    /// <summary>Takes a call.</summary>
    public Reply Call(MockMember member, object? first) => core.Call(member, [first]);

    /// <summary>Takes a call.</summary>
    public Reply Call(MockMember member, object? first, object? second) => core.Call(member, [first, second]);

    /// <summary>Takes a call.</summary>
    public Reply Call(MockMember member, object? first, object? second, object? third) =>
        core.Call(member, [first, second, third]);

    /// <summary>Takes a call.</summary>
    public Reply Call(MockMember member, object? first, object? second, object? third, object? fourth) =>
        core.Call(member, [first, second, third, fourth]);

    /// <summary>Takes a call with more arguments.</summary>
    public Reply CallWith(MockMember member, ReadOnlySpan<object?> arguments) => core.Call(member, arguments);

    /// <summary>Takes a call whose callbacks can write to the caller's variables.</summary>
    public Reply CallWith(MockMember member, CallFrame frame) => core.Call(member, frame);

    /// <summary>The handlers that are subscribed to an event now.</summary>
    public THandler[] Handlers<THandler>(MockMember adder)
        where THandler : Delegate => core.Handlers<THandler>(adder);

    /// <summary>Makes the struct behind When, whose one field is a <see cref="SetupSource"/>.</summary>
    public TSetups When<TSetups>()
        where TSetups : struct => Unsafe.BitCast<SetupSource, TSetups>(new(core, SetupPurpose.Stub));

    /// <summary>Makes the struct behind Expect, whose one field is a <see cref="SetupSource"/>.</summary>
    public TSetups Expect<TSetups>()
        where TSetups : struct => Unsafe.BitCast<SetupSource, TSetups>(new(core, SetupPurpose.Expectation));

    /// <summary>Makes the struct behind Calls, whose one field is a <see cref="CallQuery"/>.</summary>
    public TQueries Calls<TQueries>()
        where TQueries : struct => Unsafe.BitCast<CallQuery, TQueries>(core.Query());

    /// <summary>Makes the struct behind Received, whose one field is a <see cref="CallQuery"/>.</summary>
    public TQueries Received<TQueries>(int? atLeast, int? atMost)
        where TQueries : struct => Unsafe.BitCast<CallQuery, TQueries>(core.Query(atLeast, atMost));

    /// <summary>The one field of the struct behind When and Expect.</summary>
    public static SetupSource SetupsOf<TSetups>(TSetups setups)
        where TSetups : struct => Unsafe.BitCast<TSetups, SetupSource>(setups);

    /// <summary>The one field of the struct behind Calls and Received.</summary>
    public static CallQuery QueryOf<TQueries>(TQueries queries)
        where TQueries : struct => Unsafe.BitCast<TQueries, CallQuery>(queries);
}
