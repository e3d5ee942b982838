using System.Collections;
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
        typeof(Guid), typeof(Rune), typeof(CancellationToken), typeof(DocumentNumber), typeof(ExpressionCode),
    ];

    private static readonly Type[] LiveTypes =
    [
        typeof(Task), typeof(MarshalByRefObject), typeof(CriticalFinalizerObject), typeof(CancellationTokenSource),
        typeof(SemaphoreSlim), typeof(MemberInfo), typeof(Assembly), typeof(Module), typeof(Delegate),
        typeof(IServiceProvider), typeof(HttpMessageInvoker), typeof(HttpMessageHandler), typeof(WeakReference),
#if NET9_0_OR_GREATER
        typeof(Lock),
#endif
    ];

    public static bool IsSimple(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type.IsPrimitive || type.IsEnum || SimpleTypes.Contains(type);
    }

    public static bool IsFramework(Type type) =>
        type.Namespace is { } name && (name == "System" || name.StartsWith("System.", StringComparison.Ordinal));

    public static bool IsAsyncSequence(Type type) => Implements(type, typeof(IAsyncEnumerable<>));

    public static Shape Build(Type type)
    {
        if (IsSimple(type))
        {
            return new(type, ShapeKind.Simple);
        }

        if (type.IsAssignableTo(typeof(IOpaque)) || type.IsAssignableTo(typeof(IValuePattern)))
        {
            return new(type, ShapeKind.Identity);
        }

        if (EntityProxies.EntityOf(type) is { } entity)
        {
            return Shape.Of(entity);
        }

        if (Wrapper(type) is { } wrapper)
        {
            return wrapper;
        }

        if (FrameworkMembers.IsParameter(type))
        {
            var settings = FrameworkMembers.OfParameter(type);
            return new(type, ShapeKind.Object) { Members = settings, PublicMembers = settings };
        }

        if (IsLive(type))
        {
            return new(type, ShapeKind.Identity);
        }

        return type.IsAssignableTo(typeof(IEnumerable)) || WrapperModel.IsBuffer(type)
            ? CollectionShapes.Build(type)
            : Object(type);
    }

    private static Shape? Wrapper(Type type)
    {
        if (JsonModel.Reads(type))
        {
            return new(type, ShapeKind.Wrapper) { Unwrap = JsonModel.From, Family = typeof(JsonModel) };
        }

        if (ExpressionModel.Reads(type))
        {
            return new(type, ShapeKind.Wrapper)
            {
                Unwrap = ExpressionModel.From,
                Describe = ExpressionModel.Describe,
                Family = typeof(ExpressionModel),
            };
        }

        return WrapperModel.For(type) is { } unwrap ? new(type, ShapeKind.Wrapper) { Unwrap = unwrap } : null;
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

    /// <summary>By name, so that a library is loaded only by those who use it.</summary>
    public static bool Descends(Type type, string name) =>
        MemberFinder.Lineage(type).Any(level => level.FullName == name);

    public static bool Implements(Type type, Type definition) =>
        type.GetInterfaces().Any(candidate => Is(candidate, definition));

    public static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;
}
