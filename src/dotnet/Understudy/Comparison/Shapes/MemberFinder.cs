using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>Lists the members of a type: base types first, then in the order of their declaration.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = HiddenFields.Safeguard)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = HiddenFields.Safeguard)]
internal static class MemberFinder
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>All stored state. An exception's stack trace and an event's subscribers are not state.</summary>
    public static Member[] Stored(Type type)
    {
        if (type.IsAssignableTo(typeof(ITuple)) && ShapeBuilder.IsFramework(type))
        {
            return TupleItems(type);
        }

        var properties = Properties(type).ToList();
        return
        [
            .. Lineage(type).SelectMany(level => FrameworkMembers.InPlaceOf(level)
                ?? level.GetFields(Declared)
                    .Select(field => Describe(field, properties))
                    .Where(member => !IsPlumbing(member.Field!) && !IsCachedHash(member, type))),
        ];
    }

    public static Member[] Public(Type type, Member[] stored)
    {
        // A body is what its content is for, although only methods give it.
        if (ShapeBuilder.Descends(type, "System.Net.Http.HttpContent"))
        {
            return stored;
        }

        // A property that trimming took from view is still found by its field.
        var getters = Properties(type)
            .Where(property => FrameworkMembers.InPlaceOf(property.DeclaringType!) is null)
            .Where(property => !Array.Exists(stored, member => member.Field is null && member.Name == property.Name))
            .Where(property => !(type.IsValueType && property.PropertyType == type))
            .Select(Getter)
            .ToList();

        return
        [
            .. stored
                .Where(member => member.IsExposed)
                .Select(member => getters.Find(getter => getter.Name == member.Name) ?? member)
                .Concat(getters)
                .Distinct(),
        ];
    }

    public static IEnumerable<FieldInfo> Fields(Type type) =>
        Lineage(type).SelectMany(level => level.GetFields(Declared));

    public static IEnumerable<Type> Lineage(Type type) =>
        type.BaseType is { } parent ? Lineage(parent).Append(type) : [type];

    /// <summary>
    /// Undoes the compiler's names: <c>&lt;Name&gt;k__BackingField</c>, <c>&lt;name&gt;P</c> and the like.
    /// </summary>
    public static string SourceName(FieldInfo field) =>
        field.Name.StartsWith('<') && field.Name.LastIndexOf('>') is > 1 and var end ? field.Name[1..end] : field.Name;

    /// <summary>A getter that may well throw for equal values, as the first element of none does.</summary>
    public static Member TolerantGetter(PropertyInfo property) => new(property.Name, owner =>
    {
        try
        {
            return property.GetValue(owner);
        }
        catch (TargetInvocationException exception) when (exception.InnerException is { } thrown)
        {
            return $"<throws {TypeNames.Of(thrown.GetType())}>";
        }
    })
    {
        IsComputed = true,
    };

    /// <summary>The public properties that can be read.</summary>
    public static IEnumerable<PropertyInfo> Properties(Type type) =>
        Lineage(type)
            .SelectMany(level => level.GetProperties(Declared))
            .Where(property => property.GetMethod is { IsPublic: true }
                && property.GetIndexParameters().Length == 0
                && !property.PropertyType.IsByRefLike)
            .GroupBy(property => property.Name, (_, overrides) => overrides.Last());

    private static bool IsPlumbing(FieldInfo field) =>
        field.FieldType.IsAssignableTo(typeof(Delegate))
            ? field.DeclaringType!.GetEvent(field.Name, Declared) is not null
            : field.FieldType.FullName == "System.Threading.Lock" || EntityProxies.IsLoader(field.FieldType);

    /// <summary>Entities and value objects often remember their hash code once it was asked for.</summary>
    private static bool IsCachedHash(Member member, Type owner) =>
        member is { IsExposed: false, Field: { IsInitOnly: false, FieldType: var held } }
        && (held == typeof(int) || held == typeof(int?))
        && member.Name.Contains("HashCode", StringComparison.OrdinalIgnoreCase)
        && HandWrittenEquality.HasHash(owner);

    private static Member Getter(PropertyInfo property) => new(property.Name, property.GetValue)
    {
        IsComputed = !property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false),
    };

    private static Member Describe(FieldInfo field, List<PropertyInfo> publicProperties)
    {
        if (field.IsPublic)
        {
            return new(field.Name, field, isExposed: true);
        }

        var name = SourceName(field);
        var bare = (name.StartsWith("m_", StringComparison.Ordinal) ? name[2..] : name).Trim('_', '@');

        var property = publicProperties.Find(candidate => candidate.Name == name)
            ?? publicProperties.Find(candidate => candidate.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
        var trimmed = name != field.Name && !field.Name.EndsWith(">P", StringComparison.Ordinal)
            && field.DeclaringType!.GetProperties(Declared)
                .All(candidate => candidate.Name != name || candidate.GetMethod is null);

        return new(property?.Name ?? name, field, isExposed: property is not null || trimmed)
        {
            Filler = !field.IsInitOnly && property is not null && Getter(property) is { IsComputed: true } getter
                ? getter
                : null,
            Navigation = property?.GetMethod is { IsVirtual: true, IsFinal: false }
                && !ShapeBuilder.IsSimple(field.FieldType)
                    ? Getter(property)
                    : null,
        };
    }

    private static Member[] TupleItems(Type type) =>
    [
        .. Enumerable.Range(0, TupleLength(type))
            .Select(index => new Member($"Item{index + 1}", owner => ((ITuple)owner)[index])),
    ];

    private static int TupleLength(Type type) =>
        type.GenericTypeArguments is { Length: 8 } items ? 7 + TupleLength(items[7]) : type.GenericTypeArguments.Length;
}
