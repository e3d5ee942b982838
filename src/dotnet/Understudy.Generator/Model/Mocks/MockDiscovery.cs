using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Diagnostics;
using Understudy.Generator.Model.Mocks.Containers;

namespace Understudy.Generator.Model.Mocks;

/// <param name="Mocks">In an order that does not depend on where they were asked for.</param>
/// <param name="Heirs">The declared classes that derive from one of those.</param>
/// <param name="Import">Null if nothing is in the generator's own namespace.</param>
/// <param name="Catalog">What the project's containers can make.</param>
/// <param name="Diagnostics">One for each request that cannot be met.</param>
internal sealed record DiscoveredMocks(
    EquatableArray<MockModel> Mocks,
    EquatableArray<MockHeir> Heirs,
    FactoryImport? Import,
    EquatableArray<CatalogEntry> Catalog,
    EquatableArray<Diagnostic> Diagnostics);

/// <param name="Namespace">Where the <c>Mock()</c> extensions are.</param>
/// <param name="HasUnknownTypes">Whether <c>Mock()</c> is also called on a name that means nothing.</param>
internal sealed record FactoryImport(string Namespace, bool HasUnknownTypes);

/// <summary>Builds one model for each distinct mock that a project asks for.</summary>
internal sealed class MockDiscovery(Compilation compilation, ProjectUsage usage, MockPlacer placer)
{
    private readonly SharedMocks _shared = new(compilation, placer);
    private readonly List<MockModel> _mocks = [];
    private readonly List<MockHeir> _heirs = [];
    private readonly List<Diagnostic> _diagnostics = [.. usage.Rest.Diagnostics];

