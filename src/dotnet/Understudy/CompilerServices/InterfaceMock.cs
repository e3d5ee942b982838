using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>What all mocks of interfaces and delegates have, so that no build compiles it for each.</summary>
/// <typeparam name="TSetups">The generated struct with a member for each that can be set up.</typeparam>
/// <typeparam name="TQueries">The generated struct with a member for each whose calls can be found.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class InterfaceMock<TSetups, TQueries> : IMock
    where TSetups : struct
    where TQueries : struct
{
    /// <summary>Starts a mock.</summary>
    protected InterfaceMock(MockedType type, MockMode mode)
    {
        Engine = new(type);
        Engine.Core.Start(this, mode);
    }

    /// <summary>Stubs a member, for any number of calls. The newest stub that matches answers.</summary>
    public TSetups When => Engine.When<TSetups>();

    /// <summary>Expects a call, once unless told otherwise. It is verified when the scope ends.</summary>
    public TSetups Expect => Engine.Expect<TSetups>();

    /// <summary>Lists the calls so far that match, with their arguments.</summary>
    public TQueries Calls => Engine.Calls<TQueries>();

    MockCore IMock.Core => Engine.Core;

    /// <summary>Takes the mock's calls.</summary>
    protected MockEngine Engine { get; }

    /// <summary>Checks now that a call was made exactly this many times.</summary>
    public TQueries Received(int times) => Engine.Received<TQueries>(times, times);

    /// <summary>Checks now that a call was made: at least once, or within the given bounds.</summary>
    public TQueries Received(int? atLeast = null, int? atMost = null) => Engine.Received<TQueries>(atLeast, atMost);

    /// <inheritdoc/>
    public override string ToString() => Engine.Core.ToString();
}
