using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>Reads the start of one of Moq's chains: the call that a Setup or a Verify describes.</summary>
internal static class Setup
{
    /// <summary>The Setup that a chain starts with.</summary>
    public static UseSite Before(UseSite step) => step.Survey.SiteAt(Source(step)) switch
    {
        { Symbol.Name: var name } start when name.StartsWith(nameof(Setup), StringComparison.Ordinal) => start,
        { Node: InvocationExpressionSyntax } earlier => Before(earlier),
        _ => throw new UnportableException("the setup is continued apart from its start", "write it as one chain"),
    };

    /// <summary>The calls that follow a site in its chain.</summary>
    public static List<UseSite> After(UseSite start) =>
        start.Survey.SiteAt(start.Expression.Next()) is { } next ? [next, .. After(next)] : [];

    public static MockedCall CallOf(UseSite start)
    {
        if (Protected.Is(start))
        {
            return Protected.CallOf(start);
        }

        if (StoredCall.LambdaOf(start) is not { ExpressionBody: { } body }
            || MockedCall.Of(body, start.Model) is not { } call)
        {
            throw new UnportableException(
                $"{start.Method.Name} is not given a lambda that calls one member",
                "write the call after When or Received()");
        }

        if (InnerMocks.PathOf(start, call.Mock) is null)
        {
            throw new UnportableException(
                $"{call.Mock} is not the mock itself", "give it a mock of its own, or use MockMode.Auto");
        }

        return call;
    }

    /// <summary>Turns <c>Setup(x => x.Find(1))</c> into <c>When.Find(1)</c>, or the same for another control.</summary>
    public static MockedCall Redirect(UseSite start, params Piece[] control)
    {
        var call = CallOf(start);
        if (Protected.Is(start))
        {
            Protected.Redirect(start, call, control);
            return call;
        }

        var isStub = control[^1].Text!.EndsWith("When", StringComparison.Ordinal);
        if (start.Node.Contains(call.Node))
        {
            var path = InnerMocks.PathOf(start, call.Mock) is [_, ..] inner ? InnerMocks.Reach(start, inner, isStub) : "";
            call.Redirect(start, start.Name.SpanStart, [path, .. control]);
            start.Replace(call.Node.Span.End, start.Node.Span.End);
        }
        else
        {
            StoredCall.Redirect(start, call, control);
        }

        call.PinDefaults(start);
        RequireComparable(start, call);

        foreach (var argument in call.Arguments.Where(static argument => argument.RefKindKeyword.Span.Length > 0))
        {
            PortReference(start, argument, isStub);
        }

        return call;
    }

    public static void RequireComparable(UseSite start, MockedCall call)
    {
        if (call.Arguments.Any(argument => start.Survey.SiteAt(argument.Expression) is null
            && start.Model.GetTypeInfo(argument.Expression).ConvertedType?.Name is "Expression" or "LambdaExpression"))
        {
            throw new UnportableException("Moq compares this expression tree by its shape", "match it with Arg.Where");
        }
    }

    /// <summary>Whether a site of the group has a property of the mock, such as CallBase or Strict.</summary>
    public static bool Has(UseSite site, string idiom) => site.Group.Sites.Exists(other => other.Idiom == idiom);

    /// <summary>What a step is called on, looking through a variable that is assigned once.</summary>
    private static ExpressionSyntax Source(UseSite step) =>
        step.Model.GetSymbolInfo(step.Receiver).Symbol is ILocalSymbol local
        && local.DeclaringSyntaxReferences[0].GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var value }
        && step.Survey.References(local).All(static use => use.Next() is not null)
        && step.Survey.SiteAt(value)?.Rule is SequenceRule
            ? value
            : step.Receiver.Bare();

    // Moq hands out the value that an out variable has when the setup is made.
    private static void PortReference(UseSite start, ArgumentSyntax argument, bool isStub)
    {
        var isAny = start.Survey.SiteAt(argument.Expression.Bare())?.Idiom == "Ref.IsAny";
        if (!argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword))
        {
            start.Replace(argument.RefKindKeyword.SpanStart, argument.Expression.SpanStart);
            if (!isAny)
            {
                throw new UnportableException("Moq matches this ref argument by identity", "use Arg.Same or a value");
            }

            return;
        }

        start.Replace(argument.RefKindKeyword.SpanStart, argument.Span.End, "out _");
        if (isStub && !isAny)
        {
            var name = argument.Parameter(start.Model)!.Name;
            start.Append(start.Node, $".Sets{char.ToUpperInvariant(name[0])}{name[1..]}({argument.Expression})");
        }
    }
}
