using Microsoft.CodeAnalysis.Operations;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>
/// A matcher of NSubstitute gives its type's default, and waits in a queue. The next call hands each one to the first
/// argument that looks like it, and throws if it is in doubt or has one left. A port would use them as they are written.
/// </summary>
internal sealed class MatcherQueue
{
    private readonly UseSite _site;
    private readonly List<Slot> _slots;

    private MatcherQueue(UseSite site, MockedCall call) => (_site, _slots) = (site, [.. SlotsOf(call)]);

    /// <summary>Refuses a call whose matchers NSubstitute would reject, or use for other arguments.</summary>
    public static void RequireAsWritten(UseSite site, MockedCall call) => new MatcherQueue(site, call).Check(call);

    private static IEnumerable<Slot> SlotsOf(MockedCall call)
    {
        var operation = call.Model.GetOperation(call.Node);
        var setter = operation as ISimpleAssignmentOperation;
        var arguments = (setter?.Target ?? operation) switch
        {
            IInvocationOperation method => method.Arguments,
            IPropertyReferenceOperation indexer => indexer.Arguments,
            _ => [],
        };

        var slots = arguments.OrderBy(static argument => argument.Parameter!.Ordinal).SelectMany(SlotsOf);
        return setter is null ? slots : slots.Append(new(call.Method.Parameters[^1], setter.Value));
    }

    private static IEnumerable<Slot> SlotsOf(IArgumentOperation argument)
    {
        var parameter = argument.Parameter!;
        IEnumerable<IOperation>? elements = (parameter.IsParams ? argument.Value : null) switch
        {
            IArrayCreationOperation array => array.Initializer?.ElementValues,
            ICollectionExpressionOperation collection => collection.Elements,
            _ => null,
        };

        return elements?.Select(element => new Slot(parameter, element) { Type = element.Type ?? parameter.Type })
            ?? [new(parameter, argument.Value)];
    }

    private void Check(MockedCall call)
    {
        List<IOperation> all =
            [.. _slots.Select(static slot => slot.Value).Select(MatcherIn).OfType<IOperation>()
                .OrderBy(static matcher => matcher.Syntax.SpanStart)];
        if (all.Count == 0)
        {
            return;
        }

        RequireNoCallAfter(all[0], call);

        var waiting = new Queue<IOperation>(all);
        foreach (var slot in _slots)
        {
            if (waiting.TryPeek(out var next) && LooksLike(slot, next))
            {
                RequireOwn(slot, waiting.Dequeue());
            }
            else if (slot.Parameter is { IsOptional: false, RefKind: not RefKind.Out }
                && all.Exists(matcher => LooksLike(slot, matcher)))
            {
                throw Unclear($"NSubstitute cannot tell whether {slot.Parameter.Name} is given a matcher, and throws");
            }
        }

        if (waiting.TryPeek(out var left))
        {
            throw new UnportableException(
                $"NSubstitute finds no argument for {left.Syntax}, and throws", "give it the parameter's own type");
        }
    }

    private void RequireOwn(Slot slot, IOperation taken)
    {
        if ($"{MatcherIn(slot.Value)?.Syntax}" != $"{taken.Syntax}" && !Specification.IgnoresArguments(_site))
        {
            throw Unclear($"NSubstitute takes {taken.Syntax} for {slot.Parameter.Name}");
        }
    }

    private static UnportableException Unclear(string reason) =>
        new(reason, "use matchers for all arguments of that type, in the parameters' order, and run this again");

    /// <summary>Any substitute's member that has parameters empties the queue.</summary>
    private void RequireNoCallAfter(IOperation first, MockedCall call)
    {
        if (Specification.InnerCalls(call).FirstOrDefault(inner =>
                inner.Node.Span.End > first.Syntax.Span.End && !inner.Method.Parameters.IsEmpty
                && _site.Survey.Origins.Of(inner.Mock).Count > 0) is { } taker)
        {
            throw new UnportableException(
                $"NSubstitute hands {first.Syntax} to {taker.Node}", "put that call's result in a variable first");
        }
    }

    private IOperation? MatcherIn(IOperation? value) => value switch
    {
        IConversionOperation cast => MatcherIn(cast.Operand),
        IConditionalOperation choice => MatcherIn(choice.WhenTrue) ?? MatcherIn(choice.WhenFalse),
        { IsImplicit: false, Type: not null }
            when _site.Survey.SiteAt(value.Syntax)?.Rule is MatcherRule or MatcherHelper or ArgDoRule => value,
        _ => null,
    };

    private bool LooksLike(Slot slot, IOperation matcher) => Fits(matcher.Type!, slot.Type)
        && (MatcherIn(slot.Value) is { } own
                ? [KnownDefaults.As(KnownDefaults.OfType(own.Type), slot.Type)]
                : KnownDefaults.Of(slot.Value, _site.Survey))
            .Exists(value => value.Is(KnownDefaults.OfType(matcher.Type)));

    /// <summary>As reflection sees it, which knows no conversion of numbers and none of a user's.</summary>
    private bool Fits(ITypeSymbol matcher, ITypeSymbol parameter) =>
        _site.Model.Compilation.ClassifyConversion(matcher, parameter)
            is { IsImplicit: true } and ({ IsIdentity: true } or { IsReference: true } or { IsBoxing: true })
        || matcher.Is(KnownDefaults.Underlying(parameter));

    /// <summary>An argument, or one element of a <c>params</c> argument.</summary>
    private sealed record Slot(IParameterSymbol Parameter, IOperation Value)
    {
        public ITypeSymbol Type { get; init; } = Parameter.Type;
    }
}
