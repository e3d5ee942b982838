using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>A mock's When or its Expect.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SetupSource
{
    private readonly MockCore _core;
    private readonly SetupPurpose _purpose;

    internal SetupSource(MockCore core, SetupPurpose purpose) => (_core, _purpose) = (core, purpose);

    /// <summary>Adds a stub or an expectation.</summary>
    public TSetup Add<TSetup>(
        TSetup setup, MockMember member, ArgumentMatcher[] matchers, string? file = null, int line = 0)
        where TSetup : Expectation => _core.Add(setup, _purpose, member, matchers, file, line);

    /// <summary>Adds one of the library's own setups, which tells the member how to call its callbacks.</summary>
    internal void Add<TInvoker>(Expectation setup, MockMember member, ArgumentMatcher[] matchers, string? file, int line)
        where TInvoker : Invoker, new()
    {
        member.UseInvoker<TInvoker>();
        _core.Add(setup, _purpose, member, matchers, file, line);
    }
}
