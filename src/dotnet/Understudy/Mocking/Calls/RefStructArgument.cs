using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>Stands for a ref struct argument, which cannot be boxed, while its call lasts.</summary>
internal abstract class RefStructArgument
{
    private const int Nobody = -1;

    private int _thread = Environment.CurrentManagedThreadId;

    /// <summary>For a span, its content at the start of the call.</summary>
    public object? Copy { get; protected init; }

    /// <summary>Only the calling thread can know that the variable is still on its stack.</summary>
    public bool IsOpen => _thread == Environment.CurrentManagedThreadId;

    public void End() => _thread = Nobody;
}

/// <inheritdoc/>
/// <remarks>A ref struct lives on the stack, where nothing moves, so its address holds until the call returns.</remarks>
internal sealed unsafe class RefStructArgument<T> : RefStructArgument
    where T : allows ref struct
{
    private readonly void* _address;

    public RefStructArgument(scoped ref readonly T variable)
    {
        _address = Unsafe.AsPointer(ref Unsafe.AsRef(in variable));
        Copy = Spans.Codec<T>().ToArray?.Invoke(variable);
    }

    public ref T Variable => ref Unsafe.AsRef<T>(IsOpen ? _address : throw Gone());

    public T Value => IsOpen || Copy is null ? Variable : Values.Unbox<T>(Copy);

    public override string ToString() => $"<{TypeNames.Of(typeof(T))}>";

    private static UnderstudyException Gone() => new(
        $"A {TypeNames.Of(typeof(T))} is a ref struct, and is gone once its call returns. "
        + "Look at it during the call: match it in When or Expect, or read it in Does.");
}

/// <summary>Stands for a span on .NET 8, where callbacks write to an array that is then copied back.</summary>
internal sealed class LentCopy : RefStructArgument
{
    public LentCopy(Array content) => (Content, Copy) = (content, content.Clone());

    public Array Content { get; }

    public override string ToString() => ValuePrinter.Print(Content);
}
