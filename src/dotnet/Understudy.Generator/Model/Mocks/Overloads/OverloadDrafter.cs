using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks.Overloads;

/// <summary>Lists the mixes of forms that one signature is offered in. Their number has a limit.</summary>
internal sealed class OverloadDrafter(ControlSignature signature, Cluster cluster)
{
    /// <summary>Below all others of its cluster.</summary>
    public const int LastResort = 500_000;

    /// <summary>Up to this many slots get every combination of two forms. More get a number linear in theirs.</summary>
    private const int FullyCombined = 3;

    private readonly List<Slot> _slots = signature.Slots;
    private readonly Costs _costs = new(cluster);

    /// <summary>Those that take values, and matchers of the parameters' own types.</summary>
    public IEnumerable<Draft> Exact()
    {
        var contested = _slots.FindAll(slot =>
            slot is { FixedForm: null or ArgumentForm.Value, IsParams: false } && cluster.IsContested(slot)
            && (!slot.IsObject || cluster.Peers(slot).Any(InfersObject)));
        var awkward = _slots.Where(static slot => slot.IsFlexible && !slot.IsParams).Except(contested)
            .Where(cluster.IsAwkward).ToList();

        return
            from mix in Mixes(awkward)
            from contestedValues in ValueSets(contested)
            from last in ParamsForms(signature.Params)
            let forms = _slots.ConvertAll(slot => slot.IsParams ? last
                : contested.Contains(slot) ? FormOf(slot, contestedValues)
                : slot.FixedForm ?? mix.Form(slot))
            select new Draft(
                signature,
                [.. _slots.Zip(forms, (s, form) => new Choice(form, _costs.Of(signature, s, form, awkward.Contains(s))))],

                // An array converts to both Arg<T[]> and Arg<Span<T>>.
                mix.Penalty + (last == ArgumentForm.Matcher && signature.Params!.IsSpan ? 1 : 0));
    }

    /// <summary>The given drafts again, with matchers of narrower types in place of some of their matchers.</summary>
    public IEnumerable<Draft> Narrowed(IEnumerable<Draft> drafts)
    {
        var forms = new NarrowForms(cluster);
        var options = _slots.Select(slot => (Slot: slot, Choices: forms.Of(signature, slot)))
            .Where(static option => option.Choices.Count > 0).ToList();

        return drafts.Where(static draft => draft.Penalty < LastResort).SelectMany(draft =>
        {
            var open = options.FindAll(option =>
                draft.FormOf(option.Slot) == (option.Slot.IsParams ? ArgumentForm.Elements : ArgumentForm.Matcher));
            var usual = open.ConvertAll(static option => (option.Slot, option.Choices.GetRange(0, 1)));
            var singles = open.SelectMany(option => option.Choices.Select(choice => draft.With(option.Slot, choice)));

            return open.Count switch
            {
                < FullyCombined => Combined(draft, open),
                FullyCombined => Combined(draft, usual).Concat(singles),
                _ => singles.Append(open.Aggregate(draft, static (all, each) => all.With(each.Slot, each.Choices[0]))),
            };
        });
    }

    /// <summary>
    /// The given drafts again, for calls that name their type arguments. Only these can mean no other overload, so
    /// they can outrank the rest.
    /// </summary>
    public IEnumerable<Draft> Stated(IEnumerable<Draft> drafts)
    {
        var inferred = _slots.FindAll(static slot => slot is { IsInferred: true, IsFlexible: true, IsParams: false });
        if (inferred.Count == 0
            || signature.Operation.Inferences.Count == 0
            || inferred.Exists(cluster.IsContested)
            || cluster.Signatures.Any(other =>
                other.Operation.Id != signature.Operation.Id && other.Method.Arity == signature.Method.Arity))
        {
            return [];
        }

        return drafts.Where(draft => inferred.TrueForAll(slot => draft.FormOf(slot) == ArgumentForm.Matcher))
            .Where(static draft => draft.Choices.All(static choice => choice.Form != ArgumentForm.Struct))
            .Select(draft => inferred.Aggregate(
                draft with { Penalty = draft.Penalty - (LastResort / 2) },
                static (stated, slot) => stated.With(slot, new(ArgumentForm.Stated, 0))));
    }

    /// <summary>Every way to give at least one of the slots one of its choices.</summary>
    private static IEnumerable<Draft> Combined(Draft draft, List<(Slot Slot, List<Choice> Choices)> options) => options
        .Aggregate<(Slot Slot, List<Choice> Choices), List<Draft>>([draft], static (drafts, option) =>
            [.. drafts, .. drafts.SelectMany(each => option.Choices.Select(choice => each.With(option.Slot, choice)))])
        .Skip(1);

    private IEnumerable<(Func<Slot, ArgumentForm> Form, int Penalty)> Mixes(List<Slot> awkward)
    {
        var isAlone = cluster.Signatures.Count == 1;

        // The declared signature gives plain calls exactly the compiler's usual rules.
        if (!isAlone || _slots.Exists(static slot => slot.IsFlexible && !slot.IsSimple))
        {
            yield return (static _ => ArgumentForm.Value, 0);
        }

        foreach (var values in ValueSets(awkward))
        {
            // Where combinations are missing, two of equal cost can both apply.
            var penalty = awkward.Count > FullyCombined ? awkward.Except(values).Sum(static slot => slot.Position) : 0;
            yield return (slot => FormOf(slot, values), 1 + penalty);
        }

        if (awkward.Count > FullyCombined && isAlone && awkward.Count(static slot => slot.MayBeInterface) > 1)
        {
            yield return (static s => s.MayBeInterface ? ArgumentForm.Untyped : ArgumentForm.Matcher, LastResort);
        }
    }

    /// <summary>
    /// Which of the slots are values: every subset of a few, or none, all, each one and all but each one.
    /// </summary>
    private static IEnumerable<List<Slot>> ValueSets(List<Slot> slots) => slots.Count <= FullyCombined
        ? Enumerable.Range(0, 1 << slots.Count).Select(mask => slots.Where((_, i) => ((mask >> i) & 1) == 1).ToList())
        : [
            [],
            slots,
            .. slots.Select(static slot => new List<Slot> { slot }),
            .. slots.Select(slot => slots.FindAll(other => other != slot)),
        ];

    /// <summary>
    /// Only such a rival can take a matcher of object from an object, and so makes it need a matcher form.
    /// </summary>
    private static bool InfersObject(Slot slot) =>
        slot is { IsInferred: true, Type: ITypeParameterSymbol { ConstraintTypes.IsEmpty: true } };

    private static ArgumentForm FormOf(Slot slot, List<Slot> values) =>
        values.Contains(slot) ? ArgumentForm.Value : ArgumentForm.Matcher;

    private static ArgumentForm[] ParamsForms(Slot? slot) => slot switch
    {
        null or { IsFlexible: false } => [ArgumentForm.Value],
        { Argument.ParamsElement: "object" } =>
            [ArgumentForm.Whole, ArgumentForm.Matcher, ArgumentForm.NoElements, ArgumentForm.UntypedElements],
        _ => [ArgumentForm.Value, ArgumentForm.Matcher, ArgumentForm.Elements],
    };
}
