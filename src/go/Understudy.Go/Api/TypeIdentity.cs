using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Api;

/// <summary>Go's type identity, for types that two files write. What cannot be shown to be identical is not.</summary>
/// <param name="renamed">Types of the first file that the second has under another name.</param>
internal sealed class TypeIdentity(IReadOnlyDictionary<TypeName, TypeName> renamed)
{
    private int _depth;
    private int _expansions;

    public bool AreSame(WrittenType first, WrittenType second)
    {
        _expansions = _depth == 0 ? 0 : _expansions;
        _depth++;
        var areSame = _depth <= Limits.Nesting * 2 && Compare(Bound(first), Bound(second));
        _depth--;

        return areSame;
    }

    public bool AreSame(ParameterSyntax[] first, ApiScope firstScope, ParameterSyntax[] second, ApiScope secondScope)
    {
        var areSame = first.Length == second.Length;
        for (var index = 0; areSame && index < first.Length; index++)
        {
            areSame = AreSame(new(first[index].Type, firstScope), new(second[index].Type, secondScope));
        }

        return areSame;
    }

    private static WrittenType Bound(WrittenType type) =>
        type is { Syntax: NameSyntax name, Scope.Arguments: { } arguments }
        && type.Scope.ParameterIndex(name) is var index and >= 0 && index < arguments.Length
            ? Bound(arguments[index])
            : type;

    private static bool AreSameLength(ArraySyntax first, ApiScope firstScope, ArraySyntax second, ApiScope secondScope)
    {
        if (first.Length is not { } one || second.Length is not { } other)
        {
            return false;
        }

        return (one is LiteralExpression && one == other)
               || (Constant(one, firstScope) is { } name && name == Constant(other, secondScope))
               || (firstScope.Evaluate(one) is { } value && value == secondScope.Evaluate(other));

        static TypeName? Constant(Expression length, ApiScope scope) => length switch
        {
            NameExpression bare => scope.Identify(null, bare.Name),
            SelectorExpression { Operand: NameExpression package } member => scope.Identify(package.Name, member.Name),
            _ => null,
        };
    }

    private static string TagOf(FieldSyntax field) =>
        field.Tag is null ? "" : Literals.UnquoteText(field.Tag) ?? field.Tag;

    private bool Compare(WrittenType first, WrittenType second)
    {
        var (left, right) = (first.Scope, second.Scope);

        return (first.Syntax, second.Syntax) switch
        {
            (NameSyntax one, NameSyntax other) when AreSameName(one, left, other, right) => true,
            (NameSyntax, _) when Behind(first, aliasOnly: true) is { } target => AreSame(target, second),
            (_, NameSyntax) when Behind(second, aliasOnly: true) is { } target => AreSame(first, target),
            (PointerSyntax one, PointerSyntax other) => Same(one.Element, other.Element),
            (SliceSyntax one, SliceSyntax other) => Same(one.Element, other.Element),
            (ApproximationSyntax one, ApproximationSyntax other) => Same(one.Element, other.Element),
            (MapSyntax one, MapSyntax other) => Same(one.Key, other.Key) && Same(one.Value, other.Value),
            (ChannelSyntax one, ChannelSyntax other) =>
                one.Direction == other.Direction && Same(one.Element, other.Element),
            (ArraySyntax one, ArraySyntax other) =>
                AreSameLength(one, left, other, right) && Same(one.Element, other.Element),
            (FuncSyntax one, FuncSyntax other) => one.IsVariadic == other.IsVariadic
                && AreSame(one.Parameters, left, other.Parameters, right)
                && AreSame(one.Results, left, other.Results, right),
            (StructSyntax one, StructSyntax other) => AreSameFields(one.Fields, left, other.Fields, right),
            (InterfaceSyntax, InterfaceSyntax) => AreSameSets(Elements(first), Elements(second)),
            (UnionSyntax one, UnionSyntax other) => AreSameSets(Terms(one, left), Terms(other, right)),
            _ => false,
        };

        bool Same(TypeSyntax one, TypeSyntax other) => AreSame(new(one, left), new(other, right));
    }

