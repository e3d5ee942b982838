using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ConstrainedExecution;
using System.Text;

namespace Understudy;

/// <summary>Decides how the values of a type are compared.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = HiddenFields.Safeguard)]
internal static class ShapeBuilder
{
    private static readonly HashSet<Type> SimpleTypes =
    [
        typeof(string), typeof(decimal), typeof(Half), typeof(Int128), typeof(UInt128), typeof(BigInteger),
        typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
        typeof(Guid), typeof(Rune), typeof(CancellationToken), typeof(DocumentNumber),
    ];

    private static readonly Type[] LiveTypes =
    [
        typeof(Task), typeof(MarshalByRefObject), typeof(CriticalFinalizerObject), typeof(CancellationTokenSource),
        typeof(SemaphoreSlim), typeof(Lock), typeof(MemberInfo), typeof(Assembly), typeof(Module), typeof(Delegate),
        typeof(IServiceProvider), typeof(HttpMessageInvoker), typeof(HttpMessageHandler), typeof(WeakReference),
    ];

    private static readonly string[] Bookkeeping = ["Count", "Length", "Capacity", "Comparer", "SyncRoot"];

    public static bool IsSimple(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type.IsPrimitive || type.IsEnum || SimpleTypes.Contains(type);
    }

    public static bool IsFramework(Type type) =>
        type.Namespace is { } name && (name == "System" || name.StartsWith("System.", StringComparison.Ordinal));

    public static Shape Build(Type type)
    {
        if (IsSimple(type))
        {
            return new(type, ShapeKind.Simple);
        }

        if (type.IsAssignableTo(typeof(IOpaque)))
        {
            return new(type, ShapeKind.Identity);
        }

        if (JsonModel.Reads(type))
        {
            return new(type, ShapeKind.Wrapper) { Unwrap = JsonModel.From, IsJson = true };
        }

        if (Wrappers.For(type) is { } unwrap)
        {
            return new(type, ShapeKind.Wrapper) { Unwrap = unwrap };
        }

        if (IsLive(type))
        {
            return new(type, ShapeKind.Identity);
        }

        return type.IsAssignableTo(typeof(IEnumerable)) || Wrappers.IsBuffer(type) ? Collection(type) : Object(type);
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(Exception))]
    private static Shape Object(Type type)
    {
        var members = MemberFinder.Stored(type);

        // With no fields at all, only the properties can tell two instances apart.
        var stateless = members.Length == 0 && !IsFramework(type);

        return new(type, ShapeKind.Object)
        {
            Members = stateless ? MemberFinder.Public(type, members) : members,
            OwnEquals = HandWrittenEquality.Find(type),
            HasOwnHash = HandWrittenEquality.HasHash(type),
            MayHideFields = HiddenFields.ArePossible && !(type.IsAssignableTo(typeof(ITuple)) && IsFramework(type)),
        };
    }

    private static Shape Collection(Type type)
    {
        if (IsPlainCollection(type))
        {
            var isGroup = Implements(type, typeof(IGrouping<,>));
            return new(type, CollectionKind(type))
            {
                Members = isGroup ? [new Member(nameof(IGrouping<,>.Key), GroupKey)] : [],
            };
        }

        return new(type, CollectionKind(type))
        {
            Members =
            [
                .. MemberFinder.Stored(type).Where(member => member.IsExposed
                    && !Bookkeeping.Contains(member.Name)
                    && member.Field?.DeclaringType is { } owner
                    && !IsPlainCollection(owner)),
            ],
            OwnEquals = HandWrittenEquality.Find(type),
            HasOwnHash = HandWrittenEquality.HasHash(type),
            MayHideFields = HiddenFields.ArePossible,
        };
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(IGrouping<,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept by the DynamicDependency.")]
    private static object? GroupKey(object group) =>
        group.GetType().GetInterfaces()
            .First(contract => Is(contract, typeof(IGrouping<,>)))
            .GetProperty(nameof(IGrouping<,>.Key))!
            .GetValue(group);

    /// <summary>Whether the elements are all that there is to a collection.</summary>
    private static bool IsPlainCollection(Type type) =>
        type.IsArray
        || type.Name.StartsWith('<')
        || type.Assembly == typeof(Shape).Assembly
        || Wrappers.IsBuffer(type)
        || type.Namespace is "System" or "System.Linq" or "System.Dynamic"
        || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;

    private static ShapeKind CollectionKind(Type type)
    {
        if (type.IsAssignableTo(typeof(IDictionary))
            || type.IsAssignableTo(typeof(NameValueCollection))
            || Implements(type, typeof(IDictionary<,>))
            || Implements(type, typeof(IReadOnlyDictionary<,>)))
        {
            return ShapeKind.Dictionary;
        }

        var unordered = Implements(type, typeof(ISet<>))
            || Implements(type, typeof(IReadOnlySet<>))
            || Is(type, typeof(Bag<>))
            || Is(type, typeof(ConcurrentBag<>))
            || Is(type, typeof(HashSet<>));

        return unordered ? ShapeKind.Set : ShapeKind.Sequence;
    }

    private static bool IsLive(Type type) =>
        type == typeof(object)
        || LiveTypes.Any(type.IsAssignableTo)
        || MemberFinder.Lineage(type).Any(IsMachinery);

    /// <summary>One of our own classes, other than those that are plain data.</summary>
    private static bool IsMachinery(Type type) =>
        type.Assembly == typeof(Shape).Assembly
        && type.IsClass
        && !type.IsAssignableTo(typeof(Exception))
        && !type.IsAssignableTo(typeof(IEnumerable))
        && !Implements(type, typeof(IEquatable<>));

    private static bool Implements(Type type, Type definition) =>
        type.GetInterfaces().Any(candidate => Is(candidate, definition));

    public static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;
}
