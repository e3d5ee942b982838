using System.Diagnostics.CodeAnalysis;

namespace Understudy;

/// <summary>EF Core's lazy-loading and change-tracking proxies, each of which stands for its base class.</summary>
internal static class EntityProxies
{
    private const string Framework = "Microsoft.EntityFrameworkCore";

    /// <summary>The entity class, if the type is a proxy. Other libraries' mocks are made by Castle too.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Proxies are made at run time.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Proxies are made at run time.")]
    public static Type? EntityOf(Type type)
    {
        if (type is not { Namespace: "Castle.Proxies", BaseType: { } entity } || entity == typeof(object))
        {
            return null;
        }

        var added = type.GetInterfaces().Except(entity.GetInterfaces()).Select(contract => contract.Namespace ?? "");
        return added.All(name => name is "Castle.DynamicProxy" or "System.ComponentModel" || IsEf(name))
            ? entity
            : null;
    }

    /// <summary>Whether it is the service that an entity without a proxy loads its navigations with.</summary>
    public static bool IsLoader(Type type) => type.FullName == Framework + ".Infrastructure.ILazyLoader";

    private static bool IsEf(string name) => name.StartsWith(Framework, StringComparison.Ordinal);
}
