using System.Diagnostics.CodeAnalysis;

namespace Understudy.Mocking;

/// <summary>Holds a ref or out argument in a <see cref="CallFrame"/> once a callback has been given it.</summary>
internal abstract class RefArgument
{
    public abstract object? Boxed { get; }
}

internal sealed class RefArgument<T>(T initial) : RefArgument
{
    private T _value = initial;

    public ref T Value => ref _value;

    public override object? Boxed => Values.Box(_value);
}

/// <summary>For a type parameter that allows ref structs, which no class can have a field of.</summary>
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Arrays of rank 1 are made for any type in use.")]
internal sealed class UntypedVariable(Type type) : RefArgument
{
    public Array Storage { get; } = Array.CreateInstance(type, 1);

    public override object? Boxed => Storage.GetValue(0) is var value && value is AnyType any ? any.Value : value;
}
