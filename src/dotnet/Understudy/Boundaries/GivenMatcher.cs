using System.Text.RegularExpressions;
using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>A matcher that was passed as an object, with the type that it wants its values in, if it has one.</summary>
internal sealed record GivenMatcher(ArgumentMatcher Matcher, Type? ValueType)
{
    public static bool IsMatcherType(Type type) =>
        type.IsAssignableTo(typeof(IHasMatcher)) || type.IsAssignableTo(typeof(Regex));

    /// <summary>Null if it is a plain value.</summary>
    public static GivenMatcher? From(object? value) => value switch
    {
        Regex pattern => new(Arg.Regex(pattern).Matcher, typeof(string)),
        IHasMatcher given => new(given.Matcher, ValueTypeOf(value.GetType())),
        _ when Placeholder.Is(value) => new(SimpleMatcher.Any, null),
        _ => null,
    };

    public override string ToString() => Matcher.Describe();

    private static Type? ValueTypeOf(Type matcher) => MemberFinder.Lineage(matcher)
        .FirstOrDefault(static type => ShapeBuilder.Is(type, typeof(Arg<>)) || ShapeBuilder.Is(type, typeof(Matcher<>)))
        ?.GenericTypeArguments[0];
}
