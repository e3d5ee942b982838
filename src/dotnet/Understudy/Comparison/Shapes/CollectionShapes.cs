using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Understudy;

/// <summary>Decides how the elements of a collection type are compared, and what counts besides them.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = HiddenFields.Safeguard)]
internal static class CollectionShapes
{
    private static readonly string[] Plumbing =
        ["Comparer", "SyncRoot", "IsSynchronized", "IsReadOnly", "IsFixedSize"];

    private static readonly string[] Sizes = ["Count", "Length", "Capacity"];

    private static readonly string[] OrderedByName =
    [
        "SortedSet", "SortedList", "SortedDictionary", "OrderedDictionary", "ImmutableSortedSet",
        "ImmutableSortedDictionary",
    ];

    public static Shape Build(Type type)
    {
        var isPlain = IsPlain(type);
        Member[] members = isPlain ? [] : OwnState(type);

        if (ShapeBuilder.Implements(type, typeof(IGrouping<,>))
            && !Array.Exists(members, member => member.Name == nameof(IGrouping<,>.Key)))
        {
            members = [new Member(nameof(IGrouping<,>.Key), GroupKey), .. members];
        }

        return new(type, KindOf(type))
        {
            Members = members,
            IsPlain = isPlain,
            IsRecord = !isPlain && HandWrittenEquality.IsRecord(type),
            IsHeaders = HeadersModel.Are(type) || HeadersModel.AreOfAServer(type),
            IsOrdered = MemberFinder.Lineage(type).Any(level =>
                ShapeBuilder.IsFramework(level) && OrderedByName.Contains(level.Name.Split('`')[0])),
            OwnEquals = isPlain ? null : HandWrittenEquality.Find(type),
            HasOwnHash = !isPlain && HandWrittenEquality.HasHash(type),
            MayHideFields = !isPlain && HiddenFields.ArePossible,
        };
    }

    /// <summary>Whether the elements are all that there is to a collection. A query is its rows.</summary>
    private static bool IsPlain(Type type) =>
        type.IsArray
        || (type.Name.StartsWith('<') && !TypeNames.IsFileLocal(type))
        || type.Assembly == typeof(Shape).Assembly
        || WrapperModel.IsBuffer(type)
        || type.IsAssignableTo(typeof(IQueryable))
        || HeadersModel.Are(type)
        || (type.Namespace is "System" or "System.Linq" or "System.Dynamic" && !type.IsAssignableTo(typeof(Exception)))
        || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;

    /// <summary>What the class exposes. Its other fields are mostly buffers and versions.</summary>
    private static Member[] OwnState(Type type)
    {
        var stored = MemberFinder.Stored(type)
            .Where(member => member.Field?.DeclaringType is not { } owner || !IsPlain(owner))
            .ToList();
        var hidden = stored.Where(member => !member.IsExposed && IsUsers(member.Field!)).ToList();

        var exposed = stored.Where(member =>
            member.IsExposed && (member.Field is null || IsUsers(member.Field) || !Sizes.Contains(member.Name)));
        var computed = MemberFinder.Properties(type)
            .Where(property => IsUsers(property) && stored.TrueForAll(member => member.Name != property.Name))
            .Where(property => MayShow(property, type, hidden.ConvertAll(member => member.Field!)))
            .Select(MemberFinder.TolerantGetter);

        // NativeAOT drops a getter that is always inlined, so what the constructor was given stands in for it.
        var given = hidden.Where(member => HiddenFields.ArePossible && member.IsSimple && IsGiven(member.Field!));

        return [.. exposed.Concat(computed).Concat(given).Where(member => !Plumbing.Contains(member.Name))];
    }

    private static bool IsUsers(MemberInfo member) => !ShapeBuilder.IsFramework(member.DeclaringType!);

    private static bool IsGiven(FieldInfo field) => field.IsInitOnly || field.Name.StartsWith('<');

    /// <summary>Whether a computed property may be the only window on a private field.</summary>
    private static bool MayShow(PropertyInfo property, Type collection, List<FieldInfo> hidden)
    {
        var shown = property.PropertyType;

        // A capacity is state if it was given, and history if it is the length of a buffer.
        if (property.Name == "Capacity")
        {
            return hidden.Exists(field => field.FieldType == shown && IsGiven(field));
        }

        // One that gives another such collection, as a reversed view does, could lead on without end.
        return ShapeBuilder.IsSimple(shown)
            ? hidden.Count > 0
            : (shown == typeof(object) || !shown.IsAssignableFrom(collection))
                && hidden.Exists(field => shown.IsAssignableFrom(field.FieldType));
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(IGrouping<,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept by the DynamicDependency.")]
    private static object? GroupKey(object group) =>
        group.GetType().GetInterfaces()
            .First(contract => ShapeBuilder.Is(contract, typeof(IGrouping<,>)))
            .GetProperty(nameof(IGrouping<,>.Key))!
            .GetValue(group);

    private static ShapeKind KindOf(Type type)
    {
        if (type.IsAssignableTo(typeof(IDictionary))
            || type.IsAssignableTo(typeof(NameValueCollection))
            || HeadersModel.Are(type)
            || ShapeBuilder.Implements(type, typeof(IDictionary<,>))
            || ShapeBuilder.Implements(type, typeof(IReadOnlyDictionary<,>)))
        {
            return ShapeKind.Dictionary;
        }

        var unordered = ShapeBuilder.Implements(type, typeof(ISet<>))
            || ShapeBuilder.Implements(type, typeof(IReadOnlySet<>))
            || ShapeBuilder.Is(type, typeof(UnorderedList<>))
            || ShapeBuilder.Is(type, typeof(ConcurrentBag<>))
            || ShapeBuilder.Is(type, typeof(HashSet<>));

        return unordered ? ShapeKind.Set : ShapeKind.Sequence;
    }
}
