using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Builds the model of one mock from symbols.</summary>
internal sealed class MockModelBuilder
{
    private const string Obsolete = "global::System.ObsoleteAttribute";

    private readonly MockSite _site;
    private readonly INamedTypeSymbol _target;
    private readonly TypePrinter _types = new();
    private readonly MemberReader _reader;
    private readonly MemberCollector _collector;
    private readonly List<Mockable> _members;
    private readonly HashSet<string> _reserved;
    private readonly bool _isPatch;

    public MockModelBuilder(MockSite site)
    {
        (_site, _target) = (site, site.Parts[0]);
        _reader = new(site.Compilation, _types);
        _collector = new(site);
        _members = _collector.Collect();
        BaseConstructors = IsClass
            ? _collector.Constructors()
            : [.. site.Compilation.ObjectType.InstanceConstructors];
        if (IsClass && !_target.IsAbstract && _members.Count == 0 && !_collector.HasHandWritten)
        {
            throw new UnmockableException(MockDiagnostics.NotInheritable, _target, "has no virtual members");
        }

        _reserved = [.. MockValidator.ControlNames];
        if (_members.Exists(static member => member.Symbol is IEventSymbol))
        {
            _reserved.Add("Raise");
        }
    }

    /// <summary>For a patch, which is no instance of its type, and chooses its own members.</summary>
    public MockModelBuilder(MockSite site, List<Mockable> members)
    {
        (_site, _target, _members, _isPatch) = (site, site.Target, members, true);
        (_reader, _collector) = (new(site.Compilation, _types), new(site));
        (BaseConstructors, _reserved) = ([], [.. MockValidator.ControlNames]);
    }

    /// <summary>Those of the mocked class that a mock can call.</summary>
    public IReadOnlyList<IMethodSymbol> BaseConstructors { get; }

    private bool IsClass => _target.TypeKind == TypeKind.Class;

    /// <param name="childFor">Finds the mock for a result. Null unless the mock may be an Auto one.</param>
    public MockModel Build(Func<ITypeSymbol, MockSite?>? childFor)
    {
        var typeParameters = NameTypeParameters();
        var names = new NameAllocator(NamesInUse().Concat(typeParameters.Select(_types.NameOf)));
        var inheritsControls = _site.MockClass is null && !IsClass && !names.IsTaken(MockNames.InheritedEngine)
            && !_members.Exists(static member => member.Symbol.IsStatic);
        var ownNames = MockNames.From(names, inheritsControls);
        var operations = new OperationTable(_site, _reader, _types, names, childFor).Build(
            _members.SelectMany(member => member.Methods.Select(method => (method, HasBase(member, method)))));

        var isCombination = Combination.Is(_site.Target);
        var typeControls = _site.MockClass is null && !isCombination ? _site.Usage.OnTypes.For(_target) : default;
        var publicMembers = PublicMembers(typeParameters);
        var needsLayer = IsClass && _members.Exists(
            member => !member.IsOfInterface
                && (_reserved.Contains(member.Symbol.Name) || member.Symbol.Name == _site.Name));

        return new()
        {
            HintName = _site.HintName,
            Container = _site.Container,
            Name = NameAllocator.Escape(_site.Name),
            Accessibility = _site.MockClass?.DeclaredAccessibility
                ?? (_site.IsPublic ? Accessibility.Public : Accessibility.Internal),
            TypeParameters = typeParameters.Select(_reader.Read).ToEquatableArray(),
            HasOwnConstraints = _site.MockClass?.DeclaringSyntaxReferences.Any(static reference =>
                reference.GetSyntax() is TypeDeclarationSyntax { ConstraintClauses.Count: > 0 }) ?? false,
            Target = Print(_target),
            FurtherInterfaces = _site.Parts.Skip(1).Select(Print).ToEquatableArray(),
            Requested = Print(_site.Target),
            TargetKind = _target.TypeKind,
            IsRecord = _target.IsRecord,
            IsOblivious = !_site.Target.IsDefinition,
            AllowsRefStructs = _site.AllowsRefStructs,
            IsObsolete = _site.Target.Constituents().OfType<INamedTypeSymbol>().SelectMany(SymbolFacts.WithContainers)
                .Any(SymbolFacts.IsObsoleteAsError),
            IsDeclared = _site.MockClass is not null,
            IsUsedElsewhere = _site.IsUsedElsewhere,
            HasHeirs = _site.HasHeirs,
            InheritsControls = inheritsControls,
            FactoryClass = _site.FactoryClass,
            TypeControls = typeControls,
            HasGlobalWhen = _site.MayUseGlobalNamespace && typeControls.Contains("When"),
            Constructors = Constructors().ToEquatableArray(),
            Members = _members.Select(member => Read(member, publicMembers.Contains(member), operations, names))
                .ToEquatableArray(),
            Names = ownNames,
            OverridesClass = needsLayer ? names.Allocate(_site.Name + "Overrides") : null,
            Runtime = _site.MockClass is null ? RuntimeNames.Beside(names) : RuntimeNames.Qualified,
            OverridesToString = !_members.Exists(static member => member.Symbol.Name == "ToString")
                && !(_site.MockClass?.WithBaseTypes() ?? []).Concat(IsClass ? _target.WithBaseTypes() : []).Any(
                    HasOwnToString),
        };
    }

