using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model;

/// <summary>Turns methods, properties and events into value-equal signatures.</summary>
internal sealed class MemberReader(Compilation compilation, TypePrinter types)
{
    private readonly AttributeReader _attributes = new(compilation, types);

    public MemberModel Read(ISymbol member)
    {
        var model = new MemberModel
        {
            Kind = MemberKind.Event,
            Name = NameAllocator.Escape(member.Name),
            DeclaringType = types.PrintStatic(member.ContainingType.WithNullableAnnotation(NullableAnnotation.None)),
            Type = types.Print(member.ValueType()),
            RefKind = member.ValueRefKind(),
            Accessibility = member.DeclaredAccessibility,
            IsStatic = member.IsStatic,
            IsUnsafe = member.MentionedTypes().Any(SymbolFacts.IsPointer),
            IsOblivious = member.MentionedTypes().Any(
                static type => type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.None }),
            Parameters = Read(member.Parameters()),
            Attributes = _attributes.Read(member.GetAttributes()).ToEquatableArray(),
        };

        return member switch
        {
            IMethodSymbol method => WithMethod(model, method),
            IPropertySymbol property => model with
            {
                Kind = property.IsIndexer ? MemberKind.Indexer : MemberKind.Property,
                Name = property.IsIndexer ? "this" : model.Name,
                IsRequired = property.IsRequired,
                Getter = ReadAccessor(property.GetMethod),
                Setter = ReadAccessor(property.SetMethod),
            },
            _ => model,
        };
    }

    public AccessorModel? ReadAccessor(IMethodSymbol? accessor)
    {
        if (accessor is null)
        {
            return null;
        }

        // In metadata, a property's flow attributes sit on the getter's result and the setter's value.
        var attributes = _attributes.Read(accessor.GetAttributes());

        return accessor.MethodKind == MethodKind.PropertyGet
            ? new("get", accessor.DeclaredAccessibility,
                attributes.Concat(_attributes.Read(accessor.GetReturnTypeAttributes(), "return: ")).ToEquatableArray())
            : new(accessor.IsInitOnly ? "init" : "set", accessor.DeclaredAccessibility,
                attributes.Concat(_attributes.Read(accessor.Parameters.Last().GetAttributes(), "param: "))
                    .ToEquatableArray());
    }

    public EquatableArray<ParameterModel> Read(ImmutableArray<IParameterSymbol> parameters) =>
        parameters.Select((parameter, index) => new ParameterModel(NameOf(parameter), types.Print(parameter.Type))
        {
            RefKind = parameter.RefKind,
            IsParams = parameter.IsParams,
            IsScoped = IsScoped(parameter),

            // Metadata allows a required parameter after an optional one; C# does not.
            DefaultValue = parameters.Skip(index).All(static p => IsOptional(p) || p.IsParams) && IsOptional(parameter)
                ? Literals.Of(parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null,
                    parameter.Type, types)
                : null,
            Attributes = _attributes.Read(parameter.GetAttributes()).ToEquatableArray(),
        }).ToEquatableArray();

    public TypeParameterModel Read(ITypeParameterSymbol parameter) => new(types.NameOf(parameter))
    {
        Variance = parameter.Variance,
        Constraints = Constraints(parameter).ToEquatableArray(),
        InheritedConstraint = parameter.IsValueType ? "struct" : parameter.IsReferenceType ? "class" : "default",
        Attributes = _attributes.Read(parameter.GetAttributes()).ToEquatableArray(),
    };

    /// <summary>Substitution can leave a constraint that C# cannot write, such as <c>where T : string</c>.</summary>
    public static bool IsWritableConstraint(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter or TypeKind.Error
        || type is
        {
            TypeKind: TypeKind.Class,
            IsSealed: false,
            SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Array),
        };

    /// <summary>Other languages, F# for one, leave parameters unnamed or give several the same name.</summary>
    public static string NameOf(IParameterSymbol parameter)
    {
        var names = parameter.ContainingSymbol.Parameters().Select(static each => each.Name).ToList();

        return SyntaxFacts.IsValidIdentifier(parameter.Name) && names.IndexOf(parameter.Name) >= parameter.Ordinal
            ? NameAllocator.Escape(parameter.Name)
            : new NameAllocator(names).Allocate($"arg{parameter.Ordinal}");
    }

    private MemberModel WithMethod(MemberModel model, IMethodSymbol method)
    {
        model = model with
        {
            Kind = method.MethodKind == MethodKind.Constructor ? MemberKind.Constructor : MemberKind.Method,
            TypeParameters = method.TypeParameters.Select(Read).ToEquatableArray(),
            Attributes = model.Attributes.Concat(_attributes.Read(method.GetReturnTypeAttributes(), "return: "))
                .ToEquatableArray(),
        };

        return method.MethodKind switch
        {
            MethodKind.UserDefinedOperator => model with
            {
                Kind = MemberKind.Operator,
                Name = SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name)),
                IsChecked = SyntaxFacts.IsCheckedOperator(method.Name),
            },
            MethodKind.Conversion => model with
            {
                Kind = MemberKind.Conversion,
                Name = method.Name == WellKnownMemberNames.ImplicitConversionName ? "implicit" : "explicit",
                IsChecked = SyntaxFacts.IsCheckedOperator(method.Name),
            },
            _ => model,
        };
    }

    private IEnumerable<string> Constraints(ITypeParameterSymbol parameter)
    {
        var primary = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } when parameter.ConstraintTypes.Any(IsOrdinaryClass) => null,
            { HasReferenceTypeConstraint: true } =>
                parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };
        if (primary is not null)
        {
            yield return primary;
        }

        var constraintTypes = parameter.ConstraintTypes.Where(IsWritableConstraint)
            .OrderBy(static type => type.TypeKind != TypeKind.Class);
        foreach (var type in constraintTypes.Select(types.PrintStatic).Distinct())
        {
            yield return type;
        }

        if (parameter is { HasConstructorConstraint: true, HasValueTypeConstraint: false })
        {
            yield return "new()";
        }

        if (parameter.AllowsRefLikeType)
        {
            yield return "allows ref struct";
        }
    }

    private static bool IsOrdinaryClass(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None } && IsWritableConstraint(type);

    private static bool IsOptional(IParameterSymbol parameter) =>
        parameter is { IsOptional: true, RefKind: not (RefKind.Ref or RefKind.Out) }
        && !(parameter.HasExplicitDefaultValue && HasNoLiteral(parameter));

    // Attributes can give defaults that the "= value" syntax cannot.
    private static bool HasNoLiteral(IParameterSymbol parameter) =>
        parameter.ExplicitDefaultValue is DateTime
        || (parameter.ExplicitDefaultValue is not null
            && parameter.Type is { IsReferenceType: true, SpecialType: not SpecialType.System_String });

    // Out parameters and params spans are scoped without saying so.
    private static bool IsScoped(IParameterSymbol parameter) =>
        parameter is { ScopedKind: not ScopedKind.None, RefKind: not RefKind.Out, IsParams: false };
}
