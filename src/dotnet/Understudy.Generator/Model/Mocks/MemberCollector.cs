using Microsoft.CodeAnalysis;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks;

/// <summary>A member to implement, with those of its accessors (or itself) that the mock takes over.</summary>
internal sealed record Mockable(ISymbol Symbol, IReadOnlyList<IMethodSymbol> Methods)
{
    /// <summary>For an interface member, whether it has a default body.</summary>
    public bool HasDefault { get; init; }

    public bool IsOfInterface => Symbol.ContainingType.TypeKind == TypeKind.Interface;
}

/// <summary>Finds the members that a mock implements, the most derived first.</summary>
internal sealed class MemberCollector(MockSite site)
{
    private readonly INamedTypeSymbol _target = site.Parts[0];

    private readonly HashSet<string> _handWritten = [.. (site.MockClass?.GetMembers() ?? [])
        .Where(static member => IsMember(member) && (member.IsOverride || member.Name.Contains('.')
            || member.DeclaredAccessibility == Accessibility.Public))
        .Select(TypedKey)];

    /// <summary>Whether the user's part of the class implements some member itself.</summary>
    public bool HasHandWritten { get; private set; }

    public List<Mockable> Collect() => [.. _target.TypeKind switch
    {
        TypeKind.Interface => InterfaceMembers(site.Parts),
        TypeKind.Delegate => new[] { _target.DelegateInvokeMethod! }.Where(method => CanMock(method, isRequired: true))
            .Select(static method => new Mockable(method, [method])),
        _ => ClassMembers().Concat(InterfaceMembers(site.Parts.Skip(1)).Where(IsLeftToInterface)),
    }];

    public List<IMethodSymbol> Constructors()
    {
        var usable = _target.InstanceConstructors.Where(constructor => site.CanInherit(constructor)
            && Obstacle(constructor) is null
            && !constructor.IsObsoleteAsError()
            && !IsRecordMachinery(constructor)
            && constructor.SignatureTypes().All(site.CanExpose)).ToList();

        if (usable.Count > 0)
        {
            return usable;
        }

        throw _target.InstanceConstructors.Where(static c => c.DeclaredAccessibility != Accessibility.Private)
            .Select(Obstacle).FirstOrDefault(static obstacle => obstacle is not null)
            ?? new(MockDiagnostics.NotInheritable, _target, "has no constructor that a mock can call");
    }

    /// <summary>Whether the class has no member that the mock overrides, and that serves the interface's.</summary>
    private bool IsLeftToInterface(Mockable member) =>
        _target.FindImplementationForInterfaceMember(member.Symbol) is not { ContainingType.TypeKind: TypeKind.Class } own
        || IsExplicit(own)
        || !IsOverridable(own)
        || _target.WithBaseTypes().SelectMany(type => type.GetMembers(own.Name))
            .Any(other => other.IsSealed && other.SignatureKey() == own.SignatureKey());

    private IEnumerable<Mockable> InterfaceMembers(IEnumerable<INamedTypeSymbol> parts)
    {
        var declaring = new HashSet<string>();

        return parts.SelectMany(part => InterfaceMembers(
            part, part.DistinctInterfaces().Prepend(part).Where(type => declaring.Add(TypePrinter.Identity(type)))));
    }

    private IEnumerable<Mockable> InterfaceMembers(INamedTypeSymbol part, IEnumerable<INamedTypeSymbol> declaring)
    {
        var members = declaring.SelectMany(static type => type.GetMembers())
            .Where(static member => IsMember(member) && (member.IsAbstract || member.IsVirtual) && !IsExplicit(member))
            .ToList();
        var seen = new HashSet<string>();

        foreach (var member in members)
        {
            var isFirst = seen.Add(member.SignatureKey());
            var hasDefault = part.FindImplementationForInterfaceMember(member) is { IsAbstract: false }
                || (!member.IsAbstract && SymbolEqualityComparer.Default.Equals(member.ContainingType, part));

            // Only an instance can run its default body on request, and a hidden member's body is a bridge to keep.
            var keepsDefault = hasDefault && (member.IsStatic || !isFirst || IsProtected(member)
                || member is IMethodSymbol { MethodKind: not MethodKind.Ordinary });
            if (!keepsDefault && CanMock(member, isRequired: !hasDefault) && Methods(member).Any(site.CanInherit))
            {
                yield return new(member, [.. Methods(member).Where(site.CanInherit)]) { HasDefault = hasDefault };
            }
        }
    }

    private IEnumerable<Mockable> ClassMembers()
    {
        var seen = new HashSet<string>();
        var hiddenNames = new HashSet<string>();

        foreach (var type in _target.WithBaseTypes().Where(static t => t.SpecialType != SpecialType.System_Object))
        {
            var members = type.GetMembers().Where(member => member.IsAbstract || site.CanInherit(member))
                .Where(static member => !IsRecordMachinery(member)).ToList();
            foreach (var member in members.Where(IsMember))
            {
                var isVisible = seen.Add(member.SignatureKey()) && !hiddenNames.Contains(member.Name);
                if (!isVisible || !IsOverridable(member))
                {
                    continue;
                }

                var methods = InheritedMethods(member);
                var isRequired = methods.Any(static method => method.IsAbstract);
                if (methods.FirstOrDefault(method => method.IsAbstract && !site.CanInherit(method)) is { } unreachable)
                {
                    throw OutOfReach(unreachable);
                }

                if (CanMock(member, isRequired) && methods.Exists(site.CanInherit))
                {
                    yield return new(member, [.. methods.Where(site.CanInherit)]);
                }
            }

            hiddenNames.UnionWith(members.Where(static member => member is not IMethodSymbol).Select(static m => m.Name));
        }
    }

