using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>
/// Chooses the overloads through which the operations of one name are set up, so that any mix of values and
/// matchers compiles and picks the operation that the same call on the mock would pick.
/// </summary>
/// <remarks>
/// For <c>Put(IPart part, int count)</c> beside <c>Put(object item, int count)</c> it plans these, best first:
/// <code>
/// Put(IPart, int), Put(object, int)   plain calls, under the compiler's usual rules
/// Put(IPart, Arg&lt;int&gt;)                an interface value, which converts to no Arg&lt;T&gt;
/// Put(Arg&lt;IPart&gt;, Arg&lt;int&gt;)           Arg.Any() or Arg.Any&lt;IPart&gt;()
/// Put&lt;TValue&gt;(Arg&lt;TValue&gt;, Arg&lt;int&gt;)  Arg.Any&lt;PartStruct&gt;()
/// Put(IArg&lt;IPart&gt;, Arg&lt;int&gt;)          Arg.Any&lt;PartClass&gt;()
/// Put(object, Arg&lt;int&gt;)               whatever is left
/// </code>
/// The count needs no forms of its own, since an int converts to <c>Arg&lt;int&gt;</c>.
/// <see cref="OverloadDrafter"/> lists the mixes, <see cref="Costs"/> ranks them, and overload resolution priorities
/// make the compiler keep to the ranks.
/// </remarks>
internal sealed class OverloadPlanner(
    Compilation compilation, TypePrinter types, List<(IMethodSymbol Method, Operation Operation)> group)
{
    private const int PerCost = 1_000;
    private const int PerCluster = 1_000_000;

    /// <summary>The overloads by operation id.</summary>
    public ILookup<int, ControlOverload> Plan()
    {
        // Longer clusters outrank shorter ones, so that a trailing default is never taken for a shorter overload's
        // hidden call-site parameter.
        var taken = new HashSet<string>();
        var planned = Cluster.Of(Signatures(), compilation)
            .SelectMany((cluster, rank) => Drafts(cluster).Where(draft => taken.Add(draft.Key))
                .Select(draft => (draft.Signature.Operation.Id, Overload: Finish(draft, cluster, rank))))
            .ToList();

        // Only the order matters, and small numbers read better.
        var priorities = planned.Select(static p => p.Overload.Priority).Distinct().OrderBy(static p => p).ToList();

        return planned.ToLookup(
            static entry => entry.Id,
            entry => entry.Overload with { Priority = priorities.IndexOf(entry.Overload.Priority) });
    }

    private IEnumerable<ControlSignature> Signatures()
    {
        var declared = group.ConvertAll(static entry => new ControlSignature(entry.Method, entry.Operation, true));

        // Out arguments may also be left out, where that cannot be mistaken for another overload.
        var shortened = declared.Where(static signature => signature.Slots.Any(static slot => slot.IsOut))
            .Select(static signature => new ControlSignature(signature.Method, signature.Operation, false)).ToList();

        return declared.Concat(shortened.Where(signature => !declared.Concat(shortened).Any(
            other => other.Operation.Id != signature.Operation.Id && other.Overlaps(signature))));
    }

    /// <summary>Of two drafts that declare the same method, the one that C# would prefer comes first.</summary>
    private static IEnumerable<Draft> Drafts(Cluster cluster)
    {
        List<Draft> exact = [], narrowed = [], stated = [];

        // C# prefers an overload without params, and then the span.
        foreach (var signature in cluster.Signatures.OrderBy(static s => s.Params is null ? 0 : s.Params.IsSpan ? 1 : 2))
        {
            var drafter = new OverloadDrafter(signature, cluster);
            var own = drafter.Exact().ToList();
            var narrower = drafter.Narrowed(own).ToList();

            exact.AddRange(own);
            narrowed.AddRange(narrower);
            stated.AddRange(drafter.Stated(own.Concat(narrower)));
        }

        return exact.Concat(narrowed.OrderBy(static draft => draft.Choices.Sum(static c => c.Breadth)))
            .Concat(stated);
    }

    private ControlOverload Finish(Draft draft, Cluster cluster, int rank)
    {
        var signature = draft.Signature;
        var rest = signature.Params;

        // Forms of equal rank must not both apply when their argument is left out.
        var required = signature.Slots.FindLast(slot => draft.FormOf(slot) switch
        {
            var form when slot.IsParams => form is ArgumentForm.Matcher or ArgumentForm.Whole,
            ArgumentForm.Matcher =>
                !slot.IsOptional || (slot.FixedForm != ArgumentForm.Matcher && cluster.IsContested(slot)),
            ArgumentForm.Value or ArgumentForm.Untyped => !slot.IsOptional,
            _ => true,
        });

        return new(
            signature.Method.Parameters
                .Select(parameter => signature.Slots.Find(slot => slot.Ordinal == parameter.Ordinal) is { } slot
                    ? Parameter(slot, draft.Choices[slot.Position], cluster)
                    : new(ArgumentForm.Omitted))
                .ToEquatableArray(),
            Priority: (rank * PerCluster) - (draft.Cost * PerCost) - draft.Penalty,
            RequiredArguments: required is null ? 0 : required.Ordinal + 1,

            // Trailing optional parameters would spoil the rules that prefer a shorter overload.
            TakesCallSite: rest is null
                ? cluster.Signatures.All(other => other.Most <= signature.Most)
                : draft.FormOf(rest) is ArgumentForm.Matcher or ArgumentForm.Whole && !cluster.IsContested(rest),
            IsFallback: signature.Slots.Where(slot => draft.FormOf(slot) == ArgumentForm.Struct).ToList()
                is { Count: > 0 } structs && !structs.Exists(cluster.HasObjectRival));
    }

    private ControlParameter Parameter(Slot slot, Choice choice, Cluster cluster) => new(
        choice.Form,
        choice.Source is null ? null : types.PrintBare(choice.Source),
        IsOverloadedObject: slot.IsObject && cluster.Rivals(slot).Any(),

        // Where forms have one rank, a value that converts to two of them must pick the declared type.
        LosesTies: choice.Form switch
        {
            ArgumentForm.Matcher => slot.IsObject || (slot.MayBeInterface && !slot.IsParams && cluster.IsContested(slot)),
            ArgumentForm.Subtype or ArgumentForm.Struct or ArgumentForm.Underlying or ArgumentForm.Converted =>
                cluster.IsContested(slot),
            _ => false,
        });
}
