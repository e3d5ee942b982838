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