    private bool CanMock(ISymbol member, bool isRequired)
    {
        if (_handWritten.Contains(TypedKey(member)))
        {
            HasHandWritten = true;
            return false;
        }

        return Obstacle(member) is not { } obstacle || (isRequired ? throw obstacle : false);
    }

    private UnmockableException? Obstacle(ISymbol member)
    {
        if (!site.CanInherit(member))
        {
            return OutOfReach(member);
        }

        if (member.MentionedTypes().FirstOrDefault(static type => type.TypeKind == TypeKind.Error) is { } unknown)
        {
            return new(MockDiagnostics.UnresolvedType, _target, unknown);
        }

        if (!site.AllowsUnsafe && member.MentionedTypes().Any(SymbolFacts.IsPointer))
        {
            return new(MockDiagnostics.NeedsUnsafe, _target, member);
        }

        return WhyUnsupported(member) is { } reason
            ? new(MockDiagnostics.UnsupportedMember, _target, member, reason)
            : null;
    }

    private string? WhyUnsupported(ISymbol member) => member.ValueType() switch
    {
        _ when member is IMethodSymbol { IsVararg: true } => "takes __arglist",
        var result when member.ValueRefKind() != RefKind.None && (result.MayBeRefStruct() || result.IsPointer()) =>
            "returns a ref struct or pointer by reference",
        { IsRefLikeType: true } result when !site.AllowsRefStructs && ValueReader.SpanShape(result) is null =>
            "returns a ref struct, which a mock can do only on .NET 9 or later",
        _ => null,
    };

    private UnmockableException OutOfReach(ISymbol member) => new(
        MockDiagnostics.MemberOutOfReach,
        _target,
        $"'{member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)}'",
        site.Compilation.Assembly.Name);

    // Equals, GetHashCode and ToString keep their bodies: collections, debuggers and failure messages call them.
    private static bool IsOverridable(ISymbol member) =>
        member.IsAbstract
        || (member is { IsSealed: false } and ({ IsVirtual: true } or { IsOverride: true })
            && member is not IMethodSymbol { MethodKind: not MethodKind.Ordinary }
            && !(member is IMethodSymbol method && OverridesObject(method)));

    // The compiler writes these for the mock, which is a record too.
    private static bool IsRecordMachinery(ISymbol member) =>
        member.ContainingType.IsRecord
        && (member.Name is "EqualityContract" or "PrintMembers" or "<Clone>$"
            || (member.Name is "Equals" or ".ctor" && member.Parameters() is [{ Type.IsRecord: true } only]
                && member.ContainingType.WithBaseTypes().Contains(only.Type, SymbolEqualityComparer.Default)));

    private static bool OverridesObject(IMethodSymbol method) =>
        method.OverriddenMethod is { } overridden
            ? OverridesObject(overridden)
            : method.ContainingType.SpecialType == SpecialType.System_Object;

    // An override may leave out an accessor, which is then inherited.
    public static List<IMethodSymbol> InheritedMethods(ISymbol member)
    {
        var methods = Methods(member).ToList();
        if (member is IPropertySymbol { OverriddenProperty: { } overridden })
        {
            methods.AddRange([.. InheritedMethods(overridden).Where(
                inherited => methods.All(own => own.MethodKind != inherited.MethodKind))]);
        }

        return [.. methods.OrderBy(static method => method.MethodKind == MethodKind.PropertySet)];
    }

    private static IEnumerable<IMethodSymbol> Methods(ISymbol member) => (member switch
    {
        IPropertySymbol property => new[] { property.GetMethod, property.SetMethod },
        IEventSymbol @event => [@event.AddMethod, @event.RemoveMethod],
        _ => [(IMethodSymbol)member],
    }).OfType<IMethodSymbol>();

    private static bool IsMember(ISymbol member) => member switch
    {
        // While it is being typed, a property has no accessors.
        IPropertySymbol or IEventSymbol => Methods(member).Any(),
        IMethodSymbol { AssociatedSymbol: null } method => method.MethodKind is MethodKind.Ordinary
            or MethodKind.UserDefinedOperator or MethodKind.Conversion or MethodKind.ExplicitInterfaceImplementation,
        _ => false,
    };

    private static bool IsExplicit(ISymbol member) =>
        Methods(member).Any(static method => !method.ExplicitInterfaceImplementations.IsEmpty);

    private static bool IsProtected(ISymbol member) =>
        member.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Internal);

    // An explicit implementation's name starts with its interface.
    private static string TypedKey(ISymbol member)
    {
        var key = member.SignatureKey();
        var qualifier = member is IPropertySymbol { IsIndexer: true } ? 0 : member.Name.LastIndexOf('.') + 1;

        return $"{TypePrinter.Identity(member.ValueType())} {key.Substring(qualifier)}";
    }
}
