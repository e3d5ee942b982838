using System.Diagnostics.CodeAnalysis;

namespace Understudy;

/// <summary>A lock-free stack that can be read while it grows. It keeps an unused scope down to one object.</summary>
internal sealed class Link<T>(T value)
{
    public T Value { get; } = value;

    public Link<T>? Older { get; private set; }

    public static void Push(ref Link<T>? newest, T value)
    {
        var link = new Link<T>(value);
        do
        {
            link.Older = Volatile.Read(ref newest);
        }
        while (Interlocked.CompareExchange(ref newest, link, link.Older) != link.Older);
    }

    public static bool TryPop(ref Link<T>? newest, [MaybeNullWhen(false)] out T value)
    {
        while (Volatile.Read(ref newest) is { } link)
        {
            if (Interlocked.CompareExchange(ref newest, link.Older, link) == link)
            {
                value = link.Value;
                return true;
            }
        }

        value = default;
        return false;
    }

    public List<T> OldestFirst()
    {
        var values = new List<T>();
        for (var link = this; link is not null; link = link.Older)
        {
            values.Add(link.Value);
        }

        values.Reverse();
        return values;
    }
}
