using Mono.Cecil;

namespace Understudy.Rewriter.Calls;

/// <summary>
/// Names a method's definition, as in <c>System.IO.File::Delete`0(System.String)System.Void</c>. The generator's
/// <c>SlotKey</c> writes the same text from symbols.
/// </summary>
internal static class MemberKey
{
    public static string Of(MethodReference method)
    {
        method = method.GetElementMethod();
        var parameters = string.Join(",", method.Parameters.Select(static parameter => Of(parameter.ParameterType)));

        return $"{method.DeclaringType.GetElementType().FullName}::{method.Name}`{method.GenericParameters.Count}"
            + $"({parameters}){Of(method.ReturnType)}";
    }

    /// <summary>The method's name in a key.</summary>
    public static string NameIn(string key)
    {
        var start = key.IndexOf("::", StringComparison.Ordinal) + 2;

        return key.Substring(start, key.IndexOf('`', start) - start);
    }

    private static string Of(TypeReference type) => type switch
    {
        GenericParameter parameter => (parameter.Type == GenericParameterType.Method ? "!!" : "!") + parameter.Position,
        GenericInstanceType generic =>
            $"{generic.ElementType.FullName}<{string.Join(",", generic.GenericArguments.Select(Of))}>",
        ArrayType array => $"{Of(array.ElementType)}[{new string(',', array.Rank - 1)}]",
        ByReferenceType reference => Of(reference.ElementType) + "&",
        PointerType pointer => Of(pointer.ElementType) + "*",
        FunctionPointerType => "method",
        IModifierType modified => Of(modified.ElementType),
        _ => type.FullName,
    };
}
