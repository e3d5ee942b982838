using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit;

namespace Understudy.Generator.Specs;

/// <summary>
/// In a spec, the name <c>It</c> is the spec's own. This gives it the methods of whichever version of Moq's <c>It</c>
/// the project has. Moq knows a matcher by what the call does, so one that passes the call on is as good.
/// </summary>
internal static class MoqMatchers
{
    private static readonly SymbolDisplayFormat Types = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string? Emit(Compilation compilation)
    {
        if (compilation.GetTypeByMetadataName("Moq.It") is not { DeclaredAccessibility: Accessibility.Public } it)
        {
            return null;
        }

        // In the global namespace it needs no using. Test projects that see each other's internals each have their own.
        var project = string.Concat(compilation.Assembly.Name.Where(char.IsLetterOrDigit));
        var code = CodeWriter.ForGeneratedFile();
        code.Line();

        using (code.Block($"internal static class MoqMatchersInSpecsOf{project}"))
        {
            foreach (var method in it.GetMembers().OfType<IMethodSymbol>().Where(IsMatcher))
            {
                code.Line(Forward(method));
            }
        }

        return code.ToString();
    }

    private static bool IsMatcher(IMethodSymbol method) =>
        method is { IsStatic: true, DeclaredAccessibility: Accessibility.Public, MethodKind: MethodKind.Ordinary };

    private static string Forward(IMethodSymbol method)
    {
        var name = method.IsGenericMethod
            ? $"{method.Name}<{string.Join(", ", method.TypeParameters.Select(parameter => parameter.Name))}>"
            : method.Name;
        var parameters = method.Parameters.Select(parameter =>
            $", {(parameter.IsParams ? "params " : "")}{parameter.Type.ToDisplayString(Types)} @{parameter.Name}");
        var constraints = method.TypeParameters
            .Where(parameter => !parameter.ConstraintTypes.IsEmpty)
            .Select(parameter => $" where {parameter.Name} : "
                + string.Join(", ", parameter.ConstraintTypes.Select(type => type.ToDisplayString(Types))));
        var arguments = string.Join(", ", method.Parameters.Select(parameter => $"@{parameter.Name}"));

        return $"public static {method.ReturnType.ToDisplayString(Types)} {name}"
            + $"(this global::Understudy.CompilerServices.ForeignIt _{string.Concat(parameters)})"
            + $"{string.Concat(constraints)} => global::Moq.It.{name}({arguments});";
    }
}
