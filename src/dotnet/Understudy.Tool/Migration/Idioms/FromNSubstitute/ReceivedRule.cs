using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromNSubstitute;

/// <summary><c>Received(n)</c> and <c>DidNotReceive()</c>, also with any arguments.</summary>
internal sealed class ReceivedRule() : Rule(
    OldLibrary.NSubstitute,
    "SubstituteExtensions.Received",
    "SubstituteExtensions.ReceivedWithAnyArgs",
    "SubstituteExtensions.DidNotReceive",
    "SubstituteExtensions.DidNotReceiveWithAnyArgs")
{
    /// <summary>The Received in the chain that ends with an expression.</summary>
    public static UseSite? Before(ExpressionSyntax? chain, Survey survey) =>
        chain is null ? null
        : survey.SiteAt(chain) is { Rule: ReceivedRule } site ? site
        : Before(chain.Receiver(), survey);

    public static void RequireNoneBefore(UseSite site, MockedCall call)
    {
        if (Before(call.Mock, site.Survey) is not null)
        {
            throw new UnportableException("this both checks and sets up a call", "write two statements");
        }
    }

    public override void Link(UseSite site) => Specification.Link(site, site.Receiver);

    public override void Port(UseSite site)
    {
        var first = site.Expression.Next() ?? site.Node.Parent;
        var call = MockedCall.Of(
            first?.Parent is AssignmentExpressionSyntax set && set.Left == first ? set : first, site.Model);
        if (call?.Mock != site.Node)
        {
            throw new UnportableException(
                $"{site.Method.Name} is not followed by a method or a property", "write the member after Received()");
        }

        if (Specification.InnerCalls(call).FirstOrDefault(inner => $"{inner.Mock}" == $"{site.Receiver}") is { } earlier)
        {
            throw new UnportableException(
                $"NSubstitute checks {earlier.Node}, which is called first", "put its result in a variable first");
        }

        Piece count = site.Method.Name.StartsWith("DidNot", StringComparison.Ordinal) ? "0"
            : site.Arguments is [var exactly] ? exactly.Expression
            : (Piece)"";

        site.Replace(site.Name.SpanStart, site.Node.Span.End, "Received(", count, ")");
        call.Redirect(
            site, (site.Node.Parent as MemberAccessExpressionSyntax)?.OperatorToken.SpanStart ?? site.Node.Span.End);
        Specification.PortArguments(site, call);
        PortResult(site, call);
    }

    // The check gives the calls, where NSubstitute gave a dummy of the member's result.
    private static void PortResult(UseSite site, MockedCall call)
    {
        var chain = call.Node;
        while (chain.Next() is { } next && site.Survey.SiteAt(next) is null)
        {
            chain = next;
        }

        var whole = chain.Parent as AwaitExpressionSyntax ?? chain;
        var isDiscarded = whole.IsDiscarded(site.Model);
        var isUnread = whole.Parent switch
        {
            AssignmentExpressionSyntax set => site.Model.GetSymbolInfo(set.Left).Symbol is IDiscardSymbol,
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } =>
                !site.Survey.References(site.Model.GetDeclaredSymbol(variable)!).Any(),
            _ => false,
        };

        if (!isDiscarded && !isUnread)
        {
            throw new UnportableException("the result of the checked call is used", "make the check a statement");
        }

        if (chain != call.Node && !call.IsAsync
            && call.Method.ReturnType is { TypeKind: TypeKind.Class, SpecialType: not SpecialType.System_String })
        {
            throw new UnportableException(
                $"NSubstitute may give null for {call.Node}, and the rest then throws", "end the check with that call");
        }

        if (whole == call.Node)
        {
            return;
        }

        site.Replace(whole, call.IsProperty && isDiscarded ? "_ = " : "", call.Node);

        // NSubstitute checks only the first member; the rest runs on a dummy. Checking more could turn a test red.
        if (chain != call.Node && chain.ToString()[call.Node.Span.Length..].Trim() is var rest
            && !rest.StartsWith(".ConfigureAwait", StringComparison.Ordinal))
        {
            site.Edits[^1] = site.Edits[^1] with
            {
                Pieces = [.. site.Edits[^1].Pieces, $" /* never checked: {rest.Replace("*/", "* /")} */"],
            };
            site.Warning = $"this checks only that {call.Method.AssociatedSymbol?.Name ?? call.Method.Name} was used, "
                + "as it did before; to check the last call, move Received() next to it";
        }
    }
}
