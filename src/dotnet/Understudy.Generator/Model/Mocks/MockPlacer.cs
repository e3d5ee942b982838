using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Gives each mock of a project its class name, namespace and file name.</summary>
internal sealed class MockPlacer(Compilation compilation, ProjectUsage usage)
{
    private readonly NameAllocator _classes = new([]);
    private readonly NameAllocator _files = new([], StringComparer.OrdinalIgnoreCase);

    private readonly bool _hasNSubstitute =
        compilation.ReferencedAssemblyNames.Any(static assembly => assembly.Name == "NSubstitute");

    // The proxies of other mocking libraries use no controls.
    private readonly bool _hasFriends = compilation.Assembly.GetAttributes().Any(static attribute =>
        attribute.AttributeClass.Is("System.Runtime.CompilerServices", "InternalsVisibleToAttribute")
        && attribute.ConstructorArguments is [{ Value: string friend }]
        && !friend.StartsWith("DynamicProxyGenAssembly2", StringComparison.Ordinal));

    /// <summary>
    /// Each assembly has its own, and imports only that. So two projects can mock the same type, and see each
    /// other's internals, without a clash.
    /// </summary>
    public string FactoryNamespace { get; } =
        "Understudy.Generated." + NameAllocator.ToIdentifier(compilation.Assembly.Name);

    /// <summary>The type parameters that a mock of the type must have itself.</summary>
    public static IEnumerable<ITypeParameterSymbol> OpenTypeParameters(INamedTypeSymbol target) =>
        target.IsDefinition ? target.WithContainers().SelectMany(static type => type.TypeParameters) : [];

    /// <summary>Whether the declared class would be the same as a class derived from the type's one mock.</summary>
    public bool CanBeHeir(INamedTypeSymbol declared, ITypeSymbol target)
    {
        if (declared is not { Arity: 0, Interfaces.IsEmpty: true, BaseType.SpecialType: SpecialType.System_Object }
            || declared.GetMembers().Any(static member => !member.IsImplicitlyDeclared)
            || target is not INamedTypeSymbol { TypeKind: TypeKind.Interface } mocked
            || !target.Constituents().All(static type =>
                type is { TypeKind: not (TypeKind.TypeParameter or TypeKind.Error), IsTupleType: false }
                && !type.IsObsoleteAsError())
            || !compilation.IsSymbolAccessibleWithin(target, compilation.Assembly))
        {
            return false;
        }

        // Static members are bound to a class.
        return !MethodsOf(mocked).Any(static member => member.IsStatic)
            && (!declared.IsSeenOutside() || CanBeMockedInPublic(mocked));
    }

    /// <summary>Places the mock that is written into a declared class.</summary>
    public MockSite PlaceInto(INamedTypeSymbol declared, INamedTypeSymbol target) =>
        new(compilation, target, declared, declared.Name, TypeContainer.Of(declared), HintName(declared.Name))
        {
            Usage = usage,
            IsUsedElsewhere = IsUsedElsewhere(declared),
        };

    /// <summary>Places the one mock of a type, which serves <c>Mock()</c> and the declared classes that derive.</summary>
    public MockSite PlaceShared(INamedTypeSymbol target, bool needsFactory, List<INamedTypeSymbol> heirs)
    {
        var name = _classes.Allocate("MockOf" + target.Name);

        return new(compilation, target, null, name, new(FactoryNamespace, default), HintName(name))
        {
            FactoryClass = needsFactory ? _classes.Allocate(name + "Factory") : null,
            Usage = usage,
            IsUsedElsewhere = heirs.Exists(IsUsedElsewhere),
            HasFriends = _hasFriends,
            MayUseGlobalNamespace = _hasNSubstitute && !_hasFriends,
            HasHeirs = heirs.Count > 0,

            // Moq's and NSubstitute's are public, so a ported test may count on another assembly calling one through
            // dynamic. Other projects' stay internal, out of the way of code that scans an assembly for services.
            IsPublic = heirs.Exists(SymbolFacts.IsSeenOutside)
                || (usage.Auto.IsPorted && Combination.PartsOf(target).All(CanBeMockedInPublic)),
        };
    }

    public MockHeir PlaceHeir(INamedTypeSymbol declared, MockSite shared) => new(
        HintName(declared.Name),
        TypeContainer.Of(declared),
        NameAllocator.Escape(declared.Name),
        $"global::{FactoryNamespace}.{shared.Name}");

    private static IEnumerable<ISymbol> MethodsOf(ITypeSymbol mocked) => mocked.AllInterfaces.Prepend(mocked)
        .SelectMany(static type => type.GetMembers())
        .Where(static member => member is IMethodSymbol { IsAbstract: true } or IMethodSymbol { IsVirtual: true });

    /// <summary>Whether it is an interface that a public class can implement without showing anything internal.</summary>
    private static bool CanBeMockedInPublic(ITypeSymbol mocked) => mocked.TypeKind == TypeKind.Interface
        && MethodsOf(mocked).SelectMany(SymbolFacts.MentionedTypes).Append(mocked).All(SymbolFacts.IsPublicEverywhere);

    private bool IsUsedElsewhere(INamedTypeSymbol declared) =>
        declared.IsSeenOutside() || (_hasFriends && !declared.IsWithinPrivate());

    private string HintName(string name) => _files.Allocate(NameAllocator.ToIdentifier(name)) + ".Mock.g.cs";
}
