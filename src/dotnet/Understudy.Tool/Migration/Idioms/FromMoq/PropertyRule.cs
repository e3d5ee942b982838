using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>SetupAllProperties()</c> and <c>SetupProperty(x => x.Name, value)</c>.</summary>
internal sealed class PropertyRule() : Rule(OldLibrary.Moq, "Mock.SetupAllProperties", "Mock.SetupProperty")
{
    public override void Port(UseSite site)
    {
        if (site.Arguments.Count == 0)
        {
            if (site.Group.Sites.Exists(other => other.Rule is SetupRule && other.Node.SpanStart < site.Node.SpanStart
                && other.Node.Member() == site.Node.Member()) || Setup.Has(site, "MockBehavior.Strict"))
            {
                throw new UnportableException(
                    "SetupAllProperties overrides setups, or a strict mode", "use RememberProperties()");
            }

            MockText.Control(site, site.Receiver, "RememberProperties");
            return;
        }

        var call = Setup.CallOf(site);
        if (call.Mock is not IdentifierNameSyntax)
        {
            throw new UnportableException(
                $"SetupProperty is for a property of {call.Mock}, not of the mock",
                $"mock {call.Mock} by itself, and call RememberProperties() on that");
        }

        if (call.Method.AssociatedSymbol is not IPropertySymbol property
            || property.SetMethod is null
            || site.Node.Parent is not ExpressionStatementSyntax { Parent: BlockSyntax } statement
            || !site.IsOnVariable)
        {
            throw new UnportableException("SetupProperty is not a statement on a variable", "use RememberProperties()");
        }

        if (Setup.Has(site, "Mock.VerifyAll") || site.Group.Sites.Exists(other =>
            other.Rule is SetupRule && property.Is(Setup.CallOf(other).Method.AssociatedSymbol)))
        {
            throw new UnportableException(
                "SetupProperty meets VerifyAll, or another setup of the property", "use RememberProperties()");
        }

        var (when, name) = ($"{site.Receiver}.When", property.Name);
        Piece initial = site.Argument("initialValue") is { } value
            ? value
            : (Piece)$"default({site.Print(property.Type)}){site.Forgive}";

        site.Replace(
            site.Node,
            $"{when}.{name}.Returns(",
            initial,
            $");{statement.NewLine()}{when}.Set{name}(Arg.Any()).Does(set => {when}.{name}.Returns(set))");
    }
}
