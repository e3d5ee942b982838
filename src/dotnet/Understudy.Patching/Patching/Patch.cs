using Understudy.CompilerServices;
using Understudy.Mocking;

namespace Understudy.Patching;

/// <summary>One scope's patch of a type, or of one instance. Its setups and calls are in a mock's own core.</summary>
internal sealed class Patch
{
    [ThreadStatic]
    private static bool _isComparing;

    private readonly Func<IMock> _create;

    public Patch(PatchedType type, Func<IMock> create, object? instance, TestScope scope)
    {
        (Type, _create, Controls, Instance) = (type, create, create(), instance);
        Core = Controls.Core;
        Core.Limits = Limits = new(this, scope);
    }

    /// <summary>
    /// Whether the thread is in a struct's <c>Equals</c> on our behalf, which may call patched members.
    /// </summary>
    public static bool IsComparing => _isComparing;

    public PatchedType Type { get; }

    /// <summary>The generated object that the test holds.</summary>
    public IMock Controls { get; }

    public MockCore Core { get; }

    public PatchLimits Limits { get; }

    /// <summary>Null for a patch of the static members and of every instance.</summary>
    public object? Instance { get; }

    /// <summary>What becomes of a call that matches none of its member's setups.</summary>
    public MockMode Mode { get; set; } = MockMode.CallBase;

    /// <summary>What the same call of <c>Patch()</c> gives in another scope.</summary>
    public Patch CounterpartIn(TestScope scope) => ScopePatches.In(scope, Type, Instance, _create);

    public bool Takes(CallRoute route, object? receiver) =>
        Instance is null ? route.ForEveryInstance : route.ForOneInstance && IsOf(receiver);

    /// <summary>A struct has no identity, so there equal values are one instance.</summary>
    public bool IsOf(object? instance)
    {
        if (Instance is not ValueType || instance is null)
        {
            return Instance == instance;
        }

        _isComparing = true;
        try
        {
            return Instance.Equals(instance);
        }
        finally
        {
            _isComparing = false;
        }
    }

    /// <summary>The setups of a member and its overloads, or null.</summary>
    public List<Expectation>? SetupsOf(MockMember member) => Core.Setups.FindAll(
        member,
        static (setup, called) => ((MockPattern)setup.Pattern).Member is var own && own.Name == called.Name
            && own.Kind == called.Kind);
}
