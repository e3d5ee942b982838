using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks;

/// <param name="Mocks">In an order that does not depend on where they were asked for.</param>
/// <param name="FactoryNamespace">Where the <c>Mock()</c> extensions are, if there are any.</param>
/// <param name="Diagnostics">One for each request that cannot be met.</param>
internal sealed record DiscoveredMocks(
    EquatableArray<MockModel> Mocks,
    string? FactoryNamespace,
    EquatableArray<Diagnostic> Diagnostics);

/// <summary>Binds a project's requests for mocks, and builds one model for each distinct mock.</summary>
internal static class MockDiscovery
{
    public static DiscoveredMocks Run(
        ImmutableArray<SyntaxNode> nodes,
        Compilation compilation,
        EquatableArray<GeneratedSource> ownSources,
        CancellationToken cancellation)
    {
        // A project that only extracts interfaces has the generator without the runtime.
        if (nodes.IsEmpty || compilation.GetTypeByMetadataName("Understudy.Mocking.MockCore") is null)
        {
            return new(default, null, default);
        }

        var options = (CSharpParseOptions)nodes[0].SyntaxTree.Options;
        compilation = compilation.AddSyntaxTrees(ownSources.Select(
            source => CSharpSyntaxTree.ParseText(source.Text, options, source.HintName, null, cancellation)));

        var groups = Bind(nodes, compilation, cancellation)
            .GroupBy(static request => request.MockClass is { } named
                ? "Named." + named.ToDisplayString()
                : TypePrinter.Identity(request.Target))
            .OrderBy(static group => group.Key, StringComparer.Ordinal);

        var placer = new MockPlacer(compilation);
        var mocks = new List<MockModel>();
        var diagnostics = new List<Diagnostic>();
        foreach (var requests in groups)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                if (options.LanguageVersion < LanguageVersion.CSharp14)
                {
                    throw new UnmockableException(MockDiagnostics.OldLanguage, options.LanguageVersion.ToDisplayString());
                }

                MockValidator.Check(requests.First(), compilation);
                var builder = new MockModelBuilder(placer.Place(requests.First()));
                mocks.Add(builder.Build());
                diagnostics.AddRange(requests
                    .Where(request => request.LacksArgumentsFor(builder.BaseConstructors))
                    .Where(request => !IsAnotherLibrarys(request, compilation))
                    .Select(request => MissingArguments(request, builder.BaseConstructors)));
            }
            catch (UnmockableException problem)
            {
                diagnostics.AddRange(requests.Where(request => !IsAnotherLibrarys(request, compilation))
                    .Select(request => problem.At(request.Node.GetLocation())));
            }
        }

        return new(
            mocks.ToEquatableArray(),
            mocks.Any(static mock => mock.FactoryClass is not null) ? placer.FactoryNamespace : null,
            diagnostics.ToEquatableArray());
    }

    private static IEnumerable<MockRequest> Bind(
        ImmutableArray<SyntaxNode> nodes, Compilation compilation, CancellationToken cancellation)
    {
        foreach (var file in nodes.GroupBy(static node => node.SyntaxTree))
        {
            var model = compilation.GetSemanticModel(file.Key);
            foreach (var node in file)
            {
                cancellation.ThrowIfCancellationRequested();
                if (MockRequest.Bind(node, model, cancellation) is { } request)
                {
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
    private static INamedTypeSymbol Normalize(INamedTypeSymbol target, bool isNamed, Compilation compilation)
    {
        var staysClosed = isNamed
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

    // The compiler's own error would name the Mock method of some unrelated type, or pick that of a base type.
    private static Diagnostic MissingArguments(MockRequest request, IEnumerable<IMethodSymbol> constructors)
    {
        var format = SymbolDisplayFormat.MinimallyQualifiedFormat;
        var calls = constructors.Select(constructor =>
            $"Mock({string.Join(", ", constructor.Parameters.Select(parameter => parameter.ToDisplayString(format)))})");

        return Diagnostic.Create(
            MockDiagnostics.MissingArguments,
            request.Node.GetLocation(),
            request.Target.Name,
            string.Join(" or ", calls));
    }

    private static bool IsAnotherLibrarys(MockRequest request, Compilation compilation) =>
        request.MockClass is null
        && compilation.GetSemanticModel(request.Node.SyntaxTree).GetSymbolInfo(request.Node).Symbol is not null;
}
