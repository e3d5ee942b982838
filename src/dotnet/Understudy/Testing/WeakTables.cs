using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Extends the tables that keep a value for as long as its key lives.</summary>
internal static class WeakTables
{
    /// <summary>Removes an entry and returns its value. Of several threads, one gets it.</summary>
    public static TValue? Take<
        TKey,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] TValue>(
        this ConditionalWeakTable<TKey, TValue> table,
        TKey key)
        where TKey : class
        where TValue : class =>
        table.TryGetValue(key, out var value) && table.Remove(key) ? value : null;
}
