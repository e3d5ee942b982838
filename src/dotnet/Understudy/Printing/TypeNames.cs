namespace Understudy;

/// <summary>Names types as C# source does.</summary>
internal static class TypeNames
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(byte)] = "byte",
        [typeof(sbyte)] = "sbyte",
        [typeof(char)] = "char",
        [typeof(short)] = "short",
        [typeof(ushort)] = "ushort",
        [typeof(int)] = "int",
        [typeof(uint)] = "uint",
        [typeof(long)] = "long",
        [typeof(ulong)] = "ulong",
        [typeof(nint)] = "nint",
        [typeof(nuint)] = "nuint",
        [typeof(float)] = "float",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
        [typeof(string)] = "string",
        [typeof(object)] = "object",
        [typeof(void)] = "void",
    };

    /// <summary>The short name, such as <c>List&lt;int?&gt;</c>, or with namespaces and outer types.</summary>
    public static string Of(Type type, bool qualified = false)
    {
        if (Keywords.TryGetValue(type, out var keyword))
        {
            return keyword;
        }

        if (type.IsArray)
        {
            return $"{Of(type.GetElementType()!, qualified)}[{new string(',', type.GetArrayRank() - 1)}]";
        }

        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Of(underlying, qualified) + "?";
        }

        var arguments = string.Join(", ", type.GetGenericArguments().Select(argument => Of(argument, qualified)));
        if (type.Namespace == "System" && type.Name.StartsWith("ValueTuple`", StringComparison.Ordinal))
        {
            return $"({arguments})";
        }

        var name = IsAnonymous(type) ? "anonymous" : (qualified ? Prefix(type) : "") + Bare(type);
        return arguments.Length == 0 ? name : $"{name}<{arguments}>";
    }

    public static bool IsAnonymous(Type type) =>
        type.Name.StartsWith('<') && type.Name.Contains("AnonymousType", StringComparison.Ordinal);

    /// <summary>A file-local type is named <c>&lt;File&gt;F0123__Name</c>.</summary>
    public static bool IsFileLocal(Type type) =>
        type.Name.StartsWith('<') && type.Name.Contains(">F", StringComparison.Ordinal);

    private static string Bare(Type type) =>
        (IsFileLocal(type) ? type.Name[type.Name.IndexOf('>')..].Split("__", 2)[^1] : type.Name).Split('`')[0];

    private static string Prefix(Type type) =>
        type is { DeclaringType: { } outer, IsGenericParameter: false } ? $"{Prefix(outer)}{Bare(outer)}."
        : type.Namespace is null ? ""
        : type.Namespace + ".";
}
