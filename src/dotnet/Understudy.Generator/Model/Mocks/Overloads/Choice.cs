using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>The form that one slot has in one overload.</summary>
/// <param name="Form">The form.</param>
/// <param name="Cost">How much it lowers the overload's priority.</param>
/// <param name="Source">The <c>S</c> of the forms that take an <c>Arg&lt;S&gt;</c>.</param>
/// <param name="Breadth">How many rivals C# would rather convert that to.</param>
internal sealed record Choice(ArgumentForm Form, int Cost, ITypeSymbol? Source = null, int Breadth = 0);

/// <summary>
/// Prices the forms of a cluster's slots. The compiler takes the cheapest overloads that fit a call, and judges among
/// those by its usual rules. So each argument gets the form that is closest to what it is: a value, then a matcher of
/// the parameter's type, then one of a narrower type, and an object last, since every matcher is one too.
/// </summary>
internal sealed class Costs(Cluster cluster)
{
    public const int Matcher = 1;

    /// <summary>The least for a matcher of another type than the parameter's.</summary>
    public const int Narrow = 2;

    /// <summary>Above <see cref="Narrow"/>, since C# would rather pass an array as a span than as a sequence.</summary>
    public const int Subtype = 3;

    public int Of(ControlSignature signature, Slot slot, ArgumentForm form, bool isAwkward)
    {
        if (slot.IsParams)
        {
            return OfParams(slot, form);
        }

        if (cluster.Peers(slot).Any(static peer => peer.IsInferred))
        {
            // A type parameter would take a matcher as its value.
            return form == ArgumentForm.Value && !cluster.IsContested(slot) ? Matcher : 0;
        }

        if (slot.IsObject)
        {
            return cluster.CompetesWhenOmitted(signature, slot) ? 0 : OfObjectAt(slot.Position);
        }

        return isAwkward && form == ArgumentForm.Matcher ? Matcher : 0;
    }

    private int OfParams(Slot slot, ArgumentForm form)
    {
        switch (form)
        {
            case ArgumentForm.Matcher:
                return cluster.IsContested(slot) ? 0 : Matcher;
            case ArgumentForm.Elements:
                return Narrow + OfSpelledOut(slot);
            case ArgumentForm.UntypedElements:
                // As much as objects would cost in the same places.
                var longest = cluster.Signatures.Max(static signature => signature.Slots.Count);
                return Narrow + OfSpelledOut(slot)
                    + Enumerable.Range(slot.Position, longest - slot.Position).Sum(OfObjectAt);
            default:
                return ValueReader.ElementOf(slot.Type) is { } element && element.IsMethodTypeParameter() ? Subtype : 0;
        }
    }

    /// <summary>
    /// What keeps params behind an overload that spells the same elements out, whose matchers each have a cost: beside
    /// overloads for spans, <c>Join(string, string)</c> must still beat <c>Join(params string[])</c>.
    /// </summary>
    private int OfSpelledOut(Slot rest)
    {
        var element = ValueReader.ElementOf(rest.Type) is { } type ? TypePrinter.Identity(type) : null;
        var matchers = cluster.Signatures.Where(static signature => signature.Params is null)
            .Select(signature => signature.Slots.Skip(rest.Position).ToList())
            .Where(slots => slots.TrueForAll(slot => slot.Identity == element && !slot.IsObject))
            .Select(slots => slots.Count(cluster.IsAwkward)).DefaultIfEmpty().Max();

        return Math.Max(0, (matchers * Matcher) - Narrow + 1);
    }

    /// <summary>More than any form of the other types in its place.</summary>
    private int OfObjectAt(int position)
    {
        var narrower = cluster.At(position).Where(static slot => !slot.IsObject).Select(static slot => slot.Identity);

        return narrower.Distinct().Count() is > 0 and var count ? Subtype + count : 0;
    }
}
