using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Gives each mock of a project its class name, namespace and file name.</summary>
internal sealed class MockPlacer(Compilation compilation)
{
    private readonly NameAllocator _classes = new([]);
    private readonly NameAllocator _files = new([], StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Each assembly has its own, and imports only that. So two projects can mock the same type, and see each
    /// other's internals, without a clash.
    /// </summary>
    public string FactoryNamespace { get; } =
        "Understudy.Generated." + NameAllocator.ToIdentifier(compilation.Assembly.Name);

    /// <summary>The type parameters that a mock of the type must have itself.</summary>
    public static IEnumerable<ITypeParameterSymbol> OpenTypeParameters(INamedTypeSymbol target) =>
        target.IsDefinition ? target.WithContainers().SelectMany(static type => type.TypeParameters) : [];

    public MockSite Place(MockRequest request)
    {
        var target = (INamedTypeSymbol)request.Target;
        if (request.MockClass is { } named)
        {
            return new(compilation, target, named, named.Name, TypeContainer.Of(named), HintName(named.Name));
        }

        var name = _classes.Allocate("MockOf" + target.Name);

        return new(compilation, target, null, name, new(FactoryNamespace, default), HintName(name))
        {
            FactoryClass = _classes.Allocate(name + "Factory"),
        };
    }

    private string HintName(string name) => _files.Allocate(NameAllocator.ToIdentifier(name)) + ".Mock.g.cs";
}