    private string Print(INamedTypeSymbol type) =>
        _types.PrintStatic(type.WithNullableAnnotation(NullableAnnotation.None));

    /// <summary>Returns the mock's type parameters, and renames those of methods that would hide one.</summary>
    private List<ITypeParameterSymbol> NameTypeParameters()
    {
        var open = MockPlacer.OpenTypeParameters(_target).ToList();
        var outer = (_site.MockClass?.WithContainers() ?? []).SelectMany(static type => type.TypeParameters).ToList();

        var names = new NameAllocator([.. _reserved, _site.Name]);
        for (var i = 0; i < open.Count; i++)
        {
            _types.Rename(open[i], _site.MockClass?.TypeParameters[i].Name ?? names.Allocate(open[i].Name));
        }

        var inScope = open.Concat(outer).Select(_types.NameOf).ToList();
        foreach (var method in _members.Select(static member => member.Symbol).OfType<IMethodSymbol>())
        {
            var own = new NameAllocator(inScope.Concat(method.Parameters.Select(static parameter => parameter.Name)));
            foreach (var parameter in method.TypeParameters)
            {
                _types.Rename(parameter, own.Allocate(parameter.Name));
            }
        }

        return open.Count > 0 ? open : [.. _site.MockClass?.TypeParameters ?? []];
    }

    private IEnumerable<string> NamesInUse()
    {
        var methods = _members.SelectMany(static member => member.Methods).Concat(BaseConstructors).Concat(
            _members.Select(static member => HandlerOf(member.Symbol)).OfType<IMethodSymbol>()).ToList();
        var types = (_site.MockClass?.WithBaseTypes() ?? []).Concat(_target.WithBaseTypes());

        return types.SelectMany(static type => type.GetMembers()).Select(static member => member.Name)
            .Concat(_members.Select(static member => member.Symbol.Name))
            .Concat(methods.SelectMany(static method => method.Parameters).Select(static parameter => parameter.Name))
            .Concat(methods.SelectMany(static method => method.TypeParameters).Select(_types.NameOf))
            .Append(_site.Name);
    }

    private bool HasBase(Mockable member, IMethodSymbol method) =>
        _isPatch || (!IsClass ? member.HasDefault && !_collector.HasHandWritten
            : member.IsOfInterface ? IsPublicInClass(method)
            : !method.IsAbstract);

    /// <summary>C# cannot call a member that the base class implements explicitly.</summary>
    private bool IsPublicInClass(IMethodSymbol method) => _target.FindImplementationForInterfaceMember(method)
        is { ContainingType.TypeKind: TypeKind.Class, DeclaredAccessibility: Accessibility.Public };

    /// <summary>The interface members that can be called on the mock without a cast.</summary>
    private HashSet<Mockable> PublicMembers(List<ITypeParameterSymbol> typeParameters)
    {
        var taken = new HashSet<string>(
            [.. _reserved, _site.Name, .. typeParameters.Select(_types.NameOf), .. _site.MockClass?.MemberNames ?? []]);
        if (IsClass)
        {
            taken.UnionWith(
                _target.WithBaseTypes().SelectMany(static type => type.GetMembers()).Select(static m => m.Name));
        }

        if (_members.Exists(static member => member.Symbol.Name == "Item"))
        {
            taken.Add(WellKnownMemberNames.Indexer);
        }

        var candidates = _members.Where(member => !taken.Contains(member.Symbol.Name) && CanBePublic(member));

        return [.. candidates.GroupBy(static member => member.Symbol.Name).SelectMany(static named => named
            .Where(member => member.Symbol.Kind == named.First().Symbol.Kind)
            .GroupBy(static member => member.Symbol.SignatureKey())
            .Select(static same => same.Where(member => HasSameType(member, same.First()))
                .OrderByDescending(static member => member.Methods.Count).First()))];
    }

