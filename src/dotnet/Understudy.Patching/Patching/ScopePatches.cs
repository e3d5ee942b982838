using Understudy.CompilerServices;
using Understudy.Mocking;

namespace Understudy.Patching;

/// <summary>The patches of one scope, which end with it.</summary>
internal sealed class ScopePatches : IDisposable
{
    private readonly Lock _lock = new();
    private volatile Patch[] _patches = [];
    private bool _hasEnded;

    /// <summary>In the order in which they are offered a call.</summary>
    public static Patch[] Of(TestScope scope) => scope.Patches is ScopePatches patches ? patches._patches : [];

    public static TPatch Get<TPatch>(PatchedType type, Func<TPatch> create, object? instance, MockMode? mode)
        where TPatch : IMock
    {
        var name = TypeNames.Of(type.Target);
        var scope = TestScope.Demand($"{name}.Patch()", PatchLimits.WhereToPatch);
        if (mode is not (null or MockMode.CallBase or MockMode.Strict or MockMode.Loose))
        {
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "A patch is CallBase, Strict or Loose.");
        }

        if (Wildcards.IsMentionedBy(type.Target))
        {
            throw new UnderstudyException(
                $"{name}.Patch() could never take a call: each instantiation of a generic type is patched by itself. Name "
                + "the type arguments that the code uses.");
        }

        foreach (var slot in type.Entries)
        {
            slot.Key.Prepare();
        }

        var patch = In(scope, type, instance, () => create());
        patch.Mode = mode ?? patch.Mode;

        return (TPatch)patch.Controls;
    }

    /// <summary>The scope's patch of a type or an instance. It is made, with no setups, if there is none.</summary>
    public static Patch In(TestScope scope, PatchedType type, object? instance, Func<IMock> create)
    {
        var patches = (ScopePatches)scope.PatchesOr(static () => new ScopePatches());
        var patch = patches.Find(type, instance) ?? patches.Add(new(type, create, instance, scope));

        // Another thread may have ended the scope before it had anything to dispose.
        if (scope.HasEnded)
        {
            patches.Dispose();
        }

        return patch;
    }

    public void Dispose()
    {
        lock (_lock)
        {
            foreach (var slot in _patches.SelectMany(static patch => patch.Type.Entries))
            {
                slot.Key.RemovePatch();
            }

            (_patches, _hasEnded) = ([], true);
        }
    }

    private Patch? Find(PatchedType type, object? instance) =>
        Array.Find(_patches, patch => patch.Type == type && patch.IsOf(instance));

    private Patch Add(Patch patch)
    {
        lock (_lock)
        {
            var known = Find(patch.Type, patch.Instance);
            if (known is not null || _hasEnded)
            {
                return known ?? patch;
            }

            foreach (var slot in patch.Type.Entries)
            {
                slot.Key.AddPatch();
            }

            // The narrowest comes first, and among equals the newest.
            _patches = [.. _patches.Prepend(patch).OrderBy(static each => each.Instance is null)
                .ThenByDescending(static each => Depth(each.Type.Target))];

            return patch;
        }
    }

    private static int Depth(Type? type) => type is null ? 0 : Depth(type.BaseType) + 1;
}
