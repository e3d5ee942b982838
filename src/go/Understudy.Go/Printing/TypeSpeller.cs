using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>A type cannot be written from the destination. The message says why, and the remedy.</summary>
internal sealed class UnwritableException(string message) : Exception(message);

/// <summary>
/// Rewrites types into identical ones that the destination can write. Names stay as the source wrote them where
/// they can; otherwise an alias is exchanged for its target, or a hidden type for a public alias of it.
/// </summary>
internal sealed class TypeSpeller(TypeResolver resolver, Destination destination, Package source)
{
    private int _parts;
    private int _depth;

    /// <summary>Gives a type to write instead of a named one, or null to keep it.</summary>
    public Func<NamedType, GoType?>? Substitute { get; init; }

    /// <summary>
    /// Where to seek a public alias of an internal type, in order. With these, a type that has none is an error.
    /// </summary>
    public Lazy<List<Package>>? AliasHomes { get; init; }

    /// <summary>Spells a type whose own name matters, so that an alias is not exchanged to avoid a cycle.</summary>
    /// <exception cref="UnwritableException">There is no way to write it.</exception>
    public GoType SpellKeepingName(NamedType type)
    {
        (_parts, _depth) = (0, 0);
        return RewriteName(type, inConstraint: false, keepsName: true);
    }

    /// <exception cref="UnwritableException">There is no way to write it.</exception>
    public T Spell<T>(T type)
        where T : GoType
    {
        (_parts, _depth) = (0, 0);
        return (T)Rewrite(type);
    }

    /// <summary>
    /// Spells the constraints. One that has no usable name is written out, which constrains the same.
    /// </summary>
    public Parameter[] SpellTypeParameters(Parameter[] parameters)
    {
        (_parts, _depth) = (0, 0);
        return Array.ConvertAll(parameters, parameter => parameter with { Type = RewriteConstraint(parameter.Type) });
    }

    private GoType Rewrite(GoType type) => Guarded(type, inConstraint: false);

    private GoType RewriteConstraint(GoType type) => Guarded(type, inConstraint: true);

    private GoType Guarded(GoType type, bool inConstraint)
    {
        if (++_parts > Limits.TypeParts || ++_depth > Limits.Nesting * 2)
        {
            throw new UnwritableException("a type in it is too large, or endless, once written out; give it a name");
        }

        var rewritten = type switch
        {
            NamedType named => RewriteName(named, inConstraint),
            PointerType pointer => new PointerType(Rewrite(pointer.Element)),
            SliceType slice => new SliceType(Rewrite(slice.Element)),
            ArrayType array => RewriteArray(array),
            MapType map => new MapType(Rewrite(map.Key), Rewrite(map.Value)),
            ChannelType channel => channel with { Element = Rewrite(channel.Element) },
            FuncType func => func with { Parameters = Rewrite(func.Parameters), Results = Rewrite(func.Results) },
            StructType @struct =>
                @struct with { Fields = [.. @struct.Fields.Select(field => RewriteField(field, @struct.Home))] },
            InterfaceType @interface => @interface with
            {
                Members = [.. @interface.Members.Select(member => RewriteElement(member, @interface.Home))],
            },
            UnionType union => new UnionType([.. union.Terms.Select(RewriteConstraint)]),
            ApproximationType term => new ApproximationType(Rewrite(term.Element)),
            _ => type,
        };

        _depth--;
        return rewritten;
    }

    private Parameter[] Rewrite(Parameter[] parameters) =>
        Array.ConvertAll(parameters, parameter => parameter with { Type = Rewrite(parameter.Type) });

    private GoType RewriteName(NamedType type, bool inConstraint, bool keepsName = false)
    {
        switch (Substitute?.Invoke(type))
        {
            case NamedType other:
                type = other;
                break;
            case { } other:
                return other;
        }

        if (destination.ObstacleTo(type) is not { } obstacle)
        {
            return (keepsName ? null : WriteOutIfCyclic(type, inConstraint))
                ?? (type.Arguments.Length == 0 ? type : type with { Arguments = [.. type.Arguments.Select(Rewrite)] });
        }

        var needsAlias = AliasHomes is not null && !type.IsAlias && !destination.MayImportInternal(type.Package.Path);
        if (((needsAlias ? FindAliasInHomes(type) : null) ?? FindPublicAlias(type)) is { } alias)
        {
            return alias;
        }

        var canExpand = type.IsAlias
            || (inConstraint && type.Declaration is not null && resolver.ShapeOf(type).IsInterface);
        if (canExpand)
        {
            return Guarded(resolver.DefinitionOf(type), inConstraint);
        }

        throw needsAlias && !keepsName
            ? new InputException(null, $"{type} is internal, and no listed package has an alias of it; export one")
            : new UnwritableException($"{type} {obstacle}");
    }

