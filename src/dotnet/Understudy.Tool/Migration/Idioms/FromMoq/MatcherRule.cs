using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>The matchers of <c>It</c> and <c>ItExpr</c>. Outside a setup they are only the type's default.</summary>
internal sealed class MatcherRule() : Rule(OldLibrary.Moq, "It.*", "ItExpr.*", "Ref.IsAny", "Capture.In")
{
    public override void Link(UseSite site)
    {
        if (Start(site) is { } start)
        {
            site.Join(start.Node);
        }
    }

    public override void Port(UseSite site)
    {
        if (Start(site) is not { } start)
        {
            PortStray(site);
            return;
        }

        var argument = AnyTypeRule.WithCast(site);
        var call = MockedCall.Around(argument, site.Model)?.Node;
        var holder = argument.Ancestors().First(static outer => outer is not ConditionalExpressionSyntax);
        var isArgument = Protected.Is(start) ? holder.Parent?.Parent == start.Node
            : start.Rule is MockOfRule ? MockOfRule.Parts(start).Exists(part => part.Call.Node == call)
            : call == Setup.CallOf(start).Node;
        if (!isArgument)
        {
            throw new UnportableException("this matcher is only a part of an argument", "use Arg.Where for the whole");
        }

        // Moq reads these when the setup is made, and the predicate that they become reads them at each call.
        if (site.Idiom is "It.IsIn" or "It.IsNotIn" or "It.IsInRange" or "ItExpr.IsInRange"
            && start.Rule is not VerifyRule
            && site.Arguments.FirstOrDefault(operand => !site.IsSteady(operand.Expression)) is { } unsteady)
        {
            throw new UnportableException($"{unsteady} may change after the setup", "copy it to a variable of its own");
        }

        if (argument != site.Node)
        {
            site.Replace(argument, "Arg.Any()");
        }
        else if (site.Symbol is IFieldSymbol)
        {
            site.Replace(site.Node, $"Arg.Any<{site.Print(site.Symbol.ContainingType.TypeArguments[0])}>()");
        }
        else
        {
            site.Replace(site.Node, Matcher(site));
        }
    }

    /// <summary>The Setup or Verify whose description of a call holds the site.</summary>
    private static UseSite? Start(UseSite site) => site.Node.Ancestors()
        .Select(outer => outer switch
        {
            ArgumentSyntax argument => site.Survey.SiteAt(argument.Parent?.Parent),
            LambdaExpressionSyntax lambda => StoredCall.Users(lambda, site.Survey).FirstOrDefault(),
            _ => null,
        })
        .FirstOrDefault(static outer => outer?.Symbol?.Name is { } name
            && (name.StartsWith("Setup", StringComparison.Ordinal) || name.StartsWith("Verify", StringComparison.Ordinal)
                || name == "Of"));

    private static Piece[] Matcher(UseSite site)
    {
        Piece[] Typed(string name) => [$"Arg.{name}<", site.TypeArgument(), ">", site.Call.ArgumentList];

        return (site.Method.Name, site.Arguments) switch
        {
            ("IsAny", _) => Typed("Any"),
            ("IsNull", _) => Typed("Null"),
            ("In", [_]) => Typed("Capture"),
            ("Is", [{ Expression: LambdaExpressionSyntax test }]) => AnyTypeRule.Unwrap(site, test) ?? Typed("Where"),
            ("IsNotNull", _) => ["Arg.Where<", site.TypeArgument(), ">(static given => given is not null)"],
            ("IsRegex", [_]) => ["Arg.Regex", site.Call.ArgumentList],
            ("IsRegex", _) => ["Arg.Regex(new System.Text.RegularExpressions.Regex", site.Call.ArgumentList, ")"],
            ("IsIn" or "IsNotIn", _) when site.Method.Parameters.Length == 1 =>
            [
                "Arg.Where<", site.TypeArgument(), $">(given => {(site.Method.Name == "IsIn" ? "" : "!")}",
                site.TypeOf(site.Arguments[0].Expression).Is(site.Method.TypeArguments[0]) ? "new[] { " : "(",
                site.Arguments.Span,
                site.TypeOf(site.Arguments[0].Expression).Is(site.Method.TypeArguments[0]) ? " }" : ")",
                ".Contains(given))",
            ],
            ("IsInRange", [var from, var to, var kind]) when site.Survey.SiteAt(kind.Expression) is { } range
                && (range.Idiom == "Range.Inclusive" ? "=" : "") is var orEqual =>
            [
                "Arg.Where<", site.TypeArgument(), ">(given => ",
                site.Method.TypeArguments[0].IsValueType ? "" : "given is not null && ",
                "given.CompareTo(", from.Expression,
                $") >{orEqual} 0 && given.CompareTo(", to.Expression, $") <{orEqual} 0)",
            ],
            _ => throw new UnportableException(
                $"this form of {site.Idiom} is not ported", "use Arg.Where with a lambda"),
        };
    }

    private static void PortStray(UseSite site)
    {
        // In a helper's result, or in a stored expression, it is still a matcher when a setup runs that.
        var mayRunLater =
            site.Node.Ancestors().TakeWhile(static outer => outer is not MemberDeclarationSyntax).Any(outer =>
            outer is ReturnStatementSyntax
            || (outer is ArrowExpressionClauseSyntax arrow && !arrow.Expression.IsDiscarded(site.Model))
            || (outer is LambdaExpressionSyntax && site.Model.GetTypeInfo(outer).ConvertedType?.Name == "Expression"));

        if (site.Idiom != "It.IsAny" || mayRunLater)
        {
            var users = site.Model.GetDeclaredSymbol(site.Node.Member()) is { } helper
                ? site.Survey.References(helper)
                : [];
            foreach (var beside in users.Append(site.Node).SelectMany(site.Survey.SitesBeside))
            {
                site.Join(beside.Node);
            }

            throw new UnportableException(
                "this matcher is made apart from its setup", "return an Arg<T> from the helper");
        }

        site.Replace(
            site.Node, "default(", site.TypeArgument(), $"){(site.Method.ReturnType.IsValueType ? "" : site.Forgive)}");
    }
}
