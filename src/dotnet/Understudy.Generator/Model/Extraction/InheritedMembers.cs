using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>Decides which members an interface declares, and which it leaves to those that it extends.</summary>
internal sealed class InheritedMembers
{
    private readonly INamedTypeSymbol _type;
    private readonly HashSet<ISymbol> _fromBase;
    private readonly HashSet<string> _baseSignatures;
    private readonly ILookup<string, ISymbol> _slots;

    public InheritedMembers(Target target, TargetSet targets)
    {
        var surface = targets.SurfaceOf(target);
        var parent = surface.Base is null ? null : targets.SurfaceOf(surface.Base);

        _type = target.Type;
        _fromBase = new(parent?.Members.Select(Identity) ?? [], SymbolEqualityComparer.Default);
        _baseSignatures = [.. parent?.Members.Select(SymbolFacts.SignatureKey) ?? []];
        _slots = surface.Interfaces.SelectMany(MemberFacts.Slots).ToLookup(SymbolFacts.SignatureKey);

        Added = [.. surface.Interfaces.Where(type => parent is null
            || !surface.BaseType!.AllInterfaces.Contains(type, SymbolEqualityComparer.Default)
            || !parent.Interfaces.Any(other => Same(other.OriginalDefinition, type.OriginalDefinition)))];
    }

    /// <summary>The extended interfaces that the base target's interface does not bring.</summary>
    public IReadOnlyList<INamedTypeSymbol> Added { get; }

    /// <summary>Those of <see cref="Added"/> that no other one implies.</summary>
    public IEnumerable<INamedTypeSymbol> Direct => Added.Where(type => !Added.Any(other => Extends(other, type)));

    /// <summary>Whether the base target offers the member, and no added interface makes its name ambiguous.</summary>
    public bool ComesFromBase(ISymbol member) =>
        _fromBase.Contains(Identity(member))
        && !member.NarrowsResult()
        && !_slots[member.SignatureKey()].Any(slot => Added.Any(type => Same(type, slot.ContainingType)));

    public bool Hides(ISymbol member) =>
        _slots.Contains(member.SignatureKey()) || _baseSignatures.Contains(member.SignatureKey());

    /// <summary>Whether exactly one extended interface has the member, with all that a caller can do with it.</summary>
    public bool ComesFromInterface(ISymbol member, MemberModel signature)
    {
        var slots = _slots[member.SignatureKey()].ToList();
        var seen = slots.FindAll(slot => !slots.Exists(other => Extends(other.ContainingType, slot.ContainingType)));

        return seen is [var only]
            && !_baseSignatures.Contains(member.SignatureKey())
            && member.Implements(only, _type)
            && member.Parameters().Zip(only.Parameters(), AcceptsNoMore).All(static same => same)
            && (only is not IPropertySymbol property
                || ((property.GetMethod is not null || signature.Getter is null)
                    && (property.SetMethod is not null || signature.Setter is null)));
    }

    private static bool AcceptsNoMore(IParameterSymbol own, IParameterSymbol inherited) =>
        (inherited.IsOptional || !own.IsOptional) && (inherited.IsParams || !own.IsParams);

    private static ISymbol Identity(ISymbol member) => member.Root().OriginalDefinition;

    private static bool Same(ISymbol one, ISymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

    private static bool Extends(INamedTypeSymbol derived, INamedTypeSymbol parent) =>
        derived.AllInterfaces.Contains(parent, SymbolEqualityComparer.Default);
}
