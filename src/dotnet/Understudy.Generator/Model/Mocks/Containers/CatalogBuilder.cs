using Microsoft.CodeAnalysis;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks.Containers;

internal enum CatalogKind
{
    Interface,
    Class,
    Constructor,
    Refusal,
}

/// <summary>One thing that a container can do for a type.</summary>
/// <param name="Kind">What.</param>
/// <param name="Type">The type.</param>
/// <param name="Text">The class of its mock, or the reason why it has none.</param>
internal sealed record CatalogEntry(CatalogKind Kind, string Type, string Text = "")
{
    /// <summary>The constructor's parameters.</summary>
    public EquatableArray<Dependency> Arguments { get; init; }

    public EquatableArray<Dependency> RequiredMembers { get; init; }
}

internal sealed record Dependency(string Name, string Type, string? DefaultValue);

/// <summary>Works out the mocks and the constructor calls that a project's containers need.</summary>
internal sealed class CatalogBuilder(
    Compilation compilation, SharedMocks shared, bool mayBeAuto, List<Diagnostic> diagnostics)
{
    /// <summary>A generic class may need ever larger instantiations of itself.</summary>
    private const int MostNested = 24;

    private readonly TypePrinter _types = new();
    private readonly List<CatalogEntry> _entries = [];
    private readonly Dictionary<string, bool> _gettable = [];
    private readonly Dictionary<string, bool> _creatable = [];
    private int _depth;

    public EquatableArray<CatalogEntry> Build(List<ContainerDemand> demands)
    {
        // The compiler reports unknown types by itself.
        var known = demands.Where(
            static demand => demand.Type.Constituents().All(static type => type.TypeKind != TypeKind.Error));
        foreach (var (type, isCreated, location) in known.OrderBy(
            static demand => TypePrinter.Identity(demand.Type), StringComparer.Ordinal))
        {
            if (Add(type, isCreated) is { } fault && location is not null)
            {
                diagnostics.Add(Diagnostic.Create(MockDiagnostics.NotForContainer, location, type, fault));
            }
        }

        return _entries.ToEquatableArray();
    }

    /// <summary>
    /// Returns what is wrong, if anything. A type without a mock is fine: the test may give an instance.
    /// </summary>
    private string? Add(ITypeSymbol type, bool isCreated)
    {
        if (!CanName(type))
        {
            return "generated code cannot name it. Make it internal or public";
        }

        return (isCreated ? AddCreatable(type) : AddGettable(type)) || !isCreated
            ? null
            : "it has no constructor that generated code can call. Create it by hand, with arguments from Get";
    }

    /// <summary>Returns whether a container can get one by itself.</summary>
    private bool AddGettable(ITypeSymbol type)
    {
        var key = TypePrinter.Identity(type);
        if (_gettable.TryGetValue(key, out var known) || _depth > MostNested)
        {
            return known;
        }

        _gettable[key] = false;
        _depth++;
        try
        {
            AddMock(type);
            return _gettable[key] = true;
        }
        catch (UnmockableException problem)
        {
            if (type.TypeKind is TypeKind.Interface or TypeKind.Delegate || type.IsAbstract)
            {
                _entries.Add(new(CatalogKind.Refusal, _types.PrintBare(type), problem.At(Location.None).GetMessage(null)));
            }

            // Nobody wants a string or a Uri that is made of mocks.
            return _gettable[key] = !IsOfTheFramework(type) && AddCreatable(type);
        }
        finally
        {
            _depth--;
        }
    }

    private void AddMock(ITypeSymbol type)
    {
        var mock = Combination.Is(type)
            ? throw new UnmockableException(MockDiagnostics.NotInheritable, type, "is only for Mock()")
            : shared.Demand(type);
        var entry = new CatalogEntry(
            type.TypeKind == TypeKind.Interface ? CatalogKind.Interface : CatalogKind.Class,
            _types.PrintBare(type),
            mock.Site.ClassFor((INamedTypeSymbol)type, _types));

        if (type.TypeKind == TypeKind.Class)
        {
            // A mock only has to be constructed, so the shortest way will do.
            var usable = ((INamedTypeSymbol)type).InstanceConstructors.Where(constructor => CanCall(constructor)
                    && mock.Builder.BaseConstructors.Any(
                        own => SymbolEqualityComparer.Default.Equals(
                            own.OriginalDefinition, constructor.OriginalDefinition)))
                .OrderBy(static constructor => constructor.Parameters.Length).ToList();
            var chosen = usable.Find(AddArguments) ?? usable.FirstOrDefault()
                ?? throw new UnmockableException(
                    MockDiagnostics.NotInheritable, type, "has no constructor that a container can call");

            entry = entry with { Arguments = Arguments(chosen) };
        }

        if (mayBeAuto)
        {
            shared.AllowChildren(mock);
        }

        _entries.Add(entry);
    }

    /// <summary>Returns whether it has a constructor that can be called.</summary>
    private bool AddCreatable(ITypeSymbol type)
    {
        var key = TypePrinter.Identity(type);
        if (_creatable.TryGetValue(key, out var known)
            || type is not INamedTypeSymbol { TypeKind: TypeKind.Class, IsAbstract: false } named)
        {
            return known;
        }

        var required = named.WithBaseTypes().SelectMany(static each => each.GetMembers())
            .Select(static member => member switch
            {
                IPropertySymbol { IsRequired: true, IsOverride: false } property => (member.Name, property.Type),
                IFieldSymbol { IsRequired: true } field => (member.Name, field.Type),
                _ => default,
            })
            .Where(static member => member.Type is not null).ToList();
        var constructors = named.InstanceConstructors
            .Where(constructor => compilation.IsSymbolAccessibleWithin(constructor, compilation.Assembly)
                && CanCall(constructor)
                && required.TrueForAll(member => CanName(member.Type)))
            .OrderBy(static constructor => constructor.DeclaredAccessibility != Accessibility.Public)
            .ThenByDescending(static constructor => constructor.Parameters.Length).ToList();

        _creatable[key] = constructors.Count > 0;
        foreach (var constructor in constructors)
        {
            var unset = SetsRequiredMembers(constructor) ? [] : required;
            unset.ForEach(member => AddGettable(member.Type));

            var isLast = AddArguments(constructor);
            _entries.Add(new(CatalogKind.Constructor, _types.PrintBare(type))
            {
                Arguments = Arguments(constructor),
                RequiredMembers = unset
                    .Select(member =>
                    new Dependency(NameAllocator.Escape(member.Name), _types.PrintBare(member.Type), null))
                    .ToEquatableArray(),
            });
            if (isLast)
            {
                break;
            }
        }

        return constructors.Count > 0;
    }

    /// <summary>Returns whether a container can get all the arguments by itself.</summary>
    private bool AddArguments(IMethodSymbol constructor) => constructor.Parameters
        .Select(parameter => AddGettable(parameter.Type) || parameter.IsOptional || parameter.IsParams)
        .ToList()
        .TrueForAll(static isMet => isMet);

    private EquatableArray<Dependency> Arguments(IMethodSymbol constructor) =>
        new MemberReader(compilation, _types).Read(constructor).Parameters.Zip(
                constructor.Parameters,
                (model, parameter) => new Dependency(
                    model.Name,
                    _types.PrintBare(parameter.Type),
                    parameter.IsParams ? "[]" : model.DefaultValue ?? (parameter.IsOptional ? "default" : null)))
            .ToEquatableArray();

    private bool CanCall(IMethodSymbol constructor) =>
        !constructor.IsObsoleteAsError() && !constructor.IsVararg
        && constructor.Parameters.All(
            parameter => parameter.RefKind is RefKind.None or RefKind.In && CanName(parameter.Type));

    private bool CanName(ITypeSymbol type) =>
        !type.IsRefLikeType && !type.IsStatic && !ValueReader.HasStaticAbstracts(type)
        && type.Constituents().All(
            static part => part.TypeKind != TypeKind.Error && !part.IsPointer() && !part.IsAnonymousType)
        && type.Constituents().OfType<INamedTypeSymbol>().SelectMany(SymbolFacts.WithContainers)
            .All(static part => !part.IsFileLocal && !part.IsUnboundGenericType && !part.IsObsoleteAsError())
        && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    private static bool SetsRequiredMembers(IMethodSymbol constructor) =>
        constructor.GetAttributes().Any(
            static attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute");

    private static bool IsOfTheFramework(ITypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString().Split('.')[0] is null or "System";
}
