using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Finds the arguments from which the compiler infers a generic method's type arguments.</summary>
internal static class InferenceReader
{
    public static EquatableArray<TypeInference> Read(IMethodSymbol method)
    {
        if (!method.IsGenericMethod)
        {
            return default;
        }

        var inferences = (
            from type in method.TypeParameters
            from parameter in method.Parameters
            where !IsWrittenBack(parameter) && Mentions(parameter.Type, type)
            select new TypeInference(
                type.Ordinal, parameter.Ordinal, IsSame(parameter.Type, type), ShapesAnswer(method, type))).ToList();

        // C# infers all of them or none.
        return method.TypeParameters.All(type => inferences.Exists(found => found.TypeParameter == type.Ordinal))
            ? inferences.ToEquatableArray()
            : default;
    }

    private static bool ShapesAnswer(IMethodSymbol method, ITypeSymbol type)
    {
        var result = method.ReturnType is INamedTypeSymbol { TypeArguments: [var awaited] } task
            && ValueReader.TaskKind(task) is not null
                ? awaited
                : method.ReturnType;

        return (Mentions(result, type) && !IsSame(result, type))
            || method.Parameters.Any(parameter => IsWrittenBack(parameter) && Mentions(parameter.Type, type));
    }

    private static bool IsWrittenBack(IParameterSymbol parameter) => parameter.RefKind is RefKind.Ref or RefKind.Out;

    private static bool Mentions(ITypeSymbol whole, ITypeSymbol part) =>
        whole.Constituents().Any(each => IsSame(each, part));

    private static bool IsSame(ITypeSymbol one, ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(one, other);
}
