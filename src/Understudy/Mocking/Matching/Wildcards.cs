namespace Understudy.Mocking;

/// <summary>Matches type arguments against ones that may contain <see cref="IAnyType"/>.</summary>
internal static class Wildcards
{
    public static bool IsMentionedBy(Type type) =>
        type.IsAssignableTo(typeof(IAnyType)) || Parts(type).Any(IsMentionedBy);

    public static bool Covers(Type wanted, Type actual) =>
        wanted == actual
        || wanted.IsAssignableTo(typeof(IAnyType))
        || (HaveSameOutline(wanted, actual) && Parts(wanted).Zip(Parts(actual), Covers).All(static covers => covers));

    private static bool HaveSameOutline(Type one, Type other) => one.IsArray
        ? other.IsArray && one.GetArrayRank() == other.GetArrayRank()
        : one.IsGenericType && other.IsGenericType && one.GetGenericTypeDefinition() == other.GetGenericTypeDefinition();

    private static Type[] Parts(Type type) => type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
}