    private bool AreSameName(NameSyntax first, ApiScope firstScope, NameSyntax second, ApiScope secondScope)
    {
        var (firstIndex, secondIndex) = (firstScope.ParameterIndex(first), secondScope.ParameterIndex(second));
        if (firstIndex >= 0 || secondIndex >= 0)
        {
            return firstIndex == secondIndex;
        }

        var (one, other) = (firstScope.Identify(first), secondScope.Identify(second));
        var areSame = first.Arguments.Length == second.Arguments.Length
            && (one == other
                || renamed.GetValueOrDefault(one) == other

                // A change of runtime is reported once, not for each type that comes from it.
                || (one.Name == other.Name
                    && MockLibraries.IsGomock(one.Package) && MockLibraries.IsGomock(other.Package)));

        for (var index = 0; areSame && index < first.Arguments.Length; index++)
        {
            areSame = AreSame(new(first.Arguments[index], firstScope), new(second.Arguments[index], secondScope));
        }

        return areSame;
    }

    private bool AreSameFields(FieldSyntax[] first, ApiScope firstScope, FieldSyntax[] second, ApiScope secondScope)
    {
        var areSame = first.Length == second.Length;
        for (var index = 0; areSame && index < first.Length; index++)
        {
            var (one, other) = (first[index], second[index]);
            areSame = one.Name == other.Name && one.IsEmbedded == other.IsEmbedded && TagOf(one) == TagOf(other)
                && AreSame(new(one.Type, firstScope), new(other.Type, secondScope));
        }

        return areSame;
    }

    private static List<Element> Terms(UnionSyntax union, ApiScope scope) =>
        [.. union.Terms.Select(term => new Element("", new WrittenType(term, scope)))];

    private bool AreSameSets(List<Element> first, List<Element> second) =>
        first.TrueForAll(one => second.Exists(other => one.Name == other.Name && AreSame(one.Type, other.Type)))
        && second.TrueForAll(other => first.Exists(one => one.Name == other.Name && AreSame(one.Type, other.Type)));

    /// <summary>An interface's methods and terms, with those of the interfaces that it embeds.</summary>
    private List<Element> Elements(WrittenType literal)
    {
        var elements = new List<Element>();
        var pending = new Stack<WrittenType>([literal]);

        while (pending.TryPop(out var type))
        {
            if (type.Syntax is InterfaceSyntax body)
            {
                elements.AddRange(body.Methods.Select(method =>
                    new Element(method.Name, type with { Syntax = method.Signature })));
                Array.ForEach(body.Embedded, embedded => pending.Push(Bound(type with { Syntax = embedded })));
            }
            else if (!IsFromRuntime(type) && Behind(type, aliasOnly: false) is { Syntax: InterfaceSyntax } inner)
            {
                pending.Push(inner);
            }
            else
            {
                elements.Add(new Element("", type));
            }
        }

        return elements;

        // Every testify constructor embeds mock.TestingT, which is no reason to parse testify.
        static bool IsFromRuntime(WrittenType type) =>
            type.Syntax is NameSyntax name && MockLibraries.Contains(type.Scope.Identify(name).Package);
    }

    /// <summary>What a name is declared as. The count ends aliases that are cyclic, or explode.</summary>
    private WrittenType? Behind(WrittenType type, bool aliasOnly)
    {
        if (type.Syntax is not NameSyntax name || type.Scope.ParameterIndex(name) >= 0)
        {
            return null;
        }

        if (name is { Qualifier: null, Name: "any" })
        {
            return type with { Syntax = Universe.AnyInterface };
        }

        return ++_expansions <= Limits.TypeParts
               && type.Scope.FindDeclaration(name) is { } declaration
               && (declaration.Syntax.IsAlias || !aliasOnly)
            ? declaration.Apply(name, type.Scope)
            : null;
    }

    private sealed record Element(string Name, WrittenType Type);
}
