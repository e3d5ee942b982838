using System.Diagnostics.CodeAnalysis;
using System.Net.Http.Headers;

namespace Understudy;

/// <summary>Asks a collection itself whether it has something, since its comparer may ignore case.</summary>
internal static class OwnLookup
{
    public static bool SetHas<T>(IEnumerable<T> collection, T item) => item is not null && collection switch
    {
        IReadOnlySet<T> set => set.Contains(item),
        ISet<T> set => set.Contains(item),
        _ => false,
    };

    public static bool HasKey<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? pairs, TKey key, out object? value)
    {
        value = null;
        if (pairs is null || key is null)
        {
            return false;
        }

        TValue? typed = default;
        IEnumerable<string>? texts = null;
        var found = pairs switch
        {
            IReadOnlyDictionary<TKey, TValue> dictionary => dictionary.TryGetValue(key, out typed),
            IDictionary<TKey, TValue> dictionary => dictionary.TryGetValue(key, out typed),
            HttpHeaders headers when key is string name => headers.TryGetValues(name, out texts),
            _ => TryGetValue(pairs, key, out typed),
        };

        value = texts ?? (object?)typed;
        return found;
    }

    /// <summary>ASP.NET Core's query, form and cookie collections have the method, but not the interface.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without it, the keys are compared.")]
    private static bool TryGetValue<TKey, TValue>(object collection, TKey key, out TValue? value)
    {
        object?[] arguments = [key, null];
        Type[] signature = [typeof(TKey), typeof(TValue).MakeByRefType()];
        var found = collection.GetType().GetMethod(nameof(TryGetValue), signature)?.Invoke(collection, arguments) is true;

        value = found ? (TValue?)arguments[1] : default;
        return found;
    }
}
