using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>The type <c>Mock&lt;T&gt;</c>, written out or as <c>var</c>, becomes <c>T</c>.</summary>
internal sealed class MockTypeRule() : Rule(OldLibrary.Moq, "Mock")
{
    public override void Port(UseSite site)
    {
        if (site.Symbol is not INamedTypeSymbol { TypeArguments: [var mocked] })
        {
            throw new UnportableException("the type Mock does not say what is mocked", "use the mocked type, or IMock");
        }

        if (site.Node.Parent is TypeOfExpressionSyntax)
        {
            throw new UnportableException("a mock is made or found by reflection", "use MockContainer");
        }

        if (site.Node.DescendantNodesAndSelf().OfType<GenericNameSyntax>().FirstOrDefault() is { } written)
        {
            site.Replace(site.Node, written.TypeArgumentList.Arguments[0]);
        }
        else if (site.Node is not TypeSyntax { IsVar: true })
        {
            site.Replace(site.Node, site.Print(mocked));
        }
        else if (site.Node.Parent is VariableDeclarationSyntax { Variables: [{ Initializer.Value: var value }] }
            && value.Bare() is BaseObjectCreationExpressionSyntax)
        {
            site.Replace(site.Node, site.Print(mocked.WithNullableAnnotation(NullableAnnotation.None)));
        }
    }
}
