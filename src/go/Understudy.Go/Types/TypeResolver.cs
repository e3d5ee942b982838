using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>What a type comes down to once its names are followed.</summary>
/// <param name="Owner">The first defined type on the way: the one whose methods count.</param>
/// <param name="IsPointer">A pointer was passed before any defined type.</param>
/// <param name="Literal">The type literal at the end of the way, if there is one.</param>
/// <param name="Scope">Where that literal stands.</param>
/// <param name="Leaf">Otherwise the type at the end: predeclared, a type parameter, or undeclared.</param>
internal sealed record Shape(NamedType? Owner, bool IsPointer, TypeSyntax? Literal, Scope Scope, GoType? Leaf)
{
    public bool IsInterface => Literal is InterfaceSyntax && !IsPointer;
}

/// <summary>Turns type syntax into types. One job owns one resolver.</summary>
internal sealed class TypeResolver
{
    private readonly ConstantEvaluator _constants;
    private readonly HashSet<object> _acyclic = new(ReferenceEqualityComparer.Instance);

    public TypeResolver(PackageLoader loader, ResolverOptions options)
    {
        Names = new NameResolver(loader, options);
        _constants = new ConstantEvaluator(this, loader.Context.Architecture);
    }

    public NameResolver Names { get; }

    /// <summary>A declared type, applied to its own type parameters.</summary>
    public static NamedType Generic(Declared<TypeDeclarationSyntax> declaration)
    {
        GoType[] parameters = [.. declaration.Syntax.TypeParameters.Select((_, index) => new TypeParameter(index))];

        return new NamedType(declaration.Package.Ref, declaration.Syntax.Name, parameters)
        {
            Declaration = declaration,
        };
    }

    public GoType Resolve(TypeSyntax syntax, Scope scope) => syntax switch
    {
        NameSyntax name => ResolveName(name, scope),
        PointerSyntax pointer => new PointerType(Resolve(pointer.Element, scope)),
        SliceSyntax slice => new SliceType(Resolve(slice.Element, scope)),
        ArraySyntax array => ResolveArray(array, scope),
        MapSyntax map => new MapType(Resolve(map.Key, scope), Resolve(map.Value, scope)),
        ChannelSyntax channel => new ChannelType(channel.Direction, Resolve(channel.Element, scope)),
        FuncSyntax func => ResolveSignature(func, scope),
        StructSyntax @struct =>
            new StructType(scope.Package.Ref, [.. @struct.Fields.Select(field => ResolveField(field, scope))]),
        InterfaceSyntax @interface => new InterfaceType(
            scope.Package.Ref,
            [
                .. @interface.Embedded.Select(embedded => new Member("", Resolve(embedded, scope), IsEmbedded: true)),
                .. @interface.Methods.Select(method =>
                    new Member(method.Name, Resolve(method.Signature, scope), false)),
            ]),
        UnionSyntax union => new UnionType([.. union.Terms.Select(term => Resolve(term, scope))]),
        ApproximationSyntax term => new ApproximationType(Resolve(term.Element, scope)),
        _ => throw new ArgumentOutOfRangeException(nameof(syntax)),
    };

    public FuncType ResolveSignature(FuncSyntax signature, Scope scope) => new(
        ResolveParameters(signature.Parameters, scope),
        ResolveParameters(signature.Results, scope),
        signature.IsVariadic);

    /// <summary>The type parameters of a generic declaration, with their constraints.</summary>
    public Parameter[] TypeParametersOf(NamedType type) =>
        ResolveParameters(type.Declaration!.Syntax.TypeParameters, Scope.Inside(type));

    /// <summary>The right side of a type's declaration.</summary>
    public GoType DefinitionOf(NamedType type) => Resolve(type.Declaration!.Syntax.Type, Scope.Inside(type));

    public Shape ShapeOf(NamedType type) =>
        Follow(type.Declaration!.Syntax.Type, Scope.Inside(type), type.IsAlias ? null : type);

    public Shape ShapeOf(TypeSyntax syntax, Scope scope) => Follow(syntax, scope, owner: null);

    /// <summary>
    /// Whether nil may stand for a type's zero value: for all but basic types and structs, so for arrays too. True,
    /// also, when that depends on a type argument or is unknown.
    /// </summary>
    public bool AcceptsNil(GoType type) => type switch
    {
        PredeclaredType predeclared => !Universe.BasicTypes.Contains(predeclared.Name),
        NamedType { Declaration: not null } named => ShapeOf(named) is var shape && (shape.IsPointer || shape switch
        {
            { Leaf: { } leaf } => leaf is not PredeclaredType,
            _ => shape.Literal is not StructSyntax,
        }),
        _ => type is not StructType,
    };

