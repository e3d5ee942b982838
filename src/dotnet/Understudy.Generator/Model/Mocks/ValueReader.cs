using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Decides how each argument and result travels between a mock and its setups.</summary>
internal sealed class ValueReader(MockSite site, TypePrinter types, Func<ITypeSymbol, MockSite?>? childFor)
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
        { IsRefLikeType: true } when !site.AllowsRefStructs => SpanShape(type) switch
        {
            ValueShape.Span => ValueShape.CopiedSpan,
            ValueShape.ReadOnlySpan => ValueShape.CopiedReadOnlySpan,
            _ => ValueShape.Restricted,
        },
        { IsRefLikeType: true } => SpanShape(type) ?? ValueShape.RefStruct,
        _ => type.MayBeRefStruct() ? ValueShape.MaybeRefStruct : ValueShape.Plain,
    };

    public ArgumentModel ReadArgument(IParameterSymbol parameter, ParameterModel declared)
    {
        var mayBeNull = parameter.RefKind == RefKind.Out ? "MaybeNull" : "AllowNull";
        var value = Read(parameter.Type, HasFlowAttribute(parameter.GetAttributes(), mayBeNull));
        if (value.IsCopied && parameter.RefKind == RefKind.Ref)
        {
            // Writing it back would point the caller's span at the copy.
            value = Hidden(ValueShape.Restricted, value.Declared);
        }

        var isShown = value.Shape is not (ValueShape.Pointer or ValueShape.Erased);

        return new(declared.Name, value, parameter.RefKind)
        {
            Declaration = parameter.RefKind switch { RefKind.None => "", RefKind.Out => "out ", _ => "ref " }
                + $"{TypePrinter.PrintShort(parameter.Type)} {declared.Name.TrimStart('@')}",
            DefaultValue = isShown || declared.DefaultValue is null ? declared.DefaultValue : "default",
            IsAnyIfOmitted = declared.DefaultValue is not null
                && (IsCancellationToken(parameter.Type) || declared.Attributes.Any(IsCallerInfo)),
            ParamsElement = declared.IsParams && isShown
                ? ElementOf(parameter.Type) is { } element && !HasStaticAbstracts(element)
                    ? types.PrintBare(element)
                    : "object"
                : null,
            IsDynamic = parameter.Type.TypeKind == TypeKind.Dynamic,
            Volatility = isShown ? VolatilityOf(parameter) : Volatility.None,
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
                ? new(kind, Read(awaited, mayBeNull: false), RefKind.None, Empty(awaited)) { Child = Child(awaited) }
                : new(kind, null, RefKind.None, null);
        }

        var attributes = method.GetReturnTypeAttributes().Concat(method.AssociatedSymbol?.GetAttributes() ?? []);
        var mayBeNull = HasFlowAttribute(attributes, "MaybeNull");

        return new(ResultKind.Value, Read(type, mayBeNull), method.RefKind, mayBeNull ? null : Empty(type))
        {
            Child = Child(type),
        };
    }

    /// <summary>The result of a constructor, which only a patch can take over.</summary>
    public ResultModel ReadInstance(ITypeSymbol type) =>
        new(ResultKind.Value, Read(type, mayBeNull: false), RefKind.None, null);

    /// <summary>Collections get no mock: an empty one serves better, except where NSubstitute would have one.</summary>
    private string? Child(ITypeSymbol result) =>
        childFor is not null
        && result is INamedTypeSymbol type
        && site.Usage.Auto.Covers(type)
        && ShapeOf(type) == ValueShape.Plain
        && ((site.Usage.Auto.ImitatesNSubstitute && type.TypeKind == TypeKind.Interface)
            || Empty(type.WithNullableAnnotation(NullableAnnotation.None)) is null)
        && !type.Constituents().Any(SymbolFacts.IsObsoleteAsError)
            ? childFor(type)?.ClassFor(type, types)
            : null;

    private ValueModel Read(ITypeSymbol type, bool mayBeNull)
    {
        var shape = ShapeOf(type);
        var declared = types.PrintStatic(type);
        var shown = mayBeNull && !type.IsValueType ? declared.TrimEnd('?') + "?" : declared;

        return shape switch
        {
            ValueShape.Pointer => new(shape, declared, "nint", "nint", null),
            ValueShape.Erased or ValueShape.Restricted => Hidden(shape, declared),
            ValueShape.CopiedSpan or ValueShape.CopiedReadOnlySpan => AsArray(shape, declared, ElementOf(type)!),
            ValueShape.Span or ValueShape.ReadOnlySpan =>
                new(shape, declared, shown, types.PrintBare(type), types.PrintStatic(ElementOf(type)!))
                {
                    HasReferences = !ElementOf(type)!.IsUnmanagedType,
                },
            _ => new(shape, declared, shown, types.PrintBare(type), null)
            {
                HasReferences = type.Constituents().Any(static part => !part.IsValueType),
            },
        };
    }

    private static ValueModel Hidden(ValueShape shape, string declared) =>
        new(shape, declared, "object?", "object", null) { HasReferences = true };

    private ValueModel AsArray(ValueShape shape, string declared, ITypeSymbol element)
    {
        var array = site.Compilation.CreateArrayTypeSymbol(element, 1, element.NullableAnnotation);

        return new(shape, declared, types.PrintStatic(array), types.PrintBare(array), types.PrintStatic(element))
        {
            HasReferences = true,
        };
    }

    private EmptyResult? Empty(ITypeSymbol type)
    {
        if (type.NullableAnnotation == NullableAnnotation.Annotated || ShapeOf(type) != ValueShape.Plain)
        {
            return null;
        }

        if (type is IArrayTypeSymbol { IsSZArray: true } array)
        {
            return new(EmptyKind.Shared, $"global::System.Array.Empty<{types.PrintBare(array.ElementType)}>()");
        }

        if (type.SpecialType == SpecialType.System_String)
        {
            return new(EmptyKind.String);
        }

        if (type is not INamedTypeSymbol { ContainingType: null } named
            || named.TypeArguments.Any(SymbolFacts.MayBeRefStruct))
        {
            return null;
        }

        string Generic(string name) => $"{name}<{string.Join(", ", named.TypeArguments.Select(types.PrintBare))}>";
        EmptyResult? New(string name) => new(EmptyKind.New, Generic($"{Collections}.{name}"));

        return named.Name switch
        {
            "IEnumerable" or "ICollection" or "IList" when named.IsIn("System.Collections") =>
                new(EmptyKind.New, $"{Collections}.List<object>"),
            "ImmutableArray" or "ImmutableList" or "ImmutableHashSet" or "ImmutableDictionary"
                when named.IsIn("System.Collections.Immutable") =>
                new(EmptyKind.Shared, $"{types.PrintBare(type)}.Empty"),
            _ when !named.IsIn("System.Collections.Generic") => null,
            "IEnumerable" or "ICollection" or "IList" or "IReadOnlyCollection" or "IReadOnlyList" or "List" =>
                New("List"),
            "ISet" or "IReadOnlySet" or "HashSet" => New("HashSet"),
            "IDictionary" or "IReadOnlyDictionary" or "Dictionary" => New("Dictionary"),
            "IEnumerator" => new(EmptyKind.Computed, $"new {Generic($"{Collections}.List")}().GetEnumerator()"),
            "IAsyncEnumerable" => new(EmptyKind.Shared, Generic("global::Understudy.Mocking.Values.EmptyAsync") + "()"),
            _ => null,
        };
    }

    private static Volatility VolatilityOf(IParameterSymbol parameter) => parameter switch
    {
        { RefKind: not RefKind.None } => Volatility.None,
        { Type.SpecialType: SpecialType.System_Collections_IEnumerable } => Volatility.Sequence,
        { Type: INamedTypeSymbol { TypeArguments: [var element] } sequence } =>
            sequence.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            && !element.MayBeRefStruct()
                ? Volatility.Sequence
                : Volatility.None,
        { Type: ITypeParameterSymbol { AllowsRefLikeType: false } } when IsLogState(parameter) => Volatility.LogState,
        _ => Volatility.None,
    };

    private static bool IsLogState(IParameterSymbol state) =>
        state.ContainingSymbol.Parameters().Skip(state.Ordinal).ToList() is [_, var exception, var last, ..]
        && exception.RefKind == RefKind.None
        && last is { RefKind: RefKind.None, Type: INamedTypeSymbol formatter }
        && formatter.TypeArguments is [var formatted, var thrown, { SpecialType: SpecialType.System_String }]
        && exception.Type.Is("System", "Exception")
        && thrown.Is("System", "Exception")
        && formatter.Is("System", "Func`3")
        && SymbolEqualityComparer.Default.Equals(formatted, state.Type);

    private static bool IsCallerInfo(string attribute) =>
        attribute.StartsWith("global::System.Runtime.CompilerServices.Caller", StringComparison.Ordinal);

    public static ValueShape? SpanShape(ITypeSymbol type) =>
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
