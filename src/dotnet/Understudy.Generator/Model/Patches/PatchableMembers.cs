using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Model.Patches;

/// <summary>
/// Finds the members of a type that can be patched and the ways to call each, and says why others cannot be.
/// </summary>
internal sealed class PatchableMembers(MockSite site)
{
    private readonly INamedTypeSymbol _target = site.Target;

    /// <summary>Null if it can be.</summary>
    public static string? WhyNot(ITypeSymbol type, Compilation compilation) => type switch
    {
        ITypeParameterSymbol =>
            "it is a type parameter, and patches are made at compile time. Patch the type where it is known.",
        { TypeKind: TypeKind.Enum } => "it is an enum, whose members are constants.",
        { TypeKind: TypeKind.Delegate } => "it is a delegate. Use Mock(), or patch the method that it calls.",
        { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } =>
            "the compiler and the runtime treat it as its value. Patch the type of that.",
        not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface } =>
            "it has no members of its own. Patch a class or a struct.",
        INamedTypeSymbol named when named.WithContainers().Any(static each => each.IsFileLocal)
            || !compilation.IsSymbolAccessibleWithin(type, compilation.Assembly) =>
            "generated code cannot see it. Make it internal or public.",
        _ => null,
    };

    /// <summary>The most derived first, and the constructors last, so that <c>New</c> gives way.</summary>
    public List<Mockable> Collect()
    {
        List<Mockable> found = [];
        HashSet<string> seen = [];
        HashSet<string> hiddenNames = [];

        foreach (var type in _target.WithBaseTypes())
        {
            var members = type.GetMembers().Where(member => IsCandidate(member, type) && IsVisible(member)).ToList();
            found.AddRange(members.Where(member => seen.Add(KeyOf(member)) && !hiddenNames.Contains(member.Name))
                .Select(Patchable).OfType<Mockable>());
            hiddenNames.UnionWith(
                members.Where(static member => member is not (IMethodSymbol or IPropertySymbol { IsIndexer: true }))
                .Select(static member => member.Name));
        }

        return [.. found, .. Constructors().Select(Patchable).OfType<Mockable>()];
    }

    /// <summary>The method itself, and then the methods that it overrides or implements.</summary>
    public IEnumerable<IMethodSymbol> SlotsOf(IMethodSymbol method)
    {
        List<IMethodSymbol> chain = [method];
        while (chain[chain.Count - 1].OverriddenMethod is { } overridden)
        {
            chain.Add(overridden);
        }

        // A stub is outside the class, and could not name an interface that is private to it.
        var implemented = _target.AllInterfaces
            .Where(static type => type.WithContainers().All(static each =>
                each.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal))
            .SelectMany(type => type.GetMembers(method.Name)).OfType<IMethodSymbol>()
            .Where(slot => !slot.IsStatic
                && chain.Contains(_target.FindImplementationForInterfaceMember(slot), SymbolEqualityComparer.Default));

        return chain.Concat(implemented);
    }

    /// <summary>Why a name that a test uses is not among the controls.</summary>
    public string WhyMissing(string name)
    {
        if (name == "New" && _target.GetMembers(name).IsEmpty)
        {
            return Constructors().Select(Obstacle).FirstOrDefault()
                ?? "the type has no constructor that code calls with new: a struct's default value is made without a call.";
        }

        var members = _target.WithBaseTypes().SelectMany(type => type.GetMembers(name)).ToList();
        if (members.Count == 0 && name.StartsWith("Set", StringComparison.Ordinal)
            && _target.WithBaseTypes().SelectMany(type => type.GetMembers(name.Substring(3))).FirstOrDefault()
                is { } owner)
        {
            return owner is IFieldSymbol ? Obstacle(owner)! : $"'{owner.Name}' has no setter that this project can call.";
        }

        return members.Select(Obstacle).FirstOrDefault(static reason => reason is not null)
            ?? "this project sees no such method, property or event. A private member or an explicit implementation cannot "
                + "be patched, and an extension method is patched on the class that declares it."
                + (_target.ContainingAssembly.GivesAccessTo(site.Compilation.Assembly) ? "" : " " + FriendRemedy(
                    _target));
    }

    private static bool IsCandidate(ISymbol member, INamedTypeSymbol type) =>
        !(member.IsStatic && type.SpecialType == SpecialType.System_Object) && member switch
        {
            IMethodSymbol method => SyntaxFacts.IsValidIdentifier(method.Name)
                && method.MethodKind is MethodKind.Ordinary or MethodKind.UserDefinedOperator or MethodKind.Conversion,
            _ => true,
        };

    // Conversions differ only in their results.
    private static string KeyOf(ISymbol member) => member.SignatureKey()
        + (member is IMethodSymbol { MethodKind: MethodKind.Conversion } method ? TypePrinter.Identity(
            method.ReturnType) : "");

    private bool IsVisible(ISymbol member) =>
        site.Compilation.IsSymbolAccessibleWithin(member, site.Compilation.Assembly);

    private IEnumerable<IMethodSymbol> Constructors() => _target.InstanceConstructors.Where(constructor =>
        !_target.IsAbstract && !(_target.IsValueType && constructor is { IsImplicitlyDeclared: true, Parameters: [] }));

    private Mockable? Patchable(ISymbol member) =>
        Obstacle(member) is null
        && MemberCollector.InheritedMethods(member).FindAll(method => WhyOutOfReach(method) is null)
            is { Count: > 0 } methods
            ? new(member, methods)
            : null;

    private string? Obstacle(ISymbol member) => member switch
    {
        IFieldSymbol { IsConst: true } =>
            "it is a constant: the compiler copies its value to each use, so there is no call. "
            + "Patch the member that uses it.",
        IFieldSymbol =>
            "it is a field, which code reads without a call. Patch the member that uses it, or make it a property.",
        not (IMethodSymbol or IPropertySymbol or IEventSymbol) => "it is a type. Call Patch() on that.",
        _ when WhyOutOfReach(member) is { } reason => reason,
        _ when _target.TypeKind == TypeKind.Interface && (!member.IsStatic || member.IsAbstract || member.IsVirtual) =>
            "classes implement it. Use Mock(), or patch the class.",
        IMethodSymbol { IsVararg: true } => "it takes __arglist.",
        _ when member.GetAttributes().Any(static each => each.AttributeClass?.Name == "UnmanagedCallersOnlyAttribute") =>
            "only native code calls it.",
        _ => WhyNotWritable(member),
    };

    private string? WhyOutOfReach(ISymbol member) => member.DeclaredAccessibility switch
    {
        Accessibility.Public => null,
        Accessibility.Internal => IsVisible(member) ? null : "it is internal. " + FriendRemedy(member),
        _ => $"it is {SyntaxFacts.GetText(member.DeclaredAccessibility)}. Only public and internal members can be: patch "
            + "the members that it calls.",
    };

    private string? WhyNotWritable(ISymbol member)
    {
        var types = member.MentionedTypes().ToList();
        var result = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? _target : member.ValueType();

        return types.Find(static type => type.TypeKind == TypeKind.Error) is { } unknown
                ? $"its signature has the type '{unknown.Name}', which this project does not know. "
                    + "Add the missing reference."
            : !site.AllowsUnsafe && types.Exists(SymbolFacts.IsPointer)
                ? "it uses pointers. Set <AllowUnsafeBlocks>true</AllowUnsafeBlocks> in the test project."
            : types.Exists(static type => type.SpecialType
                is SpecialType.System_TypedReference or SpecialType.System_ArgIterator
                    or SpecialType.System_RuntimeArgumentHandle)
                ? "it uses a type that cannot be passed on, such as TypedReference."
            : member.ValueRefKind() != RefKind.None && (result.MayBeRefStruct() || result.IsPointer())
                ? "it returns a ref struct or a pointer by reference."
            : result.IsRefLikeType && !site.AllowsRefStructs && ValueReader.SpanShape(result) is null
                ? "it returns a ref struct, which a patch can do only on .NET 9 or later."
            : null;
    }

    private string FriendRemedy(ISymbol member) =>
        $"For an internal member, add <InternalsVisibleTo Include=\"{site.Compilation.Assembly.Name}\" /> to the project "
        + $"of {member.ContainingAssembly.Name}, if that is yours.";
}
