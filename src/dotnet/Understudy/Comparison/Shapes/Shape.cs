using System.Collections.Concurrent;
using System.Reflection;

namespace Understudy;

internal enum ShapeKind
{
    /// <summary>A number, string, date or the like: it has no parts.</summary>
    Simple,

    /// <summary>A live thing such as a task, a stream or a mock: it equals only itself.</summary>
    Identity,

    /// <summary>A wrapper that stands for another value, as a StringBuilder stands for its text.</summary>
    Wrapper,

    Object,
    Sequence,
    Set,
    Dictionary,
}

/// <summary>What the engine knows about one runtime type. Comparing, hashing and printing all follow it.</summary>
internal sealed class Shape(Type type, ShapeKind kind)
{
    private const int UsesBeforeCompiling = 50;

    private static readonly ConcurrentDictionary<Type, Shape> Cache = new();

    private Func<object, object, bool>? _simpleMembersEqual;
    private int _uses;
    private bool? _holdsTimes;
    private bool? _equalsMeansIdentity;

    public Type Type { get; } = type;

    public ShapeKind Kind { get; } = kind;

    public bool IsCollection => Kind >= ShapeKind.Sequence;

    /// <summary>The stored state. For a collection, what it exposes besides its elements.</summary>
    public Member[] Members { get; init; } = [];

    /// <summary>Those of <see cref="Members"/> that are not of a simple type.</summary>
    public Member[] CompositeMembers => field ??= [.. Members.Where(member => !member.IsSimple)];

    /// <summary>Public fields and properties, computed ones included.</summary>
    public Member[] PublicMembers
    {
        get => field ??= IsCollection ? Members : MemberFinder.Public(Type, Members);
        init;
    }

    /// <summary>For a framework class with its own Equals, what it shows that this may overlook.</summary>
    public Member[] Facts => field ??= FrameworkMembers.Facts(Type);

    /// <summary>The fields that can hold a placeholder or lead to other objects.</summary>
    public FieldInfo[] Links => field ??=
    [
        .. MemberFinder.Fields(Type)
            .Where(it => it.FieldType == typeof(string) || !ShapeBuilder.IsSimple(it.FieldType)),
    ];

    /// <summary>Whether a field is of a simple type whose Equals overlooks something.</summary>
    public bool HoldsTimes => _holdsTimes ??= Members.Any(member => member.Field?.FieldType is { } held
        && (Nullable.GetUnderlyingType(held) ?? held) is var bare
        && (bare == typeof(DateTime) || bare == typeof(DateTimeOffset)));

    public bool IsFrameworkClass { get; } = !type.IsValueType && ShapeBuilder.IsFramework(type);

    /// <summary>Whether it is a collection that has nothing to it but its elements.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Whether it is a collection that is also a record, whose type is a part of its value.</summary>
    public bool IsRecord { get; init; }

    /// <summary>Whether it is a dictionary of HTTP headers, whose names have no case.</summary>
    public bool IsHeaders { get; init; }

    /// <summary>Whether it is a set or a dictionary that promises an order.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>The type's hand-written equality, if it has one.</summary>
    public Func<object, object, bool>? OwnEquals { get; init; }

    /// <summary>Whether GetHashCode was written to go with <see cref="OwnEquals"/>.</summary>
    public bool HasOwnHash { get; init; }

    /// <summary>For a wrapper, gets the value that it stands for.</summary>
    public Func<object, object?>? Unwrap { get; init; }

    /// <summary>Wrappers of one family compare with each other, as JSON nodes, elements and documents do.</summary>
    public Type? Family { get; init; }

    /// <summary>For a wrapper, its text in a message, if that is not the text of the value it stands for.</summary>
    public Func<object, string>? Describe { get; init; }

    /// <summary>Whether trimming may have taken fields from reflection's view.</summary>
    public bool MayHideFields { get; init; }

    /// <summary>Whether some instance is a placeholder. It spares all other types the look-up.</summary>
    public bool HasPlaceholders { get; set; }

    /// <summary>The shape of a type. That of an entity's proxy is the entity's own.</summary>
    public static Shape Of(Type type) => Cache.GetOrAdd(type, ShapeBuilder.Build);

    public bool KeepsOrder(EqualityOptions options) => Kind == ShapeKind.Sequence || (IsOrdered && options.PastEquals);

    /// <summary>Whether <see cref="OwnEquals"/> was written only to hide the method, as an instance shows.</summary>
    public bool EqualsMeansIdentity(object instance) =>
        _equalsMeansIdentity ??= HandWrittenEquality.OnlyHides(Type, instance);

    /// <summary>
    /// True if all simple members are known to be equal, found without boxing them. The code for that is compiled
    /// only for types that are met often.
    /// </summary>
    public bool SimpleMembersMatch(object expected, object actual)
    {
        if (_simpleMembersEqual is null && ++_uses >= UsesBeforeCompiling)
        {
            _simpleMembersEqual = SimpleMemberCompiler.Compile(this);
        }

        return _simpleMembersEqual?.Invoke(expected, actual) == true;
    }
}
