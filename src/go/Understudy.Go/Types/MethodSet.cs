using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>
/// Computes the method set of *T as the spec defines it: embedded fields are searched a depth at a time, a shallower
/// field or method hides deeper ones, and a name found twice at its shallowest depth is promoted by neither.
/// </summary>
internal sealed class MethodSet
{
    private readonly TypeResolver _resolver;
    private readonly List<Method> _methods = [];
    private readonly HashSet<string> _hidden = [];
    private readonly HashSet<object> _visited = new(ReferenceEqualityComparer.Instance);
    private readonly ContainmentGraph _containment = new();

    private MethodSet(TypeResolver resolver) => _resolver = resolver;

    /// <summary>The type's own methods in source order, then the promoted ones by depth.</summary>
    public static List<Method> Of(NamedType type, TypeResolver resolver, bool withPromoted = true)
    {
        if (!withPromoted && type is { IsAlias: false, Declaration.Syntax.Type: not InterfaceSyntax })
        {
            return [.. DeclaredMethods(type).DistinctBy(method => method.Name)];
        }

        var set = new MethodSet(resolver);
        List<Embedding> level = [new Embedding(resolver.ShapeOf(type), IsIndirect: false, IsAmbiguous: false)];

        for (var depth = 0; level.Count > 0 && (depth == 0 || withPromoted); depth++)
        {
            level = set.Search(level, isPromoted: depth > 0);
        }

        set._containment.RefuseCycle();
        return set._methods;
    }

    private static IEnumerable<Method> DeclaredMethods(NamedType owner)
    {
        var package = owner.Declaration!.Package;
        if (package.Error is { } error)
        {
            throw error;
        }

        return package.MethodsOf(owner.Name).Where(method => method.Syntax.Name != "_").Select(method =>
        {
            var (syntax, names) = (method.Syntax, method.Syntax.Receiver!.TypeParameters);

            return names.Length == owner.Arguments.Length
                ? new Method(syntax, new Scope(package, method.File, names, owner.Arguments))
                {
                    NeedsPointer = syntax.Receiver!.IsPointer,
                }
                : throw method.File.Source.Error(
                    syntax.Offset,
                    $"the receiver must list the {owner.Arguments.Length} type parameters of {owner.Name}");
        });
    }

    /// <summary>What tells one embedded type from another. Instances of a generic type have the same members.</summary>
    private static object Identity(Shape shape) =>
        (object?)shape.Owner?.Declaration!.Syntax ?? (object?)shape.Literal ?? shape;

    private List<Embedding> Search(List<Embedding> level, bool isPromoted)
    {
        var found = new OrderedDictionary<string, Method?>();
        var deeper = new OrderedDictionary<object, Embedding>(ReferenceEqualityComparer.Instance);

        foreach (var embedding in level.Where(embedding => _visited.Add(Identity(embedding.Shape))))
        {
            var shape = embedding.Shape;
            foreach (var method in MethodsOf(shape))
            {
                var needsPointer = method.NeedsPointer && !embedding.IsIndirect;
                var candidate = method with { IsPromoted = isPromoted, NeedsPointer = needsPointer };
                Record(Method.Identity(method.Name, method.Home), embedding.IsAmbiguous ? null : candidate);
            }

            foreach (var field in (shape.Literal as StructSyntax)?.Fields ?? [])
            {
                Record(Method.Identity(field.Name, shape.Scope.Package.Ref), null);
                if (field.IsEmbedded)
                {
                    Queue(embedding, _resolver.ShapeOf(field.Type, shape.Scope));
                }
            }
        }

        _methods.AddRange(found.Where(entry => _hidden.Add(entry.Key)).Select(entry => entry.Value).OfType<Method>());
        return [.. deeper.Values];

        void Record(string name, Method? method) => found[name] = found.ContainsKey(name) ? null : method;

        void Queue(Embedding outer, Shape inner)
        {
            _containment.Add(outer.Shape, inner);

            var isAmbiguous = outer.IsAmbiguous || deeper.ContainsKey(Identity(inner));
            deeper[Identity(inner)] = new Embedding(inner, outer.IsIndirect || inner.IsPointer, isAmbiguous);
        }
    }

    private IEnumerable<Method> MethodsOf(Shape shape)
    {
        if (shape.Literal is InterfaceSyntax)
        {
            return InterfaceMethods.Of(shape, _resolver).Methods;
        }

        var declared = shape.Owner is null
            ? []
            : DeclaredMethods(shape.Owner).DistinctBy(method => method.Name).ToList();

        // A type with methods of its own is not an interface, and what it is defined as can only add embedded fields.
        return shape.Leaf is NamedType undeclared
            && (declared.Count == 0 || undeclared.Absence is not AbsentStandardLibraryException)
            ? declared.Concat(InterfaceMethods.UndeclaredMethods(undeclared, _resolver))
            : declared;
    }

    /// <summary>An embedded type. It is ambiguous when two fields at one depth lead to it.</summary>
    private sealed record Embedding(Shape Shape, bool IsIndirect, bool IsAmbiguous);
}
