using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Replaces the adapted types in a signature with their interfaces.</summary>
internal sealed class ConversionPlanner(Target user, TargetSet targets, TypePrinter types)
{
    public Forward Apply(ISymbol member, Forward forward)
    {
        // A converted argument lives in a local, which a returned reference must not be able to point to.
        var mayCapture = member.ValueRefKind() != RefKind.None
            || member.ResultType().MayBeRefStruct()
            || member.Parameters().Any(static p => p.RefKind != RefKind.None && p.Type.MayBeRefStruct());

        var result = member.ValueRefKind() == RefKind.None ? Plan(member.ResultType()) : null;
        var arguments = member.Parameters()
            .Select(parameter => mayCapture && parameter.RefKind != RefKind.None ? null : Plan(parameter.Type))
            .ToEquatableArray();

        return forward with
        {
            Result = result,
            Arguments = arguments,
            Signature = forward.Signature with
            {
                Type = result?.Adapted ?? forward.Signature.Type,
                Parameters = forward.Signature.Parameters.Zip(arguments, Convert).ToEquatableArray(),
            },
        };
    }

    public Conversion ToInterface(Target target, INamedTypeSymbol type)
    {
        var adapter = target.Qualify(target.Placement.Adapter!, type, types);
        var @interface = target.Qualify(target.Placement.Interface, type, types);

        return new(ConversionKind.Instance, types.Print(type), @interface + Mark(type))
        {
            Methods = ($"{adapter}.{target.AdapterNames.Wrap}", $"{adapter}.{target.AdapterNames.Unwrap}"),
        };
    }

    // The default of a struct becomes null once the parameter is an interface.
    private static ParameterModel Convert(ParameterModel parameter, Conversion? conversion) => conversion switch
    {
        null => parameter,
        { Kind: ConversionKind.Instance, Adapted: [.., not '?'] } when parameter.DefaultValue == "default" =>
            parameter with { Type = conversion.Adapted + "?" },
        _ => parameter with { Type = conversion.Adapted },
    };

    private Conversion? Plan(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { IsSZArray: true } array)
        {
            return Plan(array.ElementType) is { } item
                ? new(ConversionKind.Array, types.Print(type), $"{item.Adapted}[]{Mark(type)}") { Element = item }
                : null;
        }

        if (type is not INamedTypeSymbol named || HasLiterals(named))
        {
            return null;
        }

        if (targets.Find(named, user) is { } target)
        {
            return ToInterface(target, named);
        }

        if (KindOf(named) is not { } kind || Plan(named.TypeArguments[0]) is not { } element)
        {
            return null;
        }

        var adapted = kind == ConversionKind.Nullable
            ? element.Adapted + "?"
            : $"global::{named.ContainingNamespace}.{named.Name}<{element.Adapted}>{Mark(type)}";

        return new(kind, types.Print(type), adapted) { Element = element };
    }

    private static string Mark(ITypeSymbol type) => type.NullableAnnotation == NullableAnnotation.Annotated ? "?" : "";

    // Adapting string must not turn every string in every other adapter into an interface.
    private static bool HasLiterals(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Object or (>= SpecialType.System_Void and <= SpecialType.System_UIntPtr);

    private static ConversionKind? KindOf(INamedTypeSymbol type) => type.Arity != 1 || type.ContainingType is not null
        ? null
        : $"{type.ContainingNamespace}.{type.Name}" switch
        {
            "System.Nullable" => ConversionKind.Nullable,
            "System.Collections.Generic.IEnumerable" => ConversionKind.Sequence,
            "System.Collections.Generic.IAsyncEnumerable" => ConversionKind.AsyncSequence,
            "System.Collections.Generic.IReadOnlyList" or "System.Collections.Generic.IReadOnlyCollection" =>
                ConversionKind.List,
            "System.Threading.Tasks.Task" => ConversionKind.Task,
            "System.Threading.Tasks.ValueTask" => ConversionKind.ValueTask,
            _ => null,
        };
}
