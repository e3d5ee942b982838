using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Tells an Equals that someone wrote from one that the compiler or the runtime supplies.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = HiddenFields.Safeguard)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = HiddenFields.Safeguard)]
internal static class HandWrittenEquality
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static Func<object, object, bool>? Find(Type type)
    {
        if (ShapeBuilder.IsFramework(type) && type.IsAssignableTo(typeof(ITuple)))
        {
            return null;
        }

        // A record's Equals(object) is always the compiler's, and leads to the typed one.
        var overrides = Methods(type, nameof(Equals)).Where(method => Takes(method) == typeof(object)).ToList();
        var typed = Methods(type, nameof(Equals)).LastOrDefault(method => IsWritten(method) && IsEquatable(method));

        if (overrides.Exists(IsWritten) || (typed is not null && overrides.Count > 0))
        {
            return static (left, right) => left.Equals(right);
        }

        return typed is null
            ? null
            : (left, right) => Takes(typed)!.IsInstanceOfType(right) && (bool)typed.Invoke(left, [right])!;
    }

    public static bool HasHash(Type type) => Methods(type, nameof(GetHashCode)).Any(IsWritten);

    public static bool IsRecord(Type type) =>
        Methods(type, nameof(Equals)).Any(method => Takes(method) == typeof(object) && !IsWritten(method));

    /// <summary>
    /// Whether Equals was overridden only to keep it out of code completion, as the Azure SDKs do. It then still means
    /// identity, and so refuses a copy.
    /// </summary>
    public static bool OnlyHides(Type type, object instance)
    {
        var written = Methods(type, nameof(Equals)).Where(IsWritten).ToList();
        try
        {
            return written.TrueForAll(static method =>
                    method.GetCustomAttribute<EditorBrowsableAttribute>()?.State == EditorBrowsableState.Never)
                && !instance.Equals(HiddenFields.Copy(instance, out _));
        }
        catch (Exception)
        {
            // The comparison that follows meets the same exception, and reports it.
            return false;
        }
    }

    // The suffix finds explicit interface implementations too.
    private static IEnumerable<MethodInfo> Methods(Type type, string name) =>
        MemberFinder.Lineage(type)
            .Where(level => level != typeof(object) && level != typeof(ValueType))
            .SelectMany(level => level.GetMethods(Declared))
            .Where(method => method.Name == name || method.Name.EndsWith("." + name, StringComparison.Ordinal));

    private static Type? Takes(MethodInfo method) => method.GetParameters() is [var only] ? only.ParameterType : null;

    private static bool IsEquatable(MethodInfo method) =>
        method.DeclaringType!.GetInterfaces().Any(contract =>
            ShapeBuilder.Is(contract, typeof(IEquatable<>)) && contract.GenericTypeArguments[0] == Takes(method));

    private static bool IsWritten(MethodInfo method) =>
        !method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false)
        && !method.DeclaringType!.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
}
