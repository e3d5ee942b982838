using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>{ CallBase = true }</c>, which <see cref="NewMockRule"/> turns into the mode.</summary>
internal sealed class CallBaseRule() : Rule(OldLibrary.Moq, "Mock.CallBase")
{
    public override void Link(UseSite site) => site.Join(Creation(site));

    public override void Port(UseSite site)
    {
    }

    private static BaseObjectCreationExpressionSyntax Creation(UseSite site) =>
        site.Node.Parent is AssignmentExpressionSyntax { Parent.Parent: BaseObjectCreationExpressionSyntax creation } set
        && set.Right.IsKind(SyntaxKind.TrueLiteralExpression)
            ? creation
            : throw new UnportableException(
                "a mock's mode is fixed when it is made", "create it with MockMode.CallBase");
}
