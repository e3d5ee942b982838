using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms.FromMoq;

/// <summary>Moq.AutoMock's <c>AutoMocker</c> becomes <c>MockContainer</c>.</summary>
internal sealed class AutoMockerRule() : Rule(OldLibrary.Moq, "AutoMocker", "AutoMocker.*")
{
    public override void Declare(UseSite site)
    {
        site.Creates = site.Idiom switch
        {
            "AutoMocker.new" => site.Method.ContainingType,
            "AutoMocker.GetMock" or "AutoMocker.Get" => site.Method.TypeArguments.FirstOrDefault(),
            _ => null,
        };
    }

    public override void Port(UseSite site)
    {
        if (site.Symbol is ITypeSymbol)
        {
            site.Replace(site.Node, site.Node is TypeSyntax { IsVar: true } ? "var" : "MockContainer");
            return;
        }

        if (site.Node
            is BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList: { Arguments.Count: < 2 } list })
        {
            site.Replace(site.Node, "new MockContainer", list, ".LikeMoq()");
            return;
        }

        switch (site.Symbol, (site.Node as InvocationExpressionSyntax)?.ArgumentList.Arguments.Count)
        {
            case (IMethodSymbol { Name: "CreateInstance", Arity: 1 }, 0):
                RequirePlainDependencies(site);
                site.Replace(site.Name, "Create<", site.TypeArgument(), ">");
                break;
            case (IMethodSymbol { Name: "GetMock" or "Get", Arity: 1 }, 0):
                site.Replace(site.Name, "Get<", site.TypeArgument(), ">");
                break;
            case (IMethodSymbol { Name: "Use", Arity: 1, Parameters: [{ Type.Name: not ("Expression" or "Func") }] }, 1):
                site.Replace(site.Name, "Use<", site.TypeArgument(), ">");
                break;
            case (IMethodSymbol { Name: "Setup", Arity: > 0 }, 1):
                Setup.Redirect(site, "Get<", site.TypeArgument(), ">().When");
                break;
            default:
                throw new UnportableException(
                    $"this form of {site.Idiom} is not ported", "use MockContainer's Create, Get and Use");
        }
    }

    // AutoMocker has ways of its own with classes, collections, functions and the like.
    private static void RequirePlainDependencies(UseSite site)
    {
        bool IsPlain(ITypeSymbol type) =>
            (type.TypeKind == TypeKind.Interface && type.Name is not ("IEnumerable" or "IServiceProvider"))
            || site.Group.Sites.Exists(other =>
                other is { Idiom: "AutoMocker.Use", Symbol: IMethodSymbol { TypeArguments: [var given] } }
                    && given.Is(type));

        if (site.Method.TypeArguments[0] is not INamedTypeSymbol created
            || !created.InstanceConstructors.SelectMany(static constructor => constructor.Parameters)
                .All(parameter => IsPlain(parameter.Type)))
        {
            throw new UnportableException(
                "the constructor may take more than interfaces and what Use is given",
                    "use MockContainer's Use and Create");
        }
    }
}
