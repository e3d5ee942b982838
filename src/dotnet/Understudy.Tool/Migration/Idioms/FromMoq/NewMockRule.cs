using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary><c>new Mock&lt;T&gt;(behavior, arguments) { CallBase = true }</c></summary>
internal sealed class NewMockRule() : Rule(OldLibrary.Moq, "Mock.new")
{
    public override void Declare(UseSite site) => site.Creates = site.Method.ContainingType.TypeArguments[0];

    public override void Port(UseSite site)
    {
        var creation = (BaseObjectCreationExpressionSyntax)site.Node;
        var arguments = creation.ArgumentList?.Arguments.ToList() ?? [];
        var behavior = arguments.Find(argument => argument.Parameter(site.Model)?.Name == "behavior");
        if (site.Method.Parameters.Any(static parameter => parameter.Name is not ("behavior" or "args")))
        {
            throw new UnportableException("the constructor is called in a lambda", "pass its arguments to Mock()");
        }

        var callsBase = creation.Initializer?.Expressions.Count > 0;
        if (callsBase && behavior is not null
            && site.Survey.SiteAt(behavior.Expression)?.Symbol?.Name is not ("Loose" or "Default"))
        {
            throw new UnportableException("a mock has one mode", "choose MockMode.Strict or MockMode.CallBase");
        }

        var written = (creation as ObjectCreationExpressionSyntax)?.Type.DescendantNodesAndSelf()
            .OfType<GenericNameSyntax>().FirstOrDefault()?.TypeArgumentList.Arguments[0];

        MockText.Create(
            site,
            written is null or NullableTypeSyntax
                ? site.Print(site.Creates!.WithNullableAnnotation(NullableAnnotation.None))
                : (Piece)written,
            callsBase ? "MockMode.CallBase" : behavior is null ? "MockMode.Loose" : (Piece)behavior.Expression,
            arguments.FindAll(argument => argument != behavior));
    }
}