    private Shape Follow(TypeSyntax syntax, Scope scope, NamedType? owner)
    {
        var isPointer = false;

        for (var step = 0; ; step++)
        {
            if (syntax is PointerSyntax pointer && owner is null && !isPointer)
            {
                (syntax, isPointer) = (pointer.Element, true);
                continue;
            }

            switch (syntax is NameSyntax name ? ResolveName(name, scope) : null)
            {
                case null:
                    return new Shape(owner, isPointer, syntax, scope, null);
                case NamedType { Declaration: { } declaration } when step > Limits.Nesting:
                    throw CycleErrors.Error(declaration, "type", [declaration.Syntax.Name]);
                case NamedType { Declaration: { } declaration } named:
                    owner ??= named.IsAlias ? null : named;
                    (syntax, scope) = (declaration.Syntax.Type, Scope.Inside(named));
                    break;
                case PredeclaredType { Name: "error" }:
                    return new Shape(owner, isPointer, Universe.ErrorInterface, scope, null);
                case PredeclaredType { Name: "any" }:
                    return new Shape(owner, isPointer, Universe.AnyInterface, scope, null);
                case var leaf:
                    return new Shape(owner, isPointer, null, scope, leaf);
            }
        }
    }

    private Member ResolveField(FieldSyntax field, Scope scope) =>
        new(field.Name, Resolve(field.Type, scope), field.IsEmbedded, field.Tag);

    private Parameter[] ResolveParameters(ParameterSyntax[] parameters, Scope scope)
    {
        var resolved = new Parameter[parameters.Length];

        for (var index = 0; index < parameters.Length; index++)
        {
            var (name, type) = parameters[index];
            var isGrouped = index + 1 < parameters.Length && ReferenceEquals(type, parameters[index + 1].Type);
            var followsGrouped = index > 0 && resolved[index - 1].SharesNextType;

            resolved[index] = new Parameter(
                name, followsGrouped ? resolved[index - 1].Type : Resolve(type, scope), isGrouped);
        }

        return resolved;
    }

    private GoType ResolveName(NameSyntax name, Scope scope)
    {
        var type = Names.FindType(name, scope);
        var isParameter = name.Qualifier is null && scope.FindParameter(name.Name) is not null;
        var named = isParameter ? null : type as NamedType;

        var expected = named is null ? 0 : named.Declaration?.Syntax.TypeParameters.Length ?? name.Arguments.Length;
        if (expected != name.Arguments.Length)
        {
            throw scope.Error(name.Offset, $"{name} takes {expected} type arguments, not {name.Arguments.Length}");
        }

        if (named?.Declaration is { } declaration)
        {
            RefuseCycle(declaration);
        }

        return expected == 0
            ? type
            : named! with { Arguments = [.. name.Arguments.Select(each => Resolve(each, scope))] };
    }

    /// <summary>Refuses <c>type A = B; type B = A</c>, with or without the equals signs.</summary>
    private void RefuseCycle(Declared<TypeDeclarationSyntax> start)
    {
        if (start.Syntax.Type is not NameSyntax || _acyclic.Contains(start))
        {
            return;
        }

        var chain = new List<Declared<TypeDeclarationSyntax>>();
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);

        for (var current = start; current is not null && !_acyclic.Contains(current); current = Next(current))
        {
            chain.Add(current);
            if (!seen.Add(current) || chain.Count > Limits.Nesting)
            {
                throw CycleErrors.Error(current, "type", chain.Select(step => step.Syntax.Name).ToList());
            }
        }

        _acyclic.UnionWith(chain);
    }

    // Staying in the package keeps imports unopened; a cycle through two packages would be an import cycle too.
    private static Declared<TypeDeclarationSyntax>? Next(Declared<TypeDeclarationSyntax> declaration) =>
        declaration.Syntax.Type is NameSyntax { Qualifier: null } name
            ? declaration.Package.FindType(name.Name)
            : null;

    private ArrayType ResolveArray(ArraySyntax array, Scope scope)
    {
        if (array.Length is not { } length)
        {
            throw scope.Error(array.Offset, "[...] is allowed only in a composite literal; give the length");
        }

        var constant = Names.FindValue(length, scope)?.Name;
        return new ArrayType(() => _constants.Length(length, scope), constant, Resolve(array.Element, scope));
    }
}
