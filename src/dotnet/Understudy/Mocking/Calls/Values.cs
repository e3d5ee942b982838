using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>Moves values into and out of <c>object</c>, in generic code that must also compile for ref structs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Values
{
    /// <summary>An async sequence without elements.</summary>
    public static IAsyncEnumerable<T> EmptyAsync<T>() => EmptyAsyncSequence<T>.Instance;

    /// <summary>A span becomes a copy in an array. Other ref structs cannot be boxed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static object? Box<T>(scoped T value)
        where T : allows ref struct
    {
        if (!typeof(T).IsValueType)
        {
            return Unsafe.As<T, object?>(ref value);
        }

        return typeof(T) == typeof(int) ? Boxes.Of(Unsafe.As<T, int>(ref value))
            : typeof(T) == typeof(bool) ? Boxes.Of(Unsafe.As<T, bool>(ref value))
            : BoxStruct(value);
    }

    /// <summary>Gives the default if the value is null or of another type, as under a wildcard it may be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Unbox<T>(object? boxed)
        where T : allows ref struct
    {
        if (!typeof(T).IsByRefLike && boxed is T value)
        {
            return value;
        }

        return Convert<T>(boxed);
    }

    /// <summary>Whether <see cref="Unbox{T}"/> keeps the value.</summary>
    internal static bool Fits<T>(object? boxed)
        where T : allows ref struct =>
        typeof(T).IsByRefLike ? boxed is RefStructArgument<T> or Array
        : boxed is T
            || (boxed is null && (!typeof(T).IsValueType || Nullable.GetUnderlyingType(typeof(T)) is not null))
            || Wildcards.IsMentionedBy(typeof(T))
            || Adapt(boxed, typeof(T)) is T;

    internal static string Print(object? boxed) =>
        boxed is RefStructArgument argument ? argument.ToString()! : ValuePrinter.Print(boxed);

    private static object? BoxStruct<T>(scoped T value)
        where T : allows ref struct
    {
        if (typeof(T) == typeof(AnyType))
        {
            return Unsafe.As<T, AnyType>(ref value).Value;
        }

#if NET9_0_OR_GREATER
        if (!typeof(T).IsByRefLike)
        {
            return RuntimeHelpers.Box(ref Unsafe.As<T, byte>(ref value), typeof(T).TypeHandle);
        }

        return Spans.Codec<T>().ToArray?.Invoke(value) ?? throw new UnderstudyException(
            $"A {TypeNames.Of(typeof(T))} is a ref struct, so a setup cannot keep it. "
            + "Match it with Arg.Where or Arg.Any, and return it from a function: Returns(() => ...).");
#else
        return value;
#endif
    }

    private static T Convert<T>(object? boxed)
        where T : allows ref struct
    {
        if (typeof(T) == typeof(AnyType))
        {
            var wrapped = new AnyType(boxed);
            return Unsafe.As<AnyType, T>(ref wrapped);
        }

        if (typeof(T) == typeof(Arg))
        {
            var matcher = new Arg(new EqualMatcher(boxed));
            return Unsafe.As<Arg, T>(ref matcher);
        }

        return boxed switch
        {
            RefStructArgument<T> argument => argument.Value,
            Array when Spans.Codec<T>().FromArray is { } toSpan => toSpan(boxed),
            _ => !typeof(T).IsByRefLike && Adapt(boxed, typeof(T)) is T adapted ? adapted : default!,
        };
    }

    /// <summary>Another form of a logged argument, which may have the type that is wanted.</summary>
    private static object? Adapt(object? boxed, Type wanted) => boxed switch
    {
        LentCopy span => span.Content,
        Delegate formatter => Wildcards.AdaptFormatter(formatter, wanted),
        KeptLogState or System.Collections.IEnumerator => OriginalArguments.Of(boxed),
        _ => null,
    };
}
