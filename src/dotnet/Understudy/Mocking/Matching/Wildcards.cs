namespace Understudy.Mocking;

/// <summary>Matches type arguments against ones that may contain <see cref="IAnyType"/>.</summary>
internal static class Wildcards
{
    public static bool IsMentionedBy(Type type) =>
        type.IsAssignableTo(typeof(IAnyType)) || Parts(type).Any(IsMentionedBy);

    /// <summary>Whether a part of it is a matcher, as in the type of <c>new { Id = Arg.Any&lt;int&gt;() }</c>.</summary>
    public static bool HoldsMatcher(Type type) =>
        Parts(type).Any(static part => part.IsAssignableTo(typeof(IHasMatcher)) || HoldsMatcher(part));

    public static bool Covers(Type wanted, Type actual) =>
        wanted == actual
        || wanted.IsAssignableTo(typeof(IAnyType))
        || (wanted.IsGenericType && wanted.GetGenericTypeDefinition() == typeof(Arg<>))
        || (HaveSameOutline(wanted, actual) && Parts(wanted).Zip(Parts(actual), Covers).All(static covers => covers));

    /// <summary>Lets a callback or a logged call use ILogger.Log's formatter on a state of a wider type.</summary>
    public static object? AdaptFormatter(Delegate formatter, Type wanted)
    {
        string? Format(object? state, Exception? exception) =>
            state is KeptLogState kept ? kept.ToString() : (string?)formatter.DynamicInvoke(state, exception);

        if (wanted == typeof(Func<object, Exception?, string?>))
        {
            return formatter.GetType().GenericTypeArguments is [_, var second, var result]
                && second == typeof(Exception) && result == typeof(string)
                    ? new Func<object, Exception?, string?>(Format)
                    : null;
        }

        if (wanted == typeof(Func<AnyType, Exception?, string?>))
        {
            return (AnyType state, Exception? exception) => Format(state.Value, exception);
        }

        return wanted == typeof(Func<Arg, Exception?, string?>)
            ? (Arg state, Exception? exception) => Format((state.Matcher as EqualMatcher)?.Expected, exception)
            : null;
    }

    private static bool HaveSameOutline(Type one, Type other) => one.IsArray
        ? other.IsArray && one.GetArrayRank() == other.GetArrayRank()
        : one.IsGenericType && other.IsGenericType && one.GetGenericTypeDefinition() == other.GetGenericTypeDefinition();

    private static Type[] Parts(Type type) => type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
}