    private bool CanBePublic(Mockable member) =>
        member.Symbol is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        && member.Methods.All(static method => method is
        {
            DeclaredAccessibility: Accessibility.Public,
            MethodKind: not MethodKind.UserDefinedOperator,
        })
        && member.Symbol.TypeParameters().All(HasWritableConstraints)
        && member.Symbol.MentionedTypes().All(type => type.IsPointer() || _site.CanExpose(type))
        && _site.AccessibilityFor(member.Symbol.MentionedTypes()) == Accessibility.Public;

    private MockedMember Read(
        Mockable member, bool isPublic, Dictionary<IMethodSymbol, Operation> operations, NameAllocator names)
    {
        var overrides = IsClass && !member.IsOfInterface;
        var style = overrides ? ImplementationStyle.Override
            : isPublic || _target.TypeKind == TypeKind.Delegate ? ImplementationStyle.Public
            : ImplementationStyle.Explicit;
        var signature = _reader.Read(member.Symbol);

        var attributes = signature.Attributes.Where(static name => !name.Contains(".UnscopedRefAttribute")
            && !name.Contains(".MemberNotNull") && !name.Contains(".OverloadResolutionPriority")).ToList();
        var namesObsoleteCode = member.Symbol.MentionedTypes().Append(member.Symbol.ContainingType)
            .Any(SymbolFacts.IsObsoleteAsError);
        if (namesObsoleteCode && !attributes.Exists(static name => name.StartsWith(Obsolete, StringComparison.Ordinal)))
        {
            attributes.Add(Obsolete);
        }

        if (overrides && member.Symbol is IPropertySymbol { IsIndexer: true, MetadataName: not "Item" and var indexerName })
        {
            attributes.Add($"global::System.Runtime.CompilerServices.IndexerName({Literals.Text(indexerName)})");
        }

        signature = signature with
        {
            Attributes = attributes.ToEquatableArray(),
            Accessibility = overrides
                ? _site.OverrideAccessibility(member.Symbol)
                : _site.AccessibilityFor(member.Symbol.MentionedTypes()),
            Getter = Accessor(member, MethodKind.PropertyGet),
            Setter = Accessor(member, MethodKind.PropertySet),
        };

        return new(signature, style, member.Methods.Select(method => operations[method]).ToEquatableArray())
        {
            DefaultBodyClass = !IsClass && HasBase(member, member.Methods[0])
                ? names.Allocate(operations[member.Methods[0]].Stem + "Default")
                : null,
            Handler = HandlerOf(member.Symbol) is { } handler && _site.CanExpose(handler.ContainingType)
                ? _reader.Read(handler)
                : null,
        };
    }

    private AccessorModel? Accessor(Mockable member, MethodKind kind) =>
        member.Methods.FirstOrDefault(method => method.MethodKind == kind) is { } method
        && _reader.ReadAccessor(method) is { } accessor
            ? accessor with
            {
                Accessibility = _site.OverrideAccessibility(method),
                Attributes = accessor.Attributes.Where(static name => !name.Contains(".UnscopedRefAttribute")
                    && !name.Contains(".MemberNotNull")).ToEquatableArray(),
            }
            : null;

    private IEnumerable<MockConstructor> Constructors()
    {
        var handWritten = (_site.MockClass?.InstanceConstructors ?? []).Where(static own => !own.IsImplicitlyDeclared)
            .Select(SymbolFacts.SignatureKey).ToList();

        // Nobody initializes a mock's required members, so its constructors claim to.
        var hasRequired = _target.WithBaseTypes().SelectMany(static type => type.GetMembers())
            .Any(static member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });

        return BaseConstructors.Select(constructor => new MockConstructor(
            _reader.Read(constructor) with
            {
                Accessibility = _site.AccessibilityFor(constructor.MentionedTypes()),
                IsRequired = IsClass && hasRequired,
            },
            handWritten.Contains(constructor.SignatureKey())));
    }

    // The one that the compiler gives a record would read every mocked property.
    private static bool HasOwnToString(INamedTypeSymbol type) => type.SpecialType != SpecialType.System_Object
        && type.GetMembers("ToString").Any(static member => !member.IsImplicitlyDeclared && !member.GetAttributes().Any(
            static attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute"));

    private static bool HasWritableConstraints(ITypeParameterSymbol parameter) =>
        parameter.ConstraintTypes.All(type => MemberReader.IsWritableConstraint(type)
            && !(parameter.HasReferenceTypeConstraint && type.TypeKind == TypeKind.Class));

    private static IMethodSymbol? HandlerOf(ISymbol member) =>
        member is IEventSymbol { Type: INamedTypeSymbol type } ? type.DelegateInvokeMethod : null;

    private static bool HasSameType(Mockable one, Mockable other) =>
        TypePrinter.Identity(one.Symbol.ValueType()) == TypePrinter.Identity(other.Symbol.ValueType());
}
