using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>The signatures of one name that can take the same number of arguments, and so compete for a call.</summary>
internal sealed class Cluster(Compilation compilation)
{
    private readonly List<ControlSignature> _signatures = [];

    public Compilation Compilation => compilation;

    public IReadOnlyList<ControlSignature> Signatures => _signatures;

    /// <summary>Groups the signatures, the shortest first.</summary>
    public static List<Cluster> Of(IEnumerable<ControlSignature> signatures, Compilation compilation)
    {
        var clusters = new List<Cluster>();
        foreach (var signature in signatures.OrderBy(static s => s.Required))
        {
            if (clusters is not [.., var last] || !last._signatures.Exists(signature.Overlaps))
            {
                clusters.Add(new(compilation));
            }

            clusters[^1]._signatures.Add(signature);
        }

        return clusters;
    }

    /// <summary>The slots in the same place, itself included.</summary>
    public IEnumerable<Slot> Peers(Slot slot) => At(slot.Position);

    public IEnumerable<Slot> At(int position) =>
        _signatures.Select(signature => signature.Slots.ElementAtOrDefault(position)).OfType<Slot>();

    /// <summary>One slot for each other type in the same place.</summary>
    public IEnumerable<Slot> Rivals(Slot slot) => Peers(slot).Where(peer => peer.Identity != slot.Identity)
        .GroupBy(static peer => peer.Identity).Select(static same => same.First());

    /// <summary>Whether another overload would take any matcher in this place, as an object.</summary>
    public bool HasObjectRival(Slot slot) =>
        Rivals(slot).Any(static rival => rival.IsObject)
        || _signatures.Exists(
            signature => signature.Params is { Argument.ParamsElement: "object" } rest && rest.Position <= slot.Position);

    /// <summary>
    /// Whether one overload infers its type argument here and another does not. The generic one should win only where
    /// it is the better fit, so the forms are left at one rank for the compiler to judge.
    /// </summary>
    public bool IsContested(Slot slot) => Peers(slot).Select(static peer => peer.IsInferred).Distinct().Count() == 2;

    /// <summary>Whether some values of it do not convert to <c>Arg&lt;T&gt;</c>, or would decide the overload.</summary>
    public bool IsAwkward(Slot slot)
    {
        var type = slot.Type.WithoutNullable();
        var needsItsOwnType = slot.Argument.Value.Shape != ValueShape.Pointer
            && type.SpecialType is not (>= SpecialType.System_Boolean and <= SpecialType.System_String)
            && (type.TypeKind is TypeKind.Interface or TypeKind.Delegate
                || (type is ITypeParameterSymbol open && !open.ConstraintTypes.Any(ValueReader.HasStaticAbstracts))
                || type.IsTupleType
                || type.SpecialType is SpecialType.System_Delegate or SpecialType.System_MulticastDelegate
                || ValueReader.ElementOf(type) is not null
                || slot.IsGeneric
                || type.Is("System.Linq.Expressions", "Expression`1")
                || type.Is("System", "FormattableString")
                || ImplicitSources(type).Any());

        return needsItsOwnType || Rivals(slot).Any(rival => Competes(slot.Type, rival.Type));
    }

    /// <summary>
    /// Whether a call that leaves the slot out could also go to another overload, with the earlier arguments deciding.
    /// </summary>
    public bool CompetesWhenOmitted(ControlSignature signature, Slot slot) => slot.IsOptional && _signatures.Exists(
        other => other.Required <= slot.Position && signature.Slots.Take(slot.Position).Zip(
            other.Slots, (own, rival) => own.Identity != rival.Identity).Any(static differs => differs));

    public bool Converts(ITypeSymbol from, ITypeSymbol to) => compilation.ClassifyConversion(from, to).IsImplicit;

    /// <summary>The types from which the type declares an implicit conversion.</summary>
    public static IEnumerable<ITypeSymbol> ImplicitSources(ITypeSymbol type) => type
        .GetMembers(WellKnownMemberNames.ImplicitConversionName).OfType<IMethodSymbol>()
        .Where(conversion => SymbolEqualityComparer.Default.Equals(conversion.ReturnType.WithoutNullable(), type))
        .Select(static conversion => conversion.Parameters[0].Type);

    /// <summary>Whether one value could go to either type.</summary>
    private bool Competes(ITypeSymbol one, ITypeSymbol other) =>
        compilation.ClassifyConversion(one, other) is { IsImplicit: true } or { IsNumeric: true } or { IsNullable: true }
        || Converts(other, one)
        || other.TypeKind is TypeKind.Interface or TypeKind.TypeParameter;
}
