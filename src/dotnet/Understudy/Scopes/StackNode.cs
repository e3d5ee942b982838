using System.Diagnostics.CodeAnalysis;

namespace Understudy;

/// <summary>A lock-free stack that can be read while it grows. It keeps an unused scope down to one object.</summary>
internal sealed class StackNode<T>(T value)
{
    public T Value { get; } = value;

    public StackNode<T>? Older { get; private set; }

    public static void Push(ref StackNode<T>? newest, T value)
    {
        var node = new StackNode<T>(value);
        do
        {
            node.Older = Volatile.Read(ref newest);
        }
        while (Interlocked.CompareExchange(ref newest, node, node.Older) != node.Older);
    }

    public static bool TryPop(ref StackNode<T>? newest, [MaybeNullWhen(false)] out T value)
    {
        while (Volatile.Read(ref newest) is { } node)
        {
            if (Interlocked.CompareExchange(ref newest, node.Older, node) == node)
            {
                value = node.Value;
                return true;
            }
        }

        value = default;
        return false;
    }

    public List<T> OldestFirst()
    {
        var values = new List<T>();
        for (var node = this; node is not null; node = node.Older)
        {
            values.Add(node.Value);
        }

        values.Reverse();
        return values;
    }
}
