using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Mocking;

/// <summary>Where a mock behaves as another library's would, so that a ported test keeps its verdict.</summary>
internal abstract class Habits
{
    public const string NeedsReflection = "Another library's default results are made by reflection.";

    /// <summary>Whether what a predicate throws is thrown on, and is not just a mismatch.</summary>
    public abstract bool ThrowsFromPredicates { get; }

    /// <summary>Whether assigning to a property outranks its earlier stubs.</summary>
    public abstract bool AssignmentsOutrankStubs { get; }

    /// <summary>Whether indexers remember too, where properties do.</summary>
    public abstract bool RemembersIndexers { get; }

    /// <summary>Whether a setup or a check for one type argument also takes a call with another.</summary>
    public abstract bool Covers(Type wanted, Type actual);

    /// <summary>The result of a call that was given none. Null stands for the type's default.</summary>
    /// <param name="type">The result's type; for a task, what awaiting it gives.</param>
    /// <param name="child">Makes the mock for a type, where the mode has such.</param>
    public abstract object? DefaultOf(Type type, Func<Type, object?> child);

    /// <summary>The matcher that the library would use for an argument of a member of the mocked type.</summary>
    public virtual ArgumentMatcher Adapt(ArgumentMatcher matcher, Type mocked, MockMember member, int index) =>
        matcher.ByEquals();

    /// <summary>An empty array or query, or null for any other type.</summary>
    [RequiresDynamicCode(NeedsReflection)]
    [RequiresUnreferencedCode(NeedsReflection)]
    protected static object? Empty(Type type) =>
        type.IsArray ? Array.CreateInstance(type.GetElementType()!, new int[type.GetArrayRank()])
        : ElementOf(type, typeof(IQueryable<>)) is { } element
            ? ((IEnumerable)Array.CreateInstance(element, 0)).AsQueryable()
            : null;

    protected static Type? ElementOf(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition ? type.GenericTypeArguments[0] : null;
}
