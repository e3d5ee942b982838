using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Mocks;

/// <summary>
/// Chooses the overloads through which the operations of one name are set up, so that any mix of values and
/// matchers compiles and picks the operation that the same call on the mock would pick.
/// </summary>
/// <remarks>
/// Most values convert to <c>Arg&lt;T&gt;</c>, so one overload serves every mix. The "awkward" ones do not: interfaces,
/// collection expressions, values that need a conversion of their own, and those that decide type inference or
/// overload resolution. Only these multiply the overloads, and only up to a limit. Priorities then make the compiler
/// take, for each argument, the value form wherever it applies.
/// </remarks>
internal sealed class OverloadPlanner(Compilation compilation, List<(IMethodSymbol Method, Operation Operation)> group)
{
    /// <summary>Up to this many awkward parameters get every combination. More get a number linear in theirs.</summary>
    private const int FullyCombined = 3;

    private const int PerObject = 2;
    private const int PerCost = 1_000;
    private const int PerCluster = 1_000_000;

    public static string Identity(ITypeSymbol type, ValueModel value) =>
        value.Shape is ValueShape.Pointer or ValueShape.Erased or ValueShape.Restricted
            ? value.BareType
            : TypePrinter.Identity(type);

    /// <summary>The overloads by operation id.</summary>
    public ILookup<int, ControlOverload> Plan()
    {
        var declared = group.Select(static entry => new ControlSignature(entry.Method, entry.Operation, true)).ToList();

        // Out arguments may also be left out, where that cannot be mistaken for another overload.
        var shortened = declared.Where(static signature => signature.Slots.Any(static slot => slot.IsOut))
            .Select(static signature => new ControlSignature(signature.Method, signature.Operation, false)).ToList();
        var signatures = declared.Concat(shortened.Where(signature => !declared.Concat(shortened).Any(
            other => other.Operation.Id != signature.Operation.Id && other.Overlaps(signature))));

        var planned = new List<(int Id, ControlOverload Overload)>();
        var taken = new HashSet<string>();
        var clusters = Clusters(signatures);
        for (var rank = 0; rank < clusters.Count; rank++)
        {
            // Where two give the same overload, C# would prefer one without params, and then the span.
            foreach (var signature in clusters[rank].OrderBy(static s => s.Params is null ? 0 : s.Params.IsSpan ? 1 : 2))
            {
                planned.AddRange(Overloads(signature, clusters[rank], rank)
                    .Where(overload => taken.Add(signature.Key(overload.Forms)))
                    .Select(overload => (signature.Operation.Id, overload)));
            }
        }

        // Only the order matters, and small numbers read better.
        var priorities = planned.Select(static p => p.Overload.Priority).Distinct().OrderBy(static p => p).ToList();

        return planned.ToLookup(
            static entry => entry.Id,
            entry => entry.Overload with { Priority = priorities.IndexOf(entry.Overload.Priority) });
    }

    /// <summary>
    /// Groups the signatures that can take the same number of arguments. Longer clusters outrank shorter ones, so
    /// that a trailing <c>default</c> is never taken for a shorter overload's hidden call-site parameter.
    /// </summary>
    private static List<List<ControlSignature>> Clusters(IEnumerable<ControlSignature> signatures)
    {
        var clusters = new List<List<ControlSignature>>();
        foreach (var signature in signatures.OrderBy(static s => s.Required))
        {
            if (clusters is not [.., var last] || !last.Exists(signature.Overlaps))
            {
                clusters.Add([]);
            }

            clusters[^1].Add(signature);
        }

        return clusters;
    }

    private IEnumerable<ControlOverload> Overloads(ControlSignature signature, List<ControlSignature> cluster, int rank)
    {
        var slots = signature.Slots;
        var flexible = slots.FindAll(static slot => slot.IsFlexible && !slot.IsParams);
        var contested = slots.FindAll(slot =>
            slot is { FixedForm: null or ArgumentForm.Value, IsParams: false } && IsContested(slot, cluster));
        var awkward = flexible.Except(contested).Where(slot => IsAwkward(slot, cluster)).ToList();

        return
            from choice in Choices(signature, awkward, cluster.Count == 1)
            from contestedValues in ValueSets(contested)
            from last in ParamsForms(signature.Params)
            let forms = slots.ConvertAll(slot => slot.IsParams ? last
                : contested.Contains(slot) ? FormOf(slot, contestedValues)
                : slot.FixedForm ?? choice.Form(slot))
            let cost = slots.Zip(forms, (slot, form) => Cost(slot, form, awkward.Contains(slot), cluster)).Sum()

            // An array converts to both Arg<T[]> and Arg<Span<T>>.
            let tieBreak = choice.Penalty + (last == ArgumentForm.Matcher && signature.Params!.IsSpan ? 1 : 0)

            // Forms of equal rank must not both apply when their argument is left out.
            let required = slots.FindLast(slot => slot.IsParams
                ? last is ArgumentForm.Matcher or ArgumentForm.Whole
                : !slot.IsOptional || (contested.Contains(slot) && !contestedValues.Contains(slot)))
            select new ControlOverload(
                signature.Spread(forms),
                Priority: (rank * PerCluster) - (cost * PerCost) - tieBreak,
                RequiredArguments: required is null ? 0 : required.Ordinal + 1,

                // Trailing optional parameters would spoil the rules that prefer a shorter overload.
                TakesCallSite: signature.Params is null
                    ? cluster.TrueForAll(other => other.Most <= signature.Most)
                    : last is ArgumentForm.Matcher or ArgumentForm.Whole && !IsContested(signature.Params, cluster));
    }

