using System.Collections;
using System.Collections.Immutable;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;

namespace Understudy;

/// <summary>Reads any collection as a list, and any dictionary as keys and values. The user's code may throw.</summary>
internal static class Elements
{
    /// <summary>A lazy sequence that goes on for longer is taken to be endless.</summary>
    private const int LongestLazySequence = 10_000_000;

    public static IList Of(object collection) => collection switch
    {
        Array array when array.Rank == 1 && array.GetLowerBound(0) == 0 => array,
        IList list when ShapeBuilder.Is(list.GetType(), typeof(List<>)) => list,
        IEnumerable => Copy(Stream(collection), bounded: collection is not ICollection),
        _ => WrapperModel.BufferElements(collection),
    };

    /// <summary>The elements one by one, for a reader that needs only the first few.</summary>
    public static IEnumerable Stream(object collection) => collection as IEnumerable ?? Of(collection);

    /// <summary>Whether it is a struct collection that was never set, and so has no elements to ask for.</summary>
    public static bool IsUnset(object collection) =>
        collection is ValueType
        && (ShapeBuilder.Is(collection.GetType(), typeof(ImmutableArray<>))
            || ShapeBuilder.Is(collection.GetType(), typeof(ArraySegment<>)))
        && !CanEnumerate((IEnumerable)collection);

    public static (IList Keys, IList Values) OfDictionary(object dictionary)
    {
        if (dictionary is IDictionary untyped)
        {
            var keys = new object?[untyped.Count];
            var values = new object?[keys.Length];
            var entries = untyped.GetEnumerator();
            var count = 0;

            for (; entries.MoveNext(); count++)
            {
                if (count == keys.Length)
                {
                    Array.Resize(ref keys, (count * 2) + 1);
                    Array.Resize(ref values, keys.Length);
                }

                (keys[count], values[count]) = (entries.Key, entries.Value);
            }

            (entries as IDisposable)?.Dispose();
            return count == keys.Length ? (keys, values) : (keys[..count], values[..count]);
        }

        if (dictionary is NameValueCollection names)
        {
            return (names.AllKeys, Array.ConvertAll(names.AllKeys, names.GetValues));
        }

        if (Shape.Of(dictionary.GetType()).IsHeaders)
        {
            HeadersModel.Complete(dictionary);
        }

        var pairs = Pairs(dictionary);
        return (pairs.ConvertAll(pair => Part(pair, "Key")), pairs.ConvertAll(pair => Part(pair, "Value")));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A missing method is reported.")]
    private static List<object> Pairs(object dictionary)
    {
        var items = ((IEnumerable)dictionary).Cast<object>().ToList();
        if (items.TrueForAll(item => ShapeBuilder.Is(item.GetType(), typeof(KeyValuePair<,>))))
        {
            return items;
        }

        // Some dictionaries give their pairs only through the generic interface.
        var contract = dictionary.GetType().GetInterfaces().First(candidate =>
            ShapeBuilder.Is(candidate, typeof(IEnumerable<>))
            && ShapeBuilder.Is(candidate.GenericTypeArguments[0], typeof(KeyValuePair<,>)));
        var start = contract.GetMethod(nameof(IEnumerable.GetEnumerator))!;
        var current = start.ReturnType.GetProperty(nameof(IEnumerator.Current))!;
        var pairs = (IEnumerator)start.Invoke(dictionary, null)!;

        items.Clear();
        while (pairs.MoveNext())
        {
            items.Add(current.GetValue(pairs)!);
        }

        return items;
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept by the DynamicDependency.")]
    private static object? Part(object pair, string name) => pair.GetType().GetProperty(name)!.GetValue(pair);

    private static bool CanEnumerate(IEnumerable collection)
    {
        try
        {
            collection.GetEnumerator();
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private static List<object?> Copy(IEnumerable source, bool bounded)
    {
        var items = new List<object?>();
        foreach (var item in source)
        {
            if (bounded && items.Count == LongestLazySequence)
            {
                throw new InvalidOperationException("The sequence seems endless. Take a part of it.");
            }

            items.Add(item);
        }

        return items;
    }
}
