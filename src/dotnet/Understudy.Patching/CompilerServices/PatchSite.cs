using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using Understudy.Patching;

namespace Understudy.CompilerServices;

/// <summary>One stub in a rewritten assembly, with its type arguments.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PatchSite
{
    private readonly ConcurrentDictionary<(PatchedType Type, Type? Receiver), CallRoute?> _routes = new();

    internal PatchSite(StubSwitch slot, MethodBase method, Type hookType, bool isVirtual)
    {
        (Slot, Method, HookType, IsVirtual) = (slot, method, hookType, isVirtual && method.IsVirtual);
    }

    internal StubSwitch Slot { get; }

    internal MethodBase Method { get; }

    /// <summary>The delegate type through which the stub calls a hook.</summary>
    internal Type HookType { get; }

    /// <summary>Whether the receiver decides which method runs.</summary>
    internal bool IsVirtual { get; }

    /// <summary>Starts a call. Dispose it before the real member runs.</summary>
    public PatchedCall Begin(object? receiver) => new(PatchesFor(receiver), receiver, Method.IsConstructor);

    /// <summary>Any patch's hook will do: each offers the call to all.</summary>
    internal Delegate? HookFor(object? receiver) => PatchesFor(receiver) is [var first, ..] ? first.Route.Hook : null;

    /// <summary>Innermost scope first, and in each scope those of one instance first.</summary>
    private List<(Patch Patch, CallRoute Route)> PatchesFor(object? receiver)
    {
        List<(Patch, CallRoute)> found = [];

        // The real member is left to throw for a null receiver.
        if ((receiver is null && !Method.IsStatic && !Method.IsConstructor) || Patch.IsComparing)
        {
            return found;
        }

        var type = Method.DeclaringType!.IsByRefLike && receiver is not null ? Method.DeclaringType : receiver?.GetType();
        var current = TestScope.Current;
        for (var scope = current; scope is not null; scope = scope.Outer)
        {
            foreach (var patch in ScopePatches.Of(scope))
            {
                if (RouteTo(patch.Type, type) is { } route && patch.Takes(route, receiver))
                {
                    if (PatchCallbackContext.IsUnderWay(patch, route.Member))
                    {
                        return [];
                    }

                    AddCounterparts(found, (patch, route), current, scope);
                    found.Add((patch, route));
                }
            }
        }

        return found;
    }

    /// <summary>
    /// A test that relies on its suite's patch may first call <c>Patch()</c> to check the calls, and must find them.
    /// </summary>
    private static void AddCounterparts(
        List<(Patch, CallRoute)> found, (Patch Patch, CallRoute Route) outer, TestScope? innermost, TestScope owner)
    {
        for (var scope = innermost; scope is not null && scope != owner; scope = scope.Outer)
        {
            var counterpart = (outer.Patch.CounterpartIn(scope), outer.Route);
            if (!found.Contains(counterpart))
            {
                found.Add(counterpart);
            }
        }
    }

    private CallRoute? RouteTo(PatchedType patched, Type? receiver) => patched.Entries.Contains(Slot)
        ? _routes.GetOrAdd((patched, receiver), static (key, site) => CallRoute.Find(site, key.Type, key.Receiver), this)
        : null;
}
