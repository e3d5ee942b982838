using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Values that equal anything, for the parts of an expected object that a test does not care about.</summary>
public static class Placeholder
{
    private const DynamicallyAccessedMemberTypes Constructors =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors;

    // Told by reference, so that no string a program makes can be taken for it.
    private static readonly string AnyString = new("<any>".AsSpan());
    private static readonly ConditionalWeakTable<object, object?> Instances = [];
    private static volatile bool HasInstances;

    /// <summary>Whether any placeholder was handed out, so that searching for one can be worthwhile.</summary>
    internal static bool InUse { get; private set; }

    /// <summary>
    /// An instance that equals any value, null included, wherever it sits in an expected graph or a mock's
    /// arguments. It is told by reference: store it, but do not call or copy it.
    /// </summary>
    /// <typeparam name="T">Any class, interface, array or delegate type.</typeparam>
    public static T Of<[DynamicallyAccessedMembers(Constructors)] T>()
        where T : class
    {
        InUse = true;
        return typeof(T) == typeof(string) ? (T)(object)AnyString : (T)Register(PlaceholderFactory.Create(typeof(T)));
    }

    /// <summary>Whether a value is a placeholder.</summary>
    internal static bool Is([NotNullWhen(true)] object? value) =>
        value is string
            ? ReferenceEquals(value, AnyString)
            : HasInstances && value is not null && IsRegistered(value);

    private static bool IsRegistered(object value) =>
        Shape.Of(value.GetType()).HasPlaceholders && Instances.TryGetValue(value, out _);

    private static object Register(object instance)
    {
        Instances.AddOrUpdate(instance, null);
        Shape.Of(instance.GetType()).HasPlaceholders = true;
        HasInstances = true;
        return instance;
    }
}
