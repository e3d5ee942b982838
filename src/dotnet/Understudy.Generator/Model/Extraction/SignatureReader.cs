using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Reads a member of a class as an interface declares it.</summary>
internal sealed class SignatureReader
{
    private static readonly string[] OnTypes =
    [
        "Obsolete", "Experimental", "RequiresPreviewFeatures",
        "SupportedOSPlatform", "UnsupportedOSPlatform", "ObsoletedOSPlatform",
    ];

    private readonly Target _target;
    private readonly TypePrinter _types;
    private readonly UnresolvedNames _unresolved;
    private readonly MemberReader _members;
    private readonly AttributeReader _attributes;
    private readonly VisibleMembers _visible;
    private readonly LanguageLimits _language;

    public SignatureReader(Target target, Compilation compilation, TypePrinter types, UnresolvedNames unresolved)
    {
        (_target, _types, _unresolved) = (target, types, unresolved);
        _members = new(compilation, types);
        _attributes = new(compilation, types);
        _visible = new(target, compilation);
        _language = new(compilation);

        // A nested type may repeat a name of its container's, and its interface may need both.
        var parameters = target.Type.OpenTypeParameters(target.Placement.IsNested).ToList();
        Separate(parameters, [target.Placement.Interface]);
        parameters.ForEach(parameter => unresolved.Note(target.Type, parameter.ConstraintTypes));
        TypeParameters = parameters.Select(_members.Read).Select(_language.Lower).ToEquatableArray();
    }

    public EquatableArray<TypeParameterModel> TypeParameters { get; }

    /// <summary>What callers of the type are warned of, wherever that is declared.</summary>
    public EquatableArray<string> TypeAttributes()
    {
        var owners = _target.Type.WithContainers().Reverse().Cast<ISymbol>();
        if (_target.Type.DeclaringSyntaxReferences.IsEmpty)
        {
            owners = owners.Append(_target.Type.ContainingAssembly);
        }

        var declared = owners.Select(owner => _attributes.Read(owner.GetAttributes()).ToList()).ToList();

        return OnTypes
            .SelectMany(
                name => declared.Select(all => all.FindAll(text => Is(text, name))).FirstOrDefault(Enumerable.Any) ?? [])
            .ToEquatableArray();
    }

    public MemberModel Read(ISymbol member)
    {
        _unresolved.Note(member, member.NamedTypes());

        // An inherited method's type parameter must not capture one of the type's.
        Separate(
            member.TypeParameters(),
            _target.Type.WithContainers().SelectMany(static type => type.TypeParameters).Select(_types.NameOf));

        var model = member is IFieldSymbol field ? Read(field) : _language.Lower(_members.Read(member));
        model = model with
        {
            IsStatic = false,
            Accessibility = Narrow(member.DeclaredAccessibility),
            IsOblivious = IsOblivious(member),
            Attributes = Keep(model.Attributes.Concat(InheritedObsolete(member, model)).Concat(IndexerName(member))),
            Parameters = model.Parameters.Zip(member.Parameters(), (parameter, symbol) =>
                _unresolved.DefaultOf(symbol) is { } text ? parameter with { DefaultValue = text } : parameter)
                .ToEquatableArray(),
        };

        return member is IPropertySymbol property ? WithAccessors(model, property) : model;
    }

    private static bool Is(string attribute, string name) =>
        attribute.Split('(')[0].EndsWith($".{name}Attribute", StringComparison.Ordinal);

    // The T that a nested type gets from its container has no annotation, which says nothing about the member.
    private static bool IsOblivious(ISymbol member) => member.NamedTypes()
        .Where(static type => type is { IsReferenceType: true } and not ITypeParameterSymbol)
        .Concat(member.Parameters().Select(static parameter => parameter.Type).Append(member.ResultType()))
        .Any(static type => type is { IsValueType: false, NullableAnnotation: NullableAnnotation.None });

    private static Accessibility Narrow(Accessibility accessibility) =>
        accessibility == Accessibility.Public ? accessibility : Accessibility.Internal;

    // In metadata an indexer is called Item, unless it says otherwise.
    private IEnumerable<string> IndexerName(ISymbol member)
    {
        if (member is not IPropertySymbol { IsIndexer: true })
        {
            return [];
        }

        var name = new NameAllocator(_visible.All().Select(static other => other.Name)).Allocate("Item");

        return name == "Item"
            ? []
            : [$"global::System.Runtime.CompilerServices.IndexerNameAttribute({Literals.Text(name)})"];
    }

    private void Separate(IEnumerable<ITypeParameterSymbol> parameters, IEnumerable<string> taken)
    {
        var names = new NameAllocator(taken);
        foreach (var parameter in parameters)
        {
            _types.Rename(parameter, names.Allocate(parameter.Name));
        }
    }

    // Only a struct's members may be unscoped, and an adapter is a class.
    private EquatableArray<string> Keep(IEnumerable<string> attributes) =>
        attributes.Where(text => !(_target.IsAdapted && Is(text, "UnscopedRef"))).Distinct().ToEquatableArray();

    // A call of an override is judged by the member that it overrides.
    private IEnumerable<string> InheritedObsolete(ISymbol member, MemberModel model) =>
        member.IsOverride && !model.Attributes.Any(static text => Is(text, "Obsolete"))
            ? _attributes.Read(member.Root().GetAttributes()).Where(static text => Is(text, "Obsolete"))
            : [];

    private MemberModel Read(IFieldSymbol field) => new()
    {
        Kind = MemberKind.Property,
        Name = NameAllocator.Escape(field.Name),
        DeclaringType = _types.PrintBare(field.ContainingType),
        Type = _types.Print(field.Type),
        IsUnsafe = field.NamedTypes().Any(SymbolFacts.IsPointer),
        Attributes = _attributes.Read(field.GetAttributes()).ToEquatableArray(),
        Getter = new("get", Narrow(field.DeclaredAccessibility), default),
        Setter = field.IsConst || field.IsReadOnly ? null : new("set", Narrow(field.DeclaredAccessibility), default),
    };

    private MemberModel WithAccessors(MemberModel model, IPropertySymbol property)
    {
        var attributes = model.Attributes.ToList();

        AccessorModel? ReadAccessor(IMethodSymbol? method)
        {
            if (method is null || !_visible.CanSee(method) || (method.IsInitOnly && _target.IsAdapted))
            {
                return null;
            }

            // Metadata has these on the accessors, where the compiler ignores them in source.
            var accessor = _members.ReadAccessor(method)!;
            var flow = accessor.Attributes.Where(text => method.MethodKind == MethodKind.PropertyGet
                ? Is(text, "MaybeNull") || Is(text, "NotNull")
                : Is(text, "AllowNull") || Is(text, "DisallowNull")).ToList();
            attributes.AddRange(
                flow.Select(static text => text.Substring(text.IndexOf("global::", StringComparison.Ordinal))));

            return new(accessor.Keyword, Narrow(method.DeclaredAccessibility), Keep(accessor.Attributes.Except(flow)));
        }

        var (getter, setter) = (ReadAccessor(property.Getter()), ReadAccessor(property.Setter()));

        return model with { Getter = getter, Setter = setter, Attributes = Keep(attributes) };
    }
}
