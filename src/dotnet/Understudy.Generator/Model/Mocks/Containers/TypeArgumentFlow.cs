using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks.Containers;

/// <summary>Follows type arguments through the generic methods and classes of a project.</summary>
internal sealed class TypeArgumentFlow(Compilation compilation, CancellationToken cancellation)
{
    /// <summary>Generic code may call itself with ever larger types.</summary>
    private const int MostSteps = 12;

    private readonly Dictionary<string, List<(ISymbol Symbol, SimpleNameSyntax Name)>> _uses = [];
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    /// <summary>The generic methods and types of this name, as the project instantiates them.</summary>
    public List<(ISymbol Symbol, SimpleNameSyntax Name)> UsesOf(string name) =>
        _uses.TryGetValue(name, out var known) ? known : _uses[name] = [.. Bind(name)];

    /// <summary>The types without type parameters that a type may stand for.</summary>
    /// <param name="type">A type in generic code.</param>
    /// <param name="lost">Is told of each type parameter for which the project shows no argument.</param>
    public IEnumerable<ITypeSymbol> Close(ITypeSymbol type, Action<ITypeParameterSymbol> lost)
    {
        var seen = new HashSet<ITypeSymbol>([type], SymbolEqualityComparer.Default);
        var open = new Queue<(ITypeSymbol Type, int Steps)>([(type, 0)]);

        while (open.Count > 0)
        {
            var (current, steps) = open.Dequeue();

            // A method's uses also tell the type arguments of its class.
            var parameter = current.Constituents().OfType<ITypeParameterSymbol>()
                .OrderBy(static each => each.DeclaringMethod is null).FirstOrDefault();
            if (parameter is null)
            {
                yield return current;
                continue;
            }

            var owner = parameter.ContainingSymbol;
            var closer = UsesOf(owner.Name).Where(use => Instantiates(use.Symbol, owner))
                .Select(use => Substitute(current, Arguments(use.Symbol, owner)))
                .Where(next => !next.Constituents().Contains(parameter, SymbolEqualityComparer.Default)).ToList();
            if (steps == MostSteps || (closer.Count == 0 && owner.DeclaredAccessibility != Accessibility.Private))
            {
                lost(parameter);
                continue;
            }

            foreach (var next in closer.Where(seen.Add))
            {
                open.Enqueue((next, steps + 1));
            }
        }
    }

    private IEnumerable<(ISymbol, SimpleNameSyntax)> Bind(string word)
    {
        foreach (var file in compilation.SyntaxTrees)
        {
            // Binding is slow, and the tests of one class ask for the same few types.
            var closed = new HashSet<(SyntaxNode?, string)>();
            var names = NameSearch.Find([file], [word], cancellation);
            foreach (var name in names.Where(name => name.Identifier.ValueText == word))
            {
                var key = (name.FirstAncestorOrSelf<TypeDeclarationSyntax>(), Written(name));
                if (closed.Contains(key))
                {
                    continue;
                }

                var model =
                    _models.TryGetValue(file, out var known) ? known : _models[file] = compilation.GetSemanticModel(file);
                var found = model.GetSymbolInfo(name, cancellation);
                foreach (var symbol in found.Symbol is { } sure ? [sure] : found.CandidateSymbols)
                {
                    var arguments = TypeArguments(symbol).ToList();
                    if (arguments.Count > 0)
                    {
                        yield return (symbol, name);
                    }

                    if (name is GenericNameSyntax
                        && !arguments.SelectMany(SymbolFacts.Constituents).OfType<ITypeParameterSymbol>().Any())
                    {
                        closed.Add(key);
                    }
                }
            }
        }
    }

    private static string Written(SimpleNameSyntax name)
    {
        var called = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (SyntaxNode)name;

        return $"{called} {(called.Parent as InvocationExpressionSyntax)?.ArgumentList.Arguments.Count}";
    }

    private static IEnumerable<ITypeSymbol> TypeArguments(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol method => method.TypeArguments.Concat(TypeArguments(method.ContainingType)),
        INamedTypeSymbol { IsUnboundGenericType: false } type =>
            type.WithContainers().SelectMany(static t => t.TypeArguments),
        _ => [],
    };

    // A call of a virtual method may run any method of its name, which may keep too much and never too little.
    private static bool Instantiates(ISymbol use, ISymbol owner) =>
        SymbolEqualityComparer.Default.Equals(((use as IMethodSymbol)?.ReducedFrom ?? use).OriginalDefinition, owner)
        || (use is IMethodSymbol called && owner is IMethodSymbol method && called.Arity == method.Arity
            && (called.IsAbstract || called.IsVirtual || called.IsOverride)
            && method.ContainingType.WithBaseTypes().Concat(method.ContainingType.AllInterfaces).Any(
                type => SymbolEqualityComparer.Default.Equals(
                    type.OriginalDefinition, called.ContainingType.OriginalDefinition)));

    private static Dictionary<ITypeSymbol, ITypeSymbol> Arguments(ISymbol use, ISymbol owner)
    {
        var parameters = owner.TypeParameters().Concat(
            (use as INamedTypeSymbol ?? use.ContainingType).WithContainers()
                .SelectMany(static type => type.OriginalDefinition.TypeParameters));
        var arguments = new Dictionary<ITypeSymbol, ITypeSymbol>(SymbolEqualityComparer.Default);
        foreach (var (parameter, argument) in parameters.Zip(TypeArguments(use), static (one, other) => (one, other)))
        {
            arguments[parameter] = argument;
        }

        return arguments;
    }

    private ITypeSymbol Substitute(ITypeSymbol type, Dictionary<ITypeSymbol, ITypeSymbol> arguments)
    {
        if (type is IArrayTypeSymbol array)
        {
            return compilation.CreateArrayTypeSymbol(Substitute(array.ElementType, arguments), array.Rank);
        }

        if (type is not INamedTypeSymbol { IsGenericType: true, TypeKind: not TypeKind.Error } named)
        {
            return arguments.TryGetValue(type, out var argument) ? argument : type;
        }

        var definition = named.ContainingType is { } outer
            ? Substitute(outer, arguments).GetTypeMembers(named.Name, named.Arity)[0]
            : named.OriginalDefinition;

        return named.Arity == 0
            ? definition
            : definition.Construct([.. named.TypeArguments.Select(each => Substitute(each, arguments))]);
    }
}
