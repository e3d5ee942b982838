using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Decides how each argument and result travels between a mock and its setups.</summary>
internal sealed class ValueReader(MockSite site, TypePrinter types)
{
    private const string Collections = "global::System.Collections.Generic";

    public static ResultKind? TaskKind(ITypeSymbol type) =>
        type.Is("System.Threading.Tasks", type.MetadataName)
            ? type.Name switch { "Task" => ResultKind.Task, "ValueTask" => ResultKind.ValueTask, _ => null }
            : null;

    public static bool IsCancellationToken(ITypeSymbol type) => type.Is("System.Threading", "CancellationToken");

    /// <summary>The element type of an array, span or other collection.</summary>
    public static ITypeSymbol? ElementOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var element] } when SpanShape(type) is not null => element,
        INamedTypeSymbol named => named.AllInterfaces.Prepend(named).FirstOrDefault(static candidate =>
            candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            ?.TypeArguments[0],
        _ => null,
    };

    public ValueShape ShapeOf(ITypeSymbol type) => type switch
    {
        {
            SpecialType: SpecialType.System_TypedReference or SpecialType.System_ArgIterator
                or SpecialType.System_RuntimeArgumentHandle,
        } => ValueShape.Restricted,
        _ when type.IsPointer() => ValueShape.Pointer,
        _ when !site.CanExpose(type) => type.IsRefLikeType ? ValueShape.Restricted : ValueShape.Erased,
        _ when HasStaticAbstracts(type) || type.Constituents().Any(SymbolFacts.IsPointer) => ValueShape.Erased,
        { IsRefLikeType: true } => SpanShape(type) ?? ValueShape.RefStruct,
        _ => type.MayBeRefStruct() ? ValueShape.MaybeRefStruct : ValueShape.Plain,
    };

    public ArgumentModel ReadArgument(IParameterSymbol parameter, ParameterModel declared)
    {
        var mayBeNull = parameter.RefKind == RefKind.Out ? "MaybeNull" : "AllowNull";
        var value = Read(parameter.Type, HasFlowAttribute(parameter.GetAttributes(), mayBeNull));
        var isShown = value.Shape is not (ValueShape.Pointer or ValueShape.Erased);

        return new(declared.Name, value, parameter.RefKind)
        {
            Declaration = parameter.RefKind switch { RefKind.None => "", RefKind.Out => "out ", _ => "ref " }
                + $"{parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} "
                + $"{declared.Name.TrimStart('@')}",
            DefaultValue = isShown || declared.DefaultValue is null ? declared.DefaultValue : "default",
            IsAnyIfOmitted = declared.DefaultValue is not null
                && (IsCancellationToken(parameter.Type) || declared.Attributes.Any(IsCallerInfo)),
            ParamsElement = declared.IsParams && isShown
                ? ElementOf(parameter.Type) is { } element && !HasStaticAbstracts(element)
                    ? types.PrintBare(element)
                    : "object"
                : null,
        };
    }

    public ResultModel ReadResult(IMethodSymbol method)
    {
        var type = method.ReturnType;
        if (method.ReturnsVoid)
        {
            return ResultModel.Void;
        }

        if (TaskKind(type) is { } kind && method.RefKind == RefKind.None && site.CanExpose(type))
        {
            return type is INamedTypeSymbol { TypeArguments: [var awaited] }
                ? new(kind, Read(awaited, mayBeNull: false), RefKind.None, Empty(awaited))
                : new(kind, null, RefKind.None, null);
        }

        var attributes = method.GetReturnTypeAttributes().Concat(method.AssociatedSymbol?.GetAttributes() ?? []);
        var mayBeNull = HasFlowAttribute(attributes, "MaybeNull");

        return new(ResultKind.Value, Read(type, mayBeNull), method.RefKind, mayBeNull ? null : Empty(type));
    }

    private ValueModel Read(ITypeSymbol type, bool mayBeNull)
    {
        var shape = ShapeOf(type);
        var declared = types.PrintStatic(type);
        var shown = mayBeNull && !type.IsValueType ? declared.TrimEnd('?') + "?" : declared;

        return shape switch
        {
            ValueShape.Pointer => new(shape, declared, "nint", "nint", null),
            ValueShape.Erased or ValueShape.Restricted => new(shape, declared, "object?", "object", null),
            ValueShape.Span or ValueShape.ReadOnlySpan =>
                new(shape, declared, shown, types.PrintBare(type), types.PrintStatic(ElementOf(type)!)),
            _ => new(shape, declared, shown, types.PrintBare(type), null),
        };
    }

    private string? Empty(ITypeSymbol type)
    {
        if (type.NullableAnnotation == NullableAnnotation.Annotated || ShapeOf(type) != ValueShape.Plain)
        {
            return null;
        }

        if (type is IArrayTypeSymbol { IsSZArray: true } array)
        {
            return $"global::System.Array.Empty<{types.PrintBare(array.ElementType)}>()";
        }

        if (type is not INamedTypeSymbol named || named.TypeArguments.Any(SymbolFacts.MayBeRefStruct))
        {
            return null;
        }

        var arguments = string.Join(", ", named.TypeArguments.Select(types.PrintBare));

        return (named.ContainingNamespace.ToDisplayString(), named.ContainingType?.Name ?? named.Name) switch
        {
            ("System", "String") => "\"\"",
            ("System.Collections", "IEnumerable" or "ICollection" or "IList") => $"new {Collections}.List<object>()",
            ("System.Collections.Immutable", "ImmutableArray" or "ImmutableList" or "ImmutableHashSet"
                or "ImmutableDictionary") when named.ContainingType is null => $"{types.PrintBare(type)}.Empty",
            ("System.Collections.Generic", var name) when named.ContainingType is null => name switch
            {
                "IEnumerable" or "ICollection" or "IList" or "IReadOnlyCollection" or "IReadOnlyList" or "List" =>
                    $"new {Collections}.List<{arguments}>()",
                "ISet" or "IReadOnlySet" or "HashSet" => $"new {Collections}.HashSet<{arguments}>()",
                "IDictionary" or "IReadOnlyDictionary" or "Dictionary" => $"new {Collections}.Dictionary<{arguments}>()",
                "IEnumerator" => $"new {Collections}.List<{arguments}>().GetEnumerator()",
                "IAsyncEnumerable" => $"global::Understudy.Mocking.Values.EmptyAsync<{arguments}>()",
                _ => null,
            },
            _ => null,
        };
    }

    private static bool IsCallerInfo(string attribute) =>
        attribute.StartsWith("global::System.Runtime.CompilerServices.Caller", StringComparison.Ordinal);

    private static ValueShape? SpanShape(ITypeSymbol type) =>
        type.Is("System", "Span`1") ? ValueShape.Span
        : type.Is("System", "ReadOnlySpan`1") ? ValueShape.ReadOnlySpan
        : null;

    /// <summary>Such an interface cannot be a type argument.</summary>
    public static bool HasStaticAbstracts(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Interface } named
        && named.AllInterfaces.Prepend(named).SelectMany(static t => t.GetMembers())
            .Any(static member => member is { IsStatic: true, IsAbstract: true, Kind: not SymbolKind.NamedType });

    private static bool HasFlowAttribute(IEnumerable<AttributeData> attributes, string prefix) => attributes.Any(
        attribute => attribute.AttributeClass?.Name.StartsWith(prefix, StringComparison.Ordinal) == true);
}
