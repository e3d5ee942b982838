using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>
/// <c>Times</c> becomes the arguments of Received. An exact count is an int, and so may be passed around.
/// </summary>
internal sealed class TimesRule() : Rule(OldLibrary.Moq, "Times", "Times.*")
{
    public override void Port(UseSite site)
    {
        if (site.Symbol is ITypeSymbol)
        {
            PortType(site);
            return;
        }

        // Moq throws for a lower bound of zero, which Understudy takes.
        if ((site.Method.Name == "AtLeast"
                || (site.Method.Name == "Between"
                    && site.Survey.SiteAt(site.Arguments[2].Expression)?.Idiom == "Range.Exclusive"))
            && (site.Model.GetConstantValue(site.Arguments[0].Expression).Value is < 0
                || KnownDefaults.Of(site.Model.GetOperation(site.Arguments[0].Expression.Bare()), site.Survey).Count > 0))
        {
            throw new UnportableException("Moq rejects this count, so the test fails", "correct the count");
        }

        Piece Bound(int index) => site.Arguments[index].Expression;

        Piece[]? exact = site.Method.Name switch
        {
            "Never" => ["0"],
            "Once" => ["1"],
            "Exactly" => [Bound(0)],
            _ => null,
        };

        if (exact is null && site.Survey.SiteAt(site.Node.Parent?.Parent?.Parent)?.Rule is not VerifyRule)
        {
            throw new UnportableException("a range of counts is passed around", "pass atLeast and atMost to Received");
        }

        site.Replace(site.Node, exact ?? site.Method.Name switch
        {
            "AtLeastOnce" => [],
            "AtMostOnce" => ["atMost: 1"],
            "AtLeast" => ["atLeast: ", Bound(0)],
            "AtMost" => ["atMost: ", Bound(0)],
            "Between" when site.Survey.SiteAt(site.Arguments[2].Expression)?.Idiom == "Range.Inclusive" =>
                ["atLeast: ", Bound(0), ", atMost: ", Bound(1)],
            "Between" when site.Survey.SiteAt(site.Arguments[2].Expression)?.Idiom == "Range.Exclusive" =>
                ["atLeast: (", Bound(0), ") + 1, atMost: (", Bound(1), ") - 1"],
            _ => throw new UnportableException($"{site.Idiom} has no counterpart", "pass numbers to Received"),
        });
    }

    private static void PortType(UseSite site)
    {
        if (site.Node.Parent?.Parent is GenericNameSyntax { Identifier.ValueText: "Func", Arity: 1 } function)
        {
            site.Replace(function.Parent as NullableTypeSyntax ?? function.Whole(), "int?");
        }
        else if (site.Node is not TypeSyntax { IsVar: true })
        {
            site.Replace(site.Node, "int");
        }
    }
}