    /// <param name="nodes">What may be requests.</param>
    /// <param name="compilation">The project.</param>
    /// <param name="ownSources">What the generator's other branches add to it.</param>
    /// <param name="isBuild">Whether the code is final, so that controls which it does not name can be left out.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static DiscoveredMocks Run(
        ImmutableArray<SyntaxNode> nodes,
        Compilation compilation,
        EquatableArray<GeneratedSource> ownSources,
        bool isBuild,
        CancellationToken cancellation)
    {
        // A project that only extracts interfaces has the generator without the runtime.
        var hasRuntime = compilation.GetTypeByMetadataName("Understudy.Mocking.MockCore") is not null;
        var hasContainers =
            hasRuntime && compilation.SyntaxTrees.Any() && ContainerUsage.MayExist(compilation, cancellation);
        var isOld = ((CSharpCompilation)compilation).LanguageVersion < LanguageVersion.CSharp14;
        if (!hasRuntime || isOld || (nodes.IsEmpty && !hasContainers))
        {
            return new(default, default, null, default, default);
        }

        var options = (CSharpParseOptions)compilation.SyntaxTrees.First().Options;
        var members = isBuild ? ControlUsage.Scan(compilation.SyntaxTrees, cancellation) : ControlUsage.Everything;
        var rest = new RestUsage(compilation.SyntaxTrees, isBuild, cancellation);
        var auto = new AutoUsage(compilation.SyntaxTrees, cancellation);
        compilation = compilation.AddSyntaxTrees(ownSources.Select(
            source => CSharpSyntaxTree.ParseText(source.Text, options, source.HintName, null, cancellation)));

        List<MockRequest> requests = [.. RequestBinder.Bind(nodes, compilation, cancellation)];
        var usage = new ProjectUsage(members, new(compilation, requests, isBuild, cancellation), rest, auto);

        return new MockDiscovery(compilation, usage, new(compilation, usage))
            .Run(requests, hasContainers, cancellation);
    }

    private DiscoveredMocks Run(List<MockRequest> requests, bool hasContainers, CancellationToken cancellation)
    {
        var valid = Grouped(requests, static request => request.MockClass)
            .Where(same => Attempt(same, () => Validate(same[0]))).SelectMany(static same => same);

        // Those that are asked for come first, so that what the others need is there already.
        List<INamedTypeSymbol> mocked = [];
        foreach (var same in Grouped(valid, OwnClassOf).OrderBy(same => OwnClassOf(same[0]) is not null))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Attempt(same, () => Add(same)))
            {
                mocked.AddRange(Combination.PartsOf(same[0].Target).Cast<INamedTypeSymbol>());
            }
        }

        // The controls of a mocked type come with its shared mock.
        mocked.FindAll(type => usage.OnTypes.For(type).Count > 0).ForEach(type => _shared.Find(type));

        var catalog = hasContainers ? Catalog(cancellation) : default;
        _mocks.AddRange(_shared.BuildAll(cancellation));
        _mocks.Sort(static (one, other) => string.CompareOrdinal(one.HintName, other.HintName));

        var import = _mocks.Exists(static mock => !mock.IsDeclared)
            ? new FactoryImport(
                placer.FactoryNamespace, requests.Exists(static request => request.Target.TypeKind == TypeKind.Error))
            : null;

        return new(
            _mocks.ToEquatableArray(), _heirs.ToEquatableArray(), import, catalog, _diagnostics.ToEquatableArray());
    }

    private EquatableArray<CatalogEntry> Catalog(CancellationToken cancellation)
    {
        var demands = ContainerUsage.Find(compilation, _diagnostics, cancellation);

        return new CatalogBuilder(compilation, _shared, usage.Auto.IsNamed, _diagnostics).Build(demands);
    }

    /// <summary>Groups requests by a class if they have one, and otherwise by their type.</summary>
    private static List<List<MockRequest>> Grouped(
        IEnumerable<MockRequest> requests, Func<MockRequest, INamedTypeSymbol?> classOf) =>
    [
        .. requests.GroupBy(request => classOf(request) ?? request.Target, SymbolEqualityComparer.Default)
            .GroupBy(
                same => classOf(same.First()) is { } named
                    ? "Named." + named.ToDisplayString()
                    : TypePrinter.Identity(same.First().Target),
                static (key, groups) => (Key: key, Requests: groups.SelectMany(static same => same).ToList()))
            .OrderBy(static group => group.Key, StringComparer.Ordinal)
            .Select(static group => group.Requests),
    ];

    /// <summary>The declared class, if it needs an implementation of its own.</summary>
    private INamedTypeSymbol? OwnClassOf(MockRequest request) =>
        request.MockClass is { } declared && !placer.CanBeHeir(declared, request.Target) ? declared : null;

    private bool Attempt(List<MockRequest> requests, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (UnmockableException problem)
        {
            _diagnostics.AddRange(requests.Where(request => !IsAnotherLibrarys(request))
                .Select(request => problem.At(request.Node.GetLocation())));
            return false;
        }
    }

    private void Validate(MockRequest request) => MockValidator.Check(request.Target, request.MockClass, compilation);

    private void Add(List<MockRequest> requests)
    {
        var builder = OwnClassOf(requests[0]) is { } own ? AddInto(own, requests[0]) : AddShared(requests);

        _diagnostics.AddRange(requests
            .Where(request => request.LacksArgumentsFor(builder.BaseConstructors) && !IsAnotherLibrarys(request))
            .Select(request => MissingArguments(request, builder.BaseConstructors)));
    }

    private MockModelBuilder AddShared(List<MockRequest> requests)
    {
        var heirs = requests.Select(static request => request.MockClass).OfType<INamedTypeSymbol>()
            .OrderBy(static heir => heir.ToDisplayString(), StringComparer.Ordinal).ToList();
        var mock = _shared.Add((INamedTypeSymbol)requests[0].Target, needsFactory: heirs.Count < requests.Count, heirs);

        _heirs.AddRange(heirs.Select(heir => placer.PlaceHeir(heir, mock.Site)));
        if (mock.Site.IsUsedElsewhere || requests.Exists(usage.Auto.MayBeAuto))
        {
            _shared.AllowChildren(mock);
        }

        return mock.Builder;
    }

    private MockModelBuilder AddInto(INamedTypeSymbol declared, MockRequest request)
    {
        var site = placer.PlaceInto(declared, (INamedTypeSymbol)request.Target);
        var builder = new MockModelBuilder(site);
        _mocks.Add(builder.Build(site.IsUsedElsewhere || usage.Auto.MayBeAuto(request) ? _shared.ChildFor : null));

        return builder;
    }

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

    private bool IsAnotherLibrarys(MockRequest request) =>
        request.MockClass is null
        && compilation.GetSemanticModel(request.Node.SyntaxTree).GetSymbolInfo(request.Node).Symbol is not null;
}
