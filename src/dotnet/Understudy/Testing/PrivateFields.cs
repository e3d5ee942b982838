using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Reads and sets fields that an object's interface keeps to itself, to build test data. A name may be that of a
/// field, of an auto-property or of a primary constructor's parameter, also in a base class.
/// </summary>
public static class PrivateFields
{
    /// <summary>An instance whose constructor has not run: every field is null or zero.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "A finalizer must not meet an object that was never built.")]
    public static T Create<[DynamicallyAccessedMembers(
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors)] T>()
    {
        if (typeof(T).IsAbstract)
        {
            throw new UnderstudyException($"{TypeNames.Of(typeof(T))} is abstract. Name a class that derives from it.");
        }

        var instance = RuntimeHelpers.GetUninitializedObject(typeof(T));
        GC.SuppressFinalize(instance);
        return (T)instance;
    }

    /// <summary>The value of a field.</summary>
    public static T Get<T>(object target, string name) =>
        Find(target, name).GetValue(target) switch
        {
            T value => value,
            null when default(T) is null => default!,
            var other => throw new UnderstudyException(
                $"{name} holds {TypeRules.Typed(other)}, which is no {TypeNames.Of(typeof(T))}."),
        };

    /// <summary>Sets a field, even a read-only one.</summary>
    /// <returns>The target. For a struct, it is the changed copy.</returns>
    public static T Set<T>(T target, string name, object? value)
        where T : notnull
    {
        object boxed = target;
        var field = Find(boxed, name);

        // Reflection would quietly turn null into zero.
        if (value is null && field.FieldType.IsValueType && Nullable.GetUnderlyingType(field.FieldType) is null)
        {
            throw DoesNotFit(field, name, value);
        }

        try
        {
            field.SetValue(boxed, value);
            return (T)boxed;
        }
        catch (ArgumentException)
        {
            throw DoesNotFit(field, name, value);
        }
    }

    private static FieldInfo Find(object target, string name)
    {
        ArgumentNullException.ThrowIfNull(target);

        var fields = MemberFinder.Fields(target.GetType()).ToList();
        return fields.FindLast(field => MemberFinder.SourceName(field) == name)
            ?? throw new UnderstudyException(
                $"{TypeNames.Of(target.GetType())} has no instance field {ValuePrinter.Print(name)}. "
                + $"It has: {string.Join(", ", fields.Select(MemberFinder.SourceName).DefaultIfEmpty("none"))}."
                + (HiddenFields.ArePossible ? " Trimming may hide more." : ""));
    }

    private static UnderstudyException DoesNotFit(FieldInfo field, string name, object? value) =>
        new($"{name} is of type {TypeNames.Of(field.FieldType)}, and cannot hold {TypeRules.Typed(value)}.");
}
