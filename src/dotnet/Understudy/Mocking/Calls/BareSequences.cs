using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Understudy.Mocking;

/// <summary>
/// The classes that can only be enumerated, like a hand-written iterator. One may be good for a single reading, and
/// nothing is lost if another sequence of its elements takes its place.
/// </summary>
internal static class BareSequences
{
    private static readonly ConcurrentDictionary<Type, bool> Known = new();

    private static readonly Type[] Interfaces =
        [typeof(IEnumerable), typeof(IEnumerable<>), typeof(IEnumerator), typeof(IEnumerator<>), typeof(IDisposable)];

    public static bool Include(Type type) => Known.GetOrAdd(type, IsBare);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "What was trimmed is used by nobody.")]
    private static bool IsBare(Type type) =>
        type.IsClass
        && type.GetInterfaces().All(
            static each => Interfaces.Contains(each.IsGenericType ? each.GetGenericTypeDefinition() : each))
        && type.GetMembers(BindingFlags.Public | BindingFlags.Instance).All(static member =>
            member.DeclaringType == typeof(object)
            || member.Name is ".ctor" or "GetEnumerator" or "MoveNext" or "Current" or "get_Current" or "Reset"
                or "Dispose");
}
