using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary>
/// NSubstitute describes a call by making it. This tells such a call from a real one, by what is around it.
/// </summary>
internal static class Specification
{
    /// <summary>The call before <c>Returns</c> or <c>Throws</c>, or before the AndDoes that follows one.</summary>
    public static MockedCall Before(UseSite outcome) =>
        outcome.Rule is AndDoesRule && outcome.Survey.SiteAt(outcome.Receiver) is { } earlier ? Before(earlier)
        : MockedCall.Of(outcome.Receiver, outcome.Model) ?? throw new UnportableException(
            $"{outcome.Symbol!.Name} does not directly follow a call on a substitute", "write the call after When");

    /// <summary>The site that makes a call a description, or null if it is a real call.</summary>
    public static UseSite? OwnerOf(MockedCall call, Survey survey)
    {
        var next = survey.SiteAt(call.Node.Next());
        var lambda = call.Node.Parent as LambdaExpressionSyntax;

        return next?.Rule is ReturnsRule or ThrowsRule ? next
            : survey.SiteAt(lambda?.Parent?.Parent?.Parent) is { Rule: WhenRule, Symbol.Name: not "Do" } when ? when
            : ReceivedRule.Before(call.Mock, survey) ?? InOrderRule.Around(call, survey)
                ?? call.Arguments.Select(argument => survey.SiteAt(argument.Expression))
                    .FirstOrDefault(matcher => matcher?.Rule is ArgDoRule
                        && call.Node.Parent is ExpressionStatementSyntax or AwaitExpressionSyntax);
    }

    /// <summary>Joins a site to the substitute that it is about.</summary>
    public static void Link(UseSite site, ExpressionSyntax mock)
    {
        site.Survey.Origins.Join(site, mock);

        RequireAutomatic(site, mock.Bare());

        // The controls are those of the mocked type, and not of its bases.
        if (mock.Bare() is IdentifierNameSyntax && site.TypeOf(mock) is { } type
            && site.Survey.Origins.Of(mock) is [{ Creates: { } made } creation]
            && !creation.AlsoCreates.Exists(type.Is)
            && !made.Is(type) && site.Model.Compilation.HasImplicitConversion(made, type))
        {
            throw new UnportableException($"{mock} is declared as a base of {made.Name}", $"declare it as {made.Name}");
        }
    }

    public static bool IgnoresArguments(UseSite site) => site.Symbol!.Name.Contains("AnyArgs", StringComparison.Ordinal);

    /// <summary>The calls that may be a substitute's, and that are made to compute a call's arguments.</summary>
    public static IEnumerable<MockedCall> InnerCalls(MockedCall call) => call.Arguments
        .Select(static argument => argument.Expression)
        .Concat(call.Node is AssignmentExpressionSyntax set ? [set.Right] : [])
        .SelectMany(static value => value.DescendantNodesAndSelf(
            static node => node is not AnonymousFunctionExpressionSyntax))
        .Select(node => MockedCall.Of(node, call.Model))
        .OfType<MockedCall>()
        .Where(static inner => inner.Method is { IsAbstract: true } or { IsVirtual: true } or { IsOverride: true }
            && inner.Method.Name is not (nameof(ToString) or nameof(Equals) or nameof(GetHashCode)));

    /// <summary>Ports the arguments that are no matchers.</summary>
    public static void PortArguments(UseSite site, MockedCall call)
    {
        MatcherQueue.RequireAsWritten(site, call);
        if (IgnoresArguments(site))
        {
            call.IgnoreArguments(site);
            return;
        }

        call.PinDefaults(site);
        foreach (var argument in call.Arguments.Where(static argument => argument.RefKindKeyword.Span.Length > 0))
        {
            if (!argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword))
            {
                site.Replace(argument.RefKindKeyword.SpanStart, argument.Expression.SpanStart);
            }
            else if (site.Survey.SiteAt(argument.Expression)?.Idiom == "Arg.Any")
            {
                site.Replace(argument.RefKindKeyword.SpanStart, argument.Span.End, "out _");
            }
            else
            {
                // Even `out _` does: it misses a call whose variable still holds an earlier result.
                var type = site.Print(argument.Parameter(site.Model)!.Type);
                throw new UnportableException(
                    "NSubstitute matches an out argument by what the caller's variable holds",
                    $"write out Arg.Any<{type}>(), see that the test still passes, and run this again");
            }
        }
    }

    /// <summary>
    /// In NSubstitute a callback runs beside the member's other setups. In Understudy one setup answers a call.
    /// </summary>
    public static void RequireSoleSetup(UseSite site, MockedCall call)
    {
        var others = site.Group.Sites
            .Select(static other => other.Rule switch
            {
                ReturnsRule or ThrowsRule => MockedCall.Of(other.Expression.Receiver(), other.Model),
                WhenRule => WhenRule.CallOf(other),
                ArgDoRule => MockedCall.Around(other.Expression, other.Model),
                _ => null,
            })
            .Where(other => other is not null && other.Node != call.Node && other.SharesMemberWith(call)
                && ReceivedRule.Before(other.Mock, site.Survey) is null)
            .Where(other => site.Survey.CallingTests.Meet(other!.Node, call.Node));

        if (others.Any() || Repetition.MayRepeat(site, call)
            || site.Group.Sites.Exists(static other => other.Idiom == "Substitute.ForPartsOf"))
        {
            throw new UnportableException(
                $"this callback runs beside another setup or the body of {call.Method.Name}",
                "add Does to each setup of it");
        }
    }

    /// <summary>Refuses the automatic members that get no mock: delegates, and results that are a type argument.</summary>
    private static void RequireAutomatic(UseSite site, ExpressionSyntax mock)
    {
        var value = site.Model.GetSymbolInfo(mock).Symbol is ILocalSymbol { DeclaringSyntaxReferences: [var declared] }
            ? (declared.GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value
            : mock;
        if (MockedCall.Of((value as AwaitExpressionSyntax)?.Expression ?? value, site.Model)
            is not { Method.IsAbstract: true } getter)
        {
            return;
        }

        var result = getter.Method.ConstructedFrom.ReturnType;
        result = result.IsTask() && result is INamedTypeSymbol { TypeArguments: [var awaited] } ? awaited : result;
        if (result is { TypeKind: TypeKind.Delegate }
            or ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method }
            && !site.Survey.Sites.Exists(other => other.Rule is ReturnsRule
                && MockedCall.Of(other.Expression.Receiver(), other.Model)?.SharesMemberWith(getter) == true
                && site.Survey.CallingTests.Meet(other.Node, site.Node)))
        {
            throw new UnportableException(
                $"NSubstitute makes up the result of {getter.Node}", "set it up to return a mock");
        }
    }
}
