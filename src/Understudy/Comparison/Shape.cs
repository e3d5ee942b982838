using System.Collections.Concurrent;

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

    public Type Type { get; } = type;

    public ShapeKind Kind { get; } = kind;

    public bool IsCollection => Kind >= ShapeKind.Sequence;

    /// <summary>The stored state. For a collection, what it exposes besides its elements.</summary>
    public Member[] Members { get; init; } = [];

    /// <summary>Those of <see cref="Members"/> that are not of a simple type.</summary>
    public Member[] CompositeMembers => field ??= [.. Members.Where(member => !member.IsSimple)];

    /// <summary>Public fields and properties, computed ones included.</summary>
    public Member[] PublicMembers => field ??= IsCollection ? Members : MemberFinder.Public(Type, Members);

    /// <summary>The type's hand-written equality, if it has one.</summary>
    public Func<object, object, bool>? OwnEquals { get; init; }

    /// <summary>Whether GetHashCode was written to go with <see cref="OwnEquals"/>.</summary>
    public bool HasOwnHash { get; init; }

    /// <summary>For a wrapper, gets the value that it stands for.</summary>
    public Func<object, object?>? Unwrap { get; init; }

    /// <summary>Whether it wraps JSON. Nodes, elements and documents all compare with each other.</summary>
    public bool IsJson { get; init; }

    /// <summary>Whether trimming may have taken fields from reflection's view.</summary>
    public bool MayHideFields { get; init; }

    /// <summary>Whether some instance is a placeholder. It spares all other types the look-up.</summary>
    public bool HasPlaceholders { get; set; }

    public static Shape Of(Type type) => Cache.GetOrAdd(type, ShapeBuilder.Build);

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
