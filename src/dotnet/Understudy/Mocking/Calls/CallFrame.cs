using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Understudy.Mocking;

/// <summary>The arguments of one call. Disposing it ends the access to its ref structs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CallFrame : IDisposable
{
    private readonly object?[] _slots;
    private readonly int _start;

    internal CallFrame(object?[] slots, int start, int count) => (_slots, _start, Count) = (slots, start, count);

    internal int Count { get; }

    internal object? this[int index] =>
        _slots[_start + index] is var slot && slot is RefArgument variable ? variable.Boxed : slot;

    /// <summary>A frame over the array itself.</summary>
    public static CallFrame Of(object?[] arguments) => new(arguments, 0, arguments.Length);

    /// <summary>Boxes a value, or if it is a ref struct, refers to the variable until the frame is disposed.</summary>
    public static object? Lend<T>(scoped ref readonly T variable)
        where T : allows ref struct =>
        typeof(T).IsByRefLike ? new RefStructArgument<T>(in variable) : Values.Box(variable);

    /// <summary>For .NET 8, where a span cannot be a type argument: callbacks get an array in its place.</summary>
    public static object LendCopy<T>(Span<T> span) => new LentCopy(span.ToArray());

    /// <summary>Gives the caller what callbacks wrote to the array of <see cref="LendCopy{T}"/>.</summary>
    public void CopyBack<T>(int index, Span<T> span)
    {
        var lent = (LentCopy)this[index]!;
        ((T[])lent.Content).CopyTo(span);
    }

    /// <summary>Reads an argument.</summary>
    public T Get<T>(int index)
        where T : allows ref struct => Values.Unbox<T>(this[index]);

    /// <summary>A variable for a callback's ref or out parameter, which the argument is read from afterwards.</summary>
    public ref T Ref<T>(int index)
    {
        var variable = new RefArgument<T>(Get<T>(index));
        _slots[_start + index] = variable;

        return ref variable.Value;
    }

    /// <summary>Like <see cref="Ref{T}"/>, for a type that is or may be a ref struct.</summary>
    public ref T RefToAny<T>(int index)
        where T : allows ref struct
    {
        if (this[index] is RefStructArgument<T> argument)
        {
            return ref argument.Variable;
        }

        var holder = new UntypedVariable(typeof(T));
        ref var variable = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(holder.Storage));
        variable = Get<T>(index);
        _slots[_start + index] = holder;

        return ref variable!;
    }

    /// <summary>Writes a ref or out argument.</summary>
    internal void Set<T>(int index, T value)
        where T : allows ref struct
    {
        if (this[index] is RefStructArgument<T> argument)
        {
            argument.Variable = value;
        }
        else
        {
            _slots[_start + index] = Values.Box(value);
        }
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        for (var i = 0; i < Count; i++)
        {
            (this[i] as RefStructArgument)?.End();
        }
    }

    /// <summary>The arguments as they are now, with each span copied.</summary>
    internal object?[] Keep()
    {
        var kept = new object?[Count];
        for (var i = 0; i < kept.Length; i++)
        {
            kept[i] = this[i] is RefStructArgument { Copy: { } copy } ? copy : this[i];
        }

        return kept;
    }

    /// <summary>The call's own token, which ends its delays.</summary>
    internal CancellationToken Cancellation()
    {
        for (var i = 0; i < Count; i++)
        {
            if (this[i] is CancellationToken { CanBeCanceled: true } token)
            {
                return token;
            }
        }

        return default;
    }
}
