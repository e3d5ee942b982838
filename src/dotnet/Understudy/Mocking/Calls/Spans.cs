namespace Understudy.Mocking;

/// <summary>Converts spans to arrays and back, in code that knows only the span's type and not its element's.</summary>
internal static class Spans
{
    static Spans()
    {
        Register<byte>();
        Register<char>();
    }

    public static void Register<TElement>()
    {
#if NET9_0_OR_GREATER
        Slot<Span<TElement>>.ToArray = static span => span.ToArray();
        Slot<Span<TElement>>.FromArray = static array => (TElement[])array;
        Slot<ReadOnlySpan<TElement>>.ToArray = static span => span.ToArray();
        Slot<ReadOnlySpan<TElement>>.FromArray = static array => (TElement[])array;
#endif
    }

    /// <summary>Both are null unless <typeparamref name="T"/> is a span of a registered element.</summary>
    public static (Func<T, object>? ToArray, Func<object, T>? FromArray) Codec<T>()
        where T : allows ref struct => (Slot<T>.ToArray, Slot<T>.FromArray);

    private static class Slot<T>
        where T : allows ref struct
    {
        public static Func<T, object>? ToArray { get; set; }

        public static Func<object, T>? FromArray { get; set; }
    }
}
