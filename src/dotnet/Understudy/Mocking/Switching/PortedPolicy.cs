using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Mocking;

/// <summary>Where a mock behaves as another library's would, so that a ported test keeps its verdict.</summary>
internal abstract class PortedPolicy : MockPolicy
{
    public const string NeedsReflection = "Another library's default results are made by reflection.";

    public sealed override bool CountsOtherOverloads => false;

    public sealed override bool AnswersDirectly => true;

    public sealed override bool WidensInferredTypes => false;

    public sealed override bool ReplaysIterators => false;

    public sealed override MockPolicy ByEquals() => this;

    public sealed override ArgumentMatcher[] Adapt(ArgumentMatcher[] matchers, Type mocked, MockMember member) =>
        [.. matchers.Select((matcher, index) => Adapt(matcher, mocked, member, index))];

    public sealed override bool IsPlumbing(MockMember member) => member.IsSubscription;

    public sealed override bool Allows(MockMember member, MockMode mode) => mode != MockMode.Strict;

    public sealed override object? DefaultResult(MockCore core, MockCall call, Type type) => DefaultOf(
        type,
        wanted => wanted != type
            ? null
            : core.Children.For(call, type) ?? (type.IsInterface ? call.Member.Empty?.Invoke() : null));

    /// <summary>The library's default for a type. Null stands for the type's own.</summary>
    /// <param name="type">The type.</param>
    /// <param name="child">Makes the mock for a type, where the mode has such.</param>
    protected abstract object? DefaultOf(Type type, Func<Type, object?> child);

    /// <summary>The matcher that the library would use for one argument.</summary>
    protected virtual ArgumentMatcher Adapt(ArgumentMatcher matcher, Type mocked, MockMember member, int index) =>
        matcher.ByEquals();

    /// <summary>An empty array or query, or null for any other type.</summary>
    [RequiresDynamicCode(NeedsReflection)]
    [RequiresUnreferencedCode(NeedsReflection)]
    protected static object? Empty(Type type) =>
        type.IsArray ? Array.CreateInstance(type.GetElementType()!, new int[type.GetArrayRank()])
        : ElementOf(type, typeof(IQueryable<>)) is { } element
            ? ((IEnumerable)Array.CreateInstance(element, 0)).AsQueryable()
            : null;

    /// <summary>A completed task that holds a default result, or null for any other type.</summary>
    [RequiresDynamicCode(NeedsReflection)]
    [RequiresUnreferencedCode(NeedsReflection)]
    protected object? Completed(Type type, Func<Type, object?> child) =>
        type == typeof(Task) ? Task.CompletedTask
        : ElementOf(type, typeof(Task<>)) is { } result
            ? typeof(Task).GetMethod(nameof(Task.FromResult))!.MakeGenericMethod(result)
                .Invoke(null, [DefaultOf(result, child)])
            : null;

    protected static Type? ElementOf(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition ? type.GenericTypeArguments[0] : null;
}
