using System.Reflection;
using System.Runtime.CompilerServices;
using Understudy.CompilerServices;
using Understudy.Mocking;

namespace Understudy.Patching;

/// <summary>What a slot is to a patched member.</summary>
internal enum Way
{
    /// <summary>The member itself.</summary>
    Own,

    /// <summary>A method that the member overrides or implements.</summary>
    Via,

    /// <summary>Either, of a member that has no body, and so stands for its overrides.</summary>
    Abstract,
}

/// <param name="Member">The member's number.</param>
/// <param name="Way">What the slot is to it.</param>
/// <param name="Name">Its name in metadata.</param>
internal sealed record Entry(int Member, Way Way, string Name);

/// <summary>Leads a stub's calls on one type of receiver to a member of a patched type.</summary>
/// <param name="Member">The member, with the call's type arguments.</param>
/// <param name="Hook">Its generated hook, as the stub calls it.</param>
/// <param name="ForEveryInstance">Whether a patch of every instance takes the call.</param>
/// <param name="ForOneInstance">Whether a patch of the receiver itself does.</param>
internal sealed record CallRoute(MockMember Member, Delegate Hook, bool ForEveryInstance, bool ForOneInstance)
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Null if such calls reach no member of the type.</summary>
    public static CallRoute? Find(PatchSite site, PatchedType patched, Type? receiver)
    {
        var (method, target) = (site.Method, patched.Target);
        var owner = method.DeclaringType!;
        if (receiver is not null ? !target.IsAssignableFrom(receiver)
            : method.IsConstructor ? target != owner
            : !owner.IsAssignableFrom(target))
        {
            return null;
        }

        // An override in a derived class is another member. A patch of every instance sees only its base call, and a
        // patch of the instance sees only the call to the override.
        var running =
            method is MethodInfo { IsVirtual: true } slot && receiver is not null ? Dispatch(slot, receiver) : null;
        var isOverridden = running?.DeclaringType is { } declarer && !declarer.IsAssignableFrom(target)
            && !IsDetailOf(patched, declarer);
        var typeArguments = method.IsGenericMethod ? method.GetGenericArguments() : [];

        foreach (var entry in patched.Entries[site.Slot])
        {
            var isReached = site.IsVirtual
                ? !owner.IsInterface || running is null || running.Name == entry.Name
                : entry.Way == Way.Own;

            // Signatures tell apart the members behind two instantiations of one interface.
            if (isReached
                && Delegate.CreateDelegate(site.HookType, site, patched.HookOf(entry.Member, typeArguments), false)
                    is { } hook)
            {
                return new(
                    patched.Describe(entry.Member, typeArguments),
                    hook,
                    ForEveryInstance: !site.IsVirtual || !isOverridden || entry.Way == Way.Abstract,
                    ForOneInstance: receiver is not null && (site.IsVirtual || !isOverridden));
            }
        }

        return null;
    }

    /// <summary>
    /// A library's hidden subclass, as behind <c>Random.Shared</c>. No test can name its overrides, and their base
    /// calls are not redirected, so they stand for the member.
    /// </summary>
    private static bool IsDetailOf(PatchedType patched, Type subclass) =>
        !subclass.IsVisible && subclass.Assembly == patched.Target.Assembly
        && !patched.Report.Assemblies.Contains(subclass.Assembly.GetName().Name);

    /// <summary>The method that a virtual call runs on a type.</summary>
    private static MethodInfo? Dispatch(MethodInfo slot, Type receiver)
    {
        if (slot.DeclaringType is { IsInterface: true } contract)
        {
            return receiver.IsArray ? null : Implementation(slot, contract, receiver);
        }

        for (var type = receiver; type is not null; type = type.BaseType)
        {
            if (Array.Find(type.GetMethods(Declared), method => Fills(method, slot)) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static MethodInfo? Implementation(MethodInfo slot, Type contract, Type receiver)
    {
        // Through variance, the type may implement another instantiation than the one that is called.
        var interfaces = receiver.GetInterfaces();
        var implemented = interfaces.Contains(contract)
            ? contract
            : Array.Find(
                interfaces, each => each.HasSameMetadataDefinitionAs(contract) && contract.IsAssignableFrom(each));
        if (implemented is null)
        {
            return null;
        }

        var map = receiver.GetInterfaceMap(implemented);

        return map.TargetMethods[Array.FindIndex(map.InterfaceMethods, slot.HasSameMetadataDefinitionAs)];
    }

    // Reflection does not follow an override with a narrower result to its base.
    private static bool Fills(MethodInfo method, MethodInfo slot) =>
        method.IsVirtual && method.Name == slot.Name
        && (method.GetBaseDefinition().HasSameMetadataDefinitionAs(slot.GetBaseDefinition())
            || (method.IsDefined(typeof(PreserveBaseOverridesAttribute))
                && Parameters(method).SequenceEqual(Parameters(slot))));

    private static IEnumerable<Type> Parameters(MethodInfo method) =>
        method.GetParameters().Select(static parameter => parameter.ParameterType);
}
