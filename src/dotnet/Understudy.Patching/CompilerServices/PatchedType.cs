using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using Understudy.Mocking;
using Understudy.Patching;

namespace Understudy.CompilerServices;

/// <summary>A patched type, and the members whose calls are redirected.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PatchedType
{
    private readonly Type _hooks;
    private readonly Lazy<ILookup<StubSwitch, Entry>> _entries;

    /// <summary>Takes what the generator wrote.</summary>
    /// <param name="members">The type and its members.</param>
    /// <param name="hooks">The class with a <c>Hook</c> and a <c>Member</c> method for each redirected member.</param>
    /// <param name="seesAllCalls">Whether every member is redirected.</param>
    /// <param name="entries">
    /// A line for each way to call a member: its number, <c>own</c>, <c>abstract</c> or <c>via</c>, its name in metadata
    /// and the slot, with tabs between.
    /// </param>
    public PatchedType(MockedType members, Type hooks, bool seesAllCalls, string entries)
    {
        (Members, _hooks, SeesAllCalls) = (members, hooks, seesAllCalls);
        _entries = new(() => entries.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(static line => line.Split('\t'))
            .ToLookup(
                fields => Report.SwitchFor(fields[3]),
                static fields => new Entry(
                    int.Parse(fields[0], CultureInfo.InvariantCulture), Enum.Parse<Way>(fields[1], true), fields[2])));
    }

    internal MockedType Members { get; }

    internal Type Target => Members.Target;

    internal bool SeesAllCalls { get; }

    internal RewriteReport Report => RewriteReport.For(_hooks.Assembly);

    /// <summary>For each slot, the members that its calls may reach.</summary>
    internal ILookup<StubSwitch, Entry> Entries => _entries.Value;

    /// <summary>The current scope's patch, which is made if it has none.</summary>
    /// <param name="create">Makes the generated object.</param>
    /// <param name="mode">Null leaves the mode as it is.</param>
    public TPatch Patch<TPatch>(Func<TPatch> create, MockMode? mode)
        where TPatch : IMock => ScopePatches.Get(this, create, null, mode);

    /// <summary>The current scope's patch of one instance, which is made if it has none.</summary>
    public TPatch Patch<TPatch>(Func<TPatch> create, object instance, MockMode? mode)
        where TPatch : IMock
    {
        ArgumentNullException.ThrowIfNull(instance);

        return ScopePatches.Get(this, create, instance, mode);
    }

    internal MethodInfo HookOf(int member, Type[] typeArguments) => Generated($"Hook{member}", typeArguments);

    internal MockMember Describe(int member, Type[] typeArguments) =>
        (MockMember)Generated($"Member{member}", typeArguments).Invoke(null, null)!;

    private MethodInfo Generated(string name, Type[] typeArguments)
    {
        var method = _hooks.GetMethod(name)!;

        return typeArguments.Length == 0 ? method : method.MakeGenericMethod(typeArguments);
    }
}
