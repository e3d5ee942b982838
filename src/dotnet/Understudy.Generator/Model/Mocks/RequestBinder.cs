using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Finds out which type each request for a mock means.</summary>
internal static class RequestBinder
{
    public static IEnumerable<MockRequest> Bind(
        ImmutableArray<SyntaxNode> nodes, Compilation compilation, CancellationToken cancellation)
    {
        foreach (var file in nodes.GroupBy(static node => node.SyntaxTree))
        {
            var model = compilation.GetSemanticModel(file.Key);
            var known = new Dictionary<(SyntaxNode?, string), MockRequest>();
            foreach (var node in file)
            {
                cancellation.ThrowIfCancellationRequested();

                // Binding is slow, and the tests of one class ask for the same few types.
                var key = (node.FirstAncestorOrSelf<TypeDeclarationSyntax>(), node.ToString());
                if (known.TryGetValue(key, out var earlier))
                {
                    yield return earlier with { Node = node };
                }
                else if (MockRequest.Bind(node, model, cancellation) is { } request)
                {
                    if (request is { MockClass: null, Target: INamedTypeSymbol { IsGenericType: false } })
                    {
                        known[key] = request;
                    }

                    yield return request.Target is INamedTypeSymbol { TypeKind: not TypeKind.Error } target
                        ? request with { Target = Normalize(target, request.MockClass is not null, compilation) }
                        : request;
                }
            }
        }
    }

    /// <summary>
    /// One generic mock serves every instantiation, even those with private type arguments. An instantiation gets
    /// its own only where the argument changes the API: Returns differs for tasks and for object.
    /// </summary>
    public static INamedTypeSymbol Normalize(INamedTypeSymbol target, bool isNamed, Compilation compilation)
    {
        var staysClosed = isNamed || Combination.Is(target)
            ? !target.WithContainers().Any(static type => type.IsUnboundGenericType)
            : target.TypeArguments.Any(static type => type.IsObject() || ValueReader.TaskKind(type) is not null)
                && target.Constituents().All(type => type.TypeKind is not (TypeKind.TypeParameter or TypeKind.Error)
                    && type is not INamedTypeSymbol { IsFileLocal: true })
                && compilation.IsSymbolAccessibleWithin(target, compilation.Assembly);

        return staysClosed ? (INamedTypeSymbol)Oblivious(target, compilation) : target.OriginalDefinition;
    }

    // The same mock then serves IRepo<string> and IRepo<string?>, which an attribute cannot tell apart.
    private static ITypeSymbol Oblivious(ITypeSymbol type, Compilation compilation) => type switch
    {
        IArrayTypeSymbol array =>
            compilation.CreateArrayTypeSymbol(Oblivious(array.ElementType, compilation), array.Rank),
        INamedTypeSymbol { Arity: > 0, IsTupleType: false, TypeKind: not TypeKind.Error } generic =>
            generic.ConstructedFrom.Construct(
                [.. generic.TypeArguments.Select(argument => Oblivious(argument, compilation))],
                [.. generic.TypeArguments.Select(static _ => NullableAnnotation.None)]),
        _ => type.WithNullableAnnotation(NullableAnnotation.None),
    };
}
