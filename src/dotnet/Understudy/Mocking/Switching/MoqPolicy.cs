using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Understudy.Mocking;

[RequiresDynamicCode(NeedsReflection)]
[RequiresUnreferencedCode(NeedsReflection)]
internal sealed class MoqPolicy : PortedPolicy
{
    public override bool RemembersIndexers => false;

    public override bool CountsSubscriptions => true;

    public override bool ResetsEverything => true;

    // What a predicate throws leaves the call.
    public override bool Matches(ArgumentMatcher matcher, object? value, bool ifUndecided)
    {
        try
        {
            return matcher.Matches(value);
        }
        catch (PredicateException failed)
        {
            ExceptionDispatchInfo.Throw(failed.Thrown);
            throw;
        }
    }

    public override bool Covers(Type mocked, MockMember wanted, int index, Type actual) =>
        wanted.TypeArguments[index].IsAssignableFrom(actual);

    protected override object? DefaultOf(Type type, Func<Type, object?> child) =>
        type == typeof(IEnumerable) ? Array.Empty<object>()
        : type == typeof(IQueryable) ? Empty(typeof(IQueryable<object>))
        : ElementOf(type, typeof(IEnumerable<>)) is { } element ? Array.CreateInstance(element, 0)
        : type.IsValueType && type.IsAssignableTo(typeof(ITuple))
            ? Activator.CreateInstance(type, Array.ConvertAll(type.GenericTypeArguments, item => DefaultOf(item, child)))
            : Empty(type) ?? Completed(type, child);
}
