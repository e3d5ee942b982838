using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>Lists the forms in which a slot takes a matcher of a narrower type than its own.</summary>
internal sealed class NarrowForms(Cluster cluster)
{
    /// <summary>The usual form comes first.</summary>
    public List<Choice> Of(ControlSignature signature, Slot slot)
    {
        if (slot is not { FixedForm: null, Argument.Value.Shape: var shape })
        {
            return [];
        }

        if (slot.IsParams)
        {
            return slot.Argument.ParamsElement != "object" && ValueReader.ElementOf(slot.Type) is { } element
                && HasSubtypes(element) && !element.IsMethodTypeParameter()
                    ? [new(ArgumentForm.SubtypeElements, Costs.Subtype)]
                    : [];
        }

        return
        [
            .. shape is ValueShape.Plain ? Related(signature, slot) : [],
            .. NeedsConversions(signature, slot) && !slot.IsGeneric ? Converted(slot) : [],
        ];
    }

    /// <summary>
    /// A type can have twenty conversions, and each is an overload. So a long signature gets them only where a matcher
    /// would otherwise go astray; elsewhere it is an error at that matcher.
    /// </summary>
    private bool NeedsConversions(ControlSignature signature, Slot slot) =>
        cluster.HasObjectRival(slot)
        || cluster.Rivals(slot).Any(rival => rival.MayBeInterface || signature.Required <= 2);

    private IEnumerable<Choice> Related(ControlSignature signature, Slot slot)
    {
        var type = slot.Type;

        // A matcher of a variant delegate is rare, so it gets an overload only where it would go astray.
        if (HasSubtypes(type) || (type.TypeKind == TypeKind.Delegate && cluster.HasObjectRival(slot)))
        {
            yield return new(
                ArgumentForm.Subtype, cluster.Peers(slot).Any(static peer => peer.IsInferred) ? 0 : Costs.Subtype);
        }

        if (type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T && !slot.IsGeneric)
        {
            yield return Priced(ArgumentForm.Underlying, slot, type.WithoutNullable());
        }

        // The form needs a type parameter, which an indexer cannot have, and C# infers nothing from its constraint.
        if ((type.TypeKind == TypeKind.Interface || type.SpecialType == SpecialType.System_Enum)
            && signature is { Params: null, Operation.ControlName: not "this" }
            && (signature.Method.Arity == 0 || (signature.Operation.Inferences.Count > 0 && !slot.IsGeneric)))
        {
            yield return Priced(ArgumentForm.Struct, slot, source: null);
        }
    }

    /// <summary>Without these, a matcher of an int would go to an object and not, as an int does, to a long.</summary>
    private IEnumerable<Choice> Converted(Slot slot)
    {
        var type = slot.Type.WithoutNullable();
        var compilation = cluster.Compilation;

        var numbers = Enumerable.Range((int)SpecialType.System_Char, SpecialType.System_Double - SpecialType.System_Char)
            .Select(number => compilation.GetSpecialType((SpecialType)number))
            .Where(number => compilation.ClassifyConversion(number, type) is { IsImplicit: true, IsNumeric: true });
        var lifted = numbers.Where(_ => !SymbolEqualityComparer.Default.Equals(type, slot.Type))
            .Select(number => compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(number));
        ITypeSymbol[] text = slot.Argument.Value
            is { Shape: ValueShape.ReadOnlySpan or ValueShape.CopiedReadOnlySpan, Element: "char" }
            ? [compilation.GetSpecialType(SpecialType.System_String)]
            : [];
        var declared = Cluster.ImplicitSources(type).Where(source =>
            (slot.IsSpan || cluster.HasObjectRival(slot)) && !source.IsRefLikeType && !source.IsPointer()
            && source.IsPublicEverywhere() && !(slot.Argument.Value.IsCopied && source is IArrayTypeSymbol));

        return numbers.Concat(lifted).Concat(text).Concat(declared)
            .Select(source => Priced(ArgumentForm.Converted, slot, source));
    }

    /// <summary>
    /// These forms look alike in all overloads, so their price must say what C# would: the narrowest type is the best.
    /// </summary>
    private Choice Priced(ArgumentForm form, Slot slot, ITypeSymbol? source)
    {
        var breadth = cluster.Rivals(slot).Count(rival => IsBetterTarget(rival.Type, slot.Type));

        // Beside a type parameter an object costs nothing, and so neither can what must beat it.
        var mustBeLevel = cluster.IsContested(slot) && cluster.HasObjectRival(slot)
            && (source is null || !cluster.Peers(slot).Any(peer => CanInfer(peer, source)));

        return new(form, mustBeLevel ? 0 : Costs.Narrow + breadth, source, breadth);
    }

    private bool CanInfer(Slot slot, ITypeSymbol argument) =>
        slot is { IsInferred: true, Type: ITypeParameterSymbol parameter }
        && (argument.IsReferenceType ? !parameter.HasValueTypeConstraint : !parameter.HasReferenceTypeConstraint)
        && parameter.ConstraintTypes.All(constraint => cluster.Converts(argument, constraint));

    private bool IsBetterTarget(ITypeSymbol one, ITypeSymbol other) =>
        !cluster.Converts(other, one) && (cluster.Converts(one, other) || (IsSigned(one) && IsUnsigned(other)));

    private static bool IsSigned(ITypeSymbol type) => type.WithoutNullable().SpecialType
        is SpecialType.System_SByte or SpecialType.System_Int16 or SpecialType.System_Int32 or SpecialType.System_Int64;

    private static bool IsUnsigned(ITypeSymbol type) => type.WithoutNullable().SpecialType
        is SpecialType.System_Byte or SpecialType.System_UInt16 or SpecialType.System_UInt32 or SpecialType.System_UInt64;

    private static bool HasSubtypes(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsReferenceType && HasSubtypes(array.ElementType),
        { TypeKind: TypeKind.Interface or TypeKind.Class or TypeKind.TypeParameter } =>
            type is { IsSealed: false, IsValueType: false },
        _ => false,
    };
}