    /// <summary>An alias's target, if naming the alias would close an import cycle and the target will do.</summary>
    private GoType? WriteOutIfCyclic(NamedType type, bool inConstraint)
    {
        if (!type.IsAlias || !destination.WouldCloseCycle(type.Declaration!.Package))
        {
            return null;
        }

        var depth = _depth;
        try
        {
            return Guarded(resolver.DefinitionOf(type), inConstraint);
        }
        catch (UnwritableException) when (_parts <= Limits.TypeParts)
        {
            _depth = depth;
            return null;
        }
    }

    private NamedType? FindAliasInHomes(NamedType hidden) =>
        hidden is not { Arguments: [], Declaration: { } declaration } ? null : AliasHomes!.Value
            .SelectMany(package => package.Types.OrderBy(type => type.Syntax.Name, StringComparer.Ordinal))
            .Where(alias => alias.Syntax is { IsAlias: true, TypeParameters: [], Type: NameSyntax })
            .Select(TypeResolver.Generic)
            .FirstOrDefault(alias => destination.ObstacleTo(alias) is null
                                     && resolver.ShapeOf(alias) is { IsPointer: false, Owner.Declaration: { } target }
                                     && ReferenceEquals(target.Syntax, declaration.Syntax));

    private NamedType? FindPublicAlias(NamedType hidden)
    {
        if (hidden is not { Arguments: [], Declaration: { } declaration })
        {
            return null;
        }

        return declaration.Package.Types.Concat(source.Types).Concat(Facades(hidden).SelectMany(each => each.Types))
            .Where(alias => alias.Syntax is { IsAlias: true, TypeParameters: [], Type: NameSyntax target }
                            && target.Name == hidden.Name)
            .Select(TypeResolver.Generic)
            .FirstOrDefault(alias => destination.ObstacleTo(alias) is null
                                     && resolver.DefinitionOf(alias) is NamedType target
                                     && target.Package == hidden.Package);
    }

    /// <summary>The source's imports that re-export an internal package's types, as an SDK's do.</summary>
    private IEnumerable<Package> Facades(NamedType hidden) =>
        !hidden.IsAlias && hidden.Package.Path.Split("/internal") is [var owner, _, ..]
            ? source.ImportPaths
                .Where(path => Paths.ImportSuffix(owner, path) is not null)
                .Order(StringComparer.Ordinal)
                .Select(path => destination.Locator.Find(path, source.Directory).Directory is { } directory
                    ? destination.Loader.Load(new PackageQuery(directory, path))
                    : null)
                .OfType<Package>()
            : [];

    private ArrayType RewriteArray(ArrayType array)
    {
        if (array.Constant is { } constant
            && destination.ObstacleTo(constant) is null
            && !(constant.Package == source.Ref && destination.WouldCloseCycle(source) && array.Length() is not null))
        {
            return array with { Element = Rewrite(array.Element) };
        }

        var length = array.Length() ?? throw new UnwritableException(
            "the length of an array in it cannot be worked out; give the length or the array an exported name");

        return new ArrayType(() => length, null, Rewrite(array.Element));
    }

    private Member RewriteField(Member field, PackageRef home)
    {
        RequireVisible(field.Name, home, "struct with the unexported field");

        // An embedded field is named after its type, so another spelling would make it another field.
        var type = field switch
        {
            { IsEmbedded: true, Type: NamedType named } => RewriteName(named, false, keepsName: true),
            { IsEmbedded: true, Type: PointerType { Element: NamedType named } } =>
                new PointerType(RewriteName(named, false, keepsName: true)),
            _ => Rewrite(field.Type),
        };

        var name = ((type as PointerType)?.Element ?? type) switch
        {
            NamedType named => named.Name,
            PredeclaredType predeclared => predeclared.Name,
            _ => null,
        };

        return field.IsEmbedded && name != field.Name
            ? throw new UnwritableException(
                $"a struct in it embeds {field.Name}, which cannot be named there; name the struct")
            : field with { Type = type };
    }

    private Member RewriteElement(Member member, PackageRef home)
    {
        if (member.IsEmbedded)
        {
            return member with { Type = RewriteConstraint(member.Type) };
        }

        RequireVisible(member.Name, home, "interface with the unexported method");
        return member with { Type = Rewrite(member.Type) };
    }

    private void RequireVisible(string name, PackageRef home, string what)
    {
        if (!Identifiers.IsExported(name) && home != destination.Package)
        {
            throw new UnwritableException(
                $"it has an unnamed {what} {name}; export that, or write into package {home.Name}");
        }
    }
}