    private static IEnumerable<(Func<Slot, ArgumentForm> Form, int Penalty)> Choices(
        ControlSignature signature, List<Slot> awkward, bool isAlone)
    {
        // The declared signature gives plain calls exactly the compiler's usual rules.
        if (!isAlone || signature.Slots.Exists(static slot => slot.IsFlexible && !slot.IsSimple))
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
            const int LastResort = PerCluster / 2;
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

    private static ArgumentForm FormOf(Slot slot, List<Slot> values) =>
        values.Contains(slot) ? ArgumentForm.Value : ArgumentForm.Matcher;

    /// <summary>
    /// Whether one overload infers its type argument here and another does not. The generic one should win only where
    /// it is the better fit, so the forms are left at one rank for the compiler to judge.
    /// </summary>
    private static bool IsContested(Slot slot, List<ControlSignature> cluster) =>
        Rivals(slot, cluster).Select(static rival => rival.IsInferred).Distinct().Count() == 2;

    private static ArgumentForm[] ParamsForms(Slot? slot) => slot switch
    {
        null or { IsFlexible: false } => [ArgumentForm.Value],
        { Argument.ParamsElement: "object" } =>
            [ArgumentForm.Whole, ArgumentForm.Matcher, ArgumentForm.NoElements, ArgumentForm.UntypedElements],
        _ => [ArgumentForm.Value, ArgumentForm.Matcher, ArgumentForm.Elements],
    };

    /// <summary>Forms that would also accept a matcher as a plain value must not outrank the matcher forms.</summary>
    private static int Cost(Slot slot, ArgumentForm form, bool isAwkward, List<ControlSignature> cluster)
    {
        if (slot.IsParams)
        {
            return form switch
            {
                ArgumentForm.Matcher => IsContested(slot, cluster) ? 0 : 1,
                ArgumentForm.Elements => 2,

                // As much as objects would cost in the same places.
                ArgumentForm.UntypedElements => PerObject * (1 + cluster.SelectMany(static other => other.Slots)
                    .Where(rival => rival.Position > slot.Position && !rival.IsObject)
                    .Select(static rival => rival.Position).Distinct().Count()),
                _ => ValueReader.ElementOf(slot.Type) is ITypeParameterSymbol { DeclaringMethod: not null } ? 3 : 0,
            };
        }

        var rivals = Rivals(slot, cluster).ToList();
        if (rivals.Exists(static rival => rival.IsInferred))
        {
            return form == ArgumentForm.Value && !IsContested(slot, cluster) ? 1 : 0;
        }

        if (slot.IsObject)
        {
            return !slot.IsOptional && rivals.Exists(static rival => !rival.IsObject) ? PerObject : 0;
        }

        return isAwkward && form == ArgumentForm.Matcher ? 1 : 0;
    }

    private bool IsAwkward(Slot slot, List<ControlSignature> cluster)
    {
        var type = slot.Type.WithoutNullable();
        var needsItsOwnType = slot.Argument.Value.Shape != ValueShape.Pointer
            && type.SpecialType is not (SpecialType.System_String or SpecialType.System_Decimal)
            && (type.TypeKind is TypeKind.Interface or TypeKind.Delegate
                || (type is ITypeParameterSymbol open && !open.ConstraintTypes.Any(ValueReader.HasStaticAbstracts))
                || type.IsTupleType
                || type.SpecialType is SpecialType.System_Delegate or SpecialType.System_MulticastDelegate
                || ValueReader.ElementOf(type) is not null
                || type.Constituents().Any(
                    static t => t is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method })
                || type.Is("System.Linq.Expressions", "Expression`1")
                || type.Is("System", "FormattableString")
                || type.GetMembers(WellKnownMemberNames.ImplicitConversionName).OfType<IMethodSymbol>().Any(
                    conversion => SymbolEqualityComparer.Default.Equals(conversion.ReturnType.WithoutNullable(), type)));

        return needsItsOwnType || Rivals(slot, cluster).Any(rival => Competes(slot.Type, rival.Type));
    }

    private static IEnumerable<Slot> Rivals(Slot slot, List<ControlSignature> cluster) =>
        cluster.Select(other => other.Slots.ElementAtOrDefault(slot.Position)).OfType<Slot>();

    /// <summary>Whether one value could go to either type.</summary>
    private bool Competes(ITypeSymbol one, ITypeSymbol other) =>
        TypePrinter.Identity(one) != TypePrinter.Identity(other)
        && (compilation.ClassifyConversion(one, other)
                is { IsImplicit: true } or { IsNumeric: true } or { IsNullable: true }
            || compilation.ClassifyConversion(other, one).IsImplicit
            || other.TypeKind is TypeKind.Interface or TypeKind.TypeParameter);
}
