using System.Reflection;
using Understudy.CompilerServices;

namespace Understudy.Patching;

/// <summary>
/// Turns one slot's stubs on while any test has a patch for it. At other times a stub only finds a field null.
/// </summary>
/// <param name="slot">The slot's assembly and signature.</param>
/// <param name="hosts">Loads the class with the stubs, of each assembly that calls the slot.</param>
internal sealed class StubSwitch(string slot, Func<IEnumerable<Type>> hosts)
{
    private const BindingFlags Fields = BindingFlags.Static | BindingFlags.NonPublic;

    private readonly Lock _lock = new();
    private List<FieldInfo>? _gates;
    private int _patches;

    public string Slot => slot;

    /// <summary>Loads and links the assemblies, which may fail, before anything is turned on.</summary>
    public void Prepare()
    {
        lock (_lock)
        {
            _gates ??= [.. hosts().Select(Link).OfType<FieldInfo>()];
        }
    }

    public void AddPatch() => Count(+1);

    public void RemovePatch() => Count(-1);

    private void Count(int change)
    {
        lock (_lock)
        {
            var wasOn = _patches > 0;
            _patches += change;
            if (wasOn != _patches > 0)
            {
                Func<bool>? gate = wasOn ? null : IsPatchedHere;
                _gates!.ForEach(field => field.SetValue(null, gate));
            }
        }
    }

    /// <summary>Returns the gate. A package's assembly for another system may be the one that has it.</summary>
    private FieldInfo? Link(Type host)
    {
        Func<RuntimeMethodHandle, RuntimeTypeHandle, RuntimeTypeHandle, bool, Func<object?, Delegate?>> link =
            (method, owner, hook, isVirtual) =>
                new PatchSite(
                    this, MethodBase.GetMethodFromHandle(method, owner)!, Type.GetTypeFromHandle(hook)!, isVirtual)
                    .HookFor;

        host.GetField("link " + slot, Fields)?.SetValue(null, link);
        return host.GetField("gate " + slot, Fields);
    }

    private bool IsPatchedHere()
    {
        for (var scope = TestScope.Current; scope is not null; scope = scope.Outer)
        {
            foreach (var patch in ScopePatches.Of(scope))
            {
                if (patch.Type.Entries.Contains(this))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
