using System.Reflection;

namespace Understudy;

/// <summary>A field or property, under the name that the user knows it by.</summary>
internal sealed class Member
{
    private readonly Func<object, object?>? _getter;

    public Member(string name, FieldInfo field, bool isExposed)
    {
        Name = name;
        Field = field;
        IsExposed = isExposed;
        IsSimple = ShapeBuilder.IsSimple(field.FieldType);
    }

    public Member(string name, Func<object, object?> getter)
    {
        Name = name;
        IsExposed = true;
        _getter = getter;
    }

    public string Name { get; }

    /// <summary>The field that is read, or null if a getter runs.</summary>
    public FieldInfo? Field { get; }

    /// <summary>Whether it is public, or the field behind a public property.</summary>
    public bool IsExposed { get; }

    /// <summary>Whether it is a property whose getter someone wrote.</summary>
    public bool IsComputed { get; init; }

    /// <summary>Whether it is a field of a simple type.</summary>
    public bool IsSimple { get; }

    /// <summary>For a field that may be null until it is first asked for, its property's hand-written getter.</summary>
    public Member? Filler { get; init; }

    /// <summary>For a field that an entity's proxy may load, the virtual property that makes it do so.</summary>
    public Member? Navigation { get; init; }

    /// <summary>Whether it holds a private object to lock on, which is no part of its owner's state.</summary>
    public bool IsLock(object? value) =>
        !IsExposed && (value is SemaphoreSlim or ReaderWriterLockSlim || value?.GetType() == typeof(object));

    /// <summary>The member's value, or an <see cref="Unreadable"/>.</summary>
    public object? Read(object owner)
    {
        // Unloaded, a navigation would pass for empty. If it cannot be loaded, it counts as it stands.
        if (Navigation is not null && Shape.Of(owner.GetType()).Type != owner.GetType())
        {
            Navigation.Read(owner);
        }

        try
        {
            return Field is not null ? Field.GetValue(owner) : _getter!(owner);
        }
        catch (Exception exception)
        {
            return new Unreadable("getter", exception);
        }
    }

    /// <summary>The value of a field that was null, once its <see cref="Filler"/> has run.</summary>
    public object? ReadFilled(object owner) => Filler?.Read(owner) is null or Unreadable ? null : Read(owner);
}

/// <summary>Stands for a value that could not be had, because the user's code threw.</summary>
internal sealed class Unreadable(string source, Exception exception)
{
    public override string ToString()
    {
        var cause = exception is TargetInvocationException { InnerException: { } inner } ? inner : exception;
        return $"<{source} threw {TypeNames.Of(cause.GetType())}: {StringPrinter.Escape(cause.Message, 200)}>";
    }
}
