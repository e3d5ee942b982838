using Understudy.Go.Extraction;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks;

/// <summary>Reads what a mock of one type must implement.</summary>
internal sealed class SubjectReader
{
    private readonly TypeResolver _resolver;
    private readonly Destination _destination;
    private readonly IReadOnlyList<TypeReplacement> _replacements;
    private readonly TypeSpeller _speller;
    private readonly NamedType _type;
    private readonly Parameter[] _typeParameters;
    private bool _isAltered;

    public SubjectReader(
        Declared<TypeDeclarationSyntax> declaration,
        TypeResolver resolver,
        Destination destination,
        IReadOnlyList<TypeReplacement> replacements,
        Lazy<List<Package>>? aliasHomes = null)
    {
        (_resolver, _destination, _replacements) = (resolver, destination, replacements);
        _speller = new TypeSpeller(resolver, destination, declaration.Package)
        {
            Substitute = type => Replace(type, false),
            AliasHomes = aliasHomes,
        };
        (_type, _typeParameters) = Instantiate(TypeResolver.Generic(declaration));
    }

    /// <exception cref="UnwritableException">No mock of it can be written from the destination.</exception>
    public MockSubject Read(Action<Diagnostics.Location?, string> warn)
    {
        var shape = _resolver.ShapeOf(_type);

        return shape switch
        {
            { IsInterface: true } => ReadInterface(shape),
            { Literal: FuncSyntax signature, IsPointer: false } =>
                Subject([Spell(MockSubject.FuncMethod, signature, shape.Scope)]) with { IsFunc = true },
            _ => ReadConcrete(warn),
        };
    }

    private MockSubject ReadInterface(Shape shape)
    {
        var (methods, isConstraint) = InterfaceMethods.Of(shape, _resolver);
        if (isConstraint)
        {
            throw new UnwritableException(
                "it is a type constraint, and no value has such a type; mock an interface of methods only");
        }

        var own = methods.FindAll(method => method.IsExported || method.Home == _destination.Package);
        var subject = Subject(own.ConvertAll(method => Spell(method.Name, method.Syntax.Signature, method.Scope)));

        if (own.Count < methods.Count && subject.Contract is null)
        {
            throw new UnwritableException(
                "its unexported methods can only be had by embedding it, "
                + $"but {_type} {_destination.ObstacleTo(_type)}");
        }

        return subject with { IsSealed = own.Count < methods.Count };
    }

    private MockSubject ReadConcrete(Action<Diagnostics.Location?, string> warn)
    {
        var options = new ExtractOptions();
        var extractor = new Extractor(_resolver, _speller, _destination, warn);
        var extracted = extractor.Extract(_type, extractor.Candidates(_type, options), options)[0];

        if (extracted.Methods.Count == 0)
        {
            throw new UnwritableException("it is not an interface or a func type, and has no exported methods to mock");
        }

        var subject = Subject(extracted.Methods);
        return subject with { Contract = null, Extracted = extracted with { TypeParameters = subject.TypeParameters } };
    }

    private MockSubject Subject(List<SpelledMethod> methods)
    {
        var typeParameters = _speller.SpellTypeParameters(_typeParameters);
        var sorted = methods.OrderBy(method => method.Name, StringComparer.Ordinal).ToList();

        return new MockSubject(_type, typeParameters, sorted, _resolver.AcceptsNil) { Contract = SpellContract() };
    }

    private NamedType? SpellContract()
    {
        try
        {
            // With a type replaced, whether the mock still fits is the user's business.
            return _isAltered ? null : _speller.SpellKeepingName(_type) as NamedType;
        }
        catch (UnwritableException)
        {
            return null;
        }
    }

    private SpelledMethod Spell(string name, FuncSyntax syntax, Scope scope)
    {
        var signature = _resolver.ResolveSignature(syntax, scope);

        try
        {
            var replaced = _replacements.Count == 0
                ? signature
                : TypeReplacement.ApplyToWholeTypes(signature, type => Replace(type, isWhole: true));

            return new SpelledMethod(name, _speller.Spell(replaced), []) { Declared = signature };
        }
        catch (UnwritableException obstacle)
        {
            throw new UnwritableException($"in its method {name}, {obstacle.Message}");
        }
    }

    private GoType? Replace(NamedType type, bool isWhole)
    {
        var replacement = _replacements.FirstOrDefault(each =>
            each.TypeParameter is null && each.IsWholeOnly == isWhole && each.Matches(type));

        _isAltered |= replacement is not null;
        return replacement?.Apply(type);
    }

    /// <summary>Applies the replacements that are about type parameters.</summary>
    private (NamedType Type, Parameter[] Parameters) Instantiate(NamedType generic)
    {
        var rules = Array.ConvertAll(generic.Declaration!.Syntax.TypeParameters, parameter =>
            _replacements.FirstOrDefault(each => each.TypeParameter == parameter.Name && each.Matches(generic)));

        var kept = 0;
        var type = generic with
        {
            Arguments = Array.ConvertAll(rules, GoType (rule) =>
                rule is { RemovesTypeParameter: true } ? rule.Apply(generic) : new TypeParameter(kept++)),
        };

        _isAltered = rules.Any(rule => rule is not null);
        var parameters = _resolver.TypeParametersOf(type)
            .Select((parameter, index) => new Parameter(
                parameter.Name,
                rules[index]?.Apply(generic) ?? parameter.Type,
                parameter.SharesNextType && !_isAltered))
            .Where((_, index) => rules[index] is not { RemovesTypeParameter: true });

        return (type, [.. parameters]);
    }
}
