using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>A place that asks for a mock: <c>IStore.Mock()</c>, or <c>[Mock&lt;IStore&gt;]</c> on a class.</summary>
internal sealed record MockRequest(SyntaxNode Node, ITypeSymbol Target, INamedTypeSymbol? MockClass)
{
    public static bool MayBe(SyntaxNode node) => node switch
    {
        MemberAccessExpressionSyntax { Name: IdentifierNameSyntax { Identifier.ValueText: "Mock" } } access =>
            access.Expression is NameSyntax or MemberAccessExpressionSyntax or PredefinedTypeSyntax,
        AttributeSyntax { Parent.Parent: TypeDeclarationSyntax } attribute =>
            LastName(attribute.Name) is "Mock" or "MockAttribute",
        _ => false,
    };

    /// <summary>Whether this is a call with too few arguments for any of the constructors.</summary>
    public bool LacksArgumentsFor(IEnumerable<IMethodSymbol> constructors)
    {
        if (Node.Parent is not InvocationExpressionSyntax { ArgumentList.Arguments: var arguments })
        {
            return false;
        }

        var hasMode = arguments is [{ Expression: MemberAccessExpressionSyntax first }, ..]
            && LastName(first.Expression) == "MockMode";

        return constructors.All(constructor =>
            constructor.Parameters.Count(static p => !p.IsOptional && !p.IsParams) > arguments.Count - (hasMode ? 1 : 0));
    }

    /// <summary>Returns null if the syntax turns out to mean something else.</summary>
    public static MockRequest? Bind(SyntaxNode node, SemanticModel model, CancellationToken cancellation) =>
        node is AttributeSyntax attribute
            ? BindAttribute(attribute, model, cancellation)
            : BindFactory((MemberAccessExpressionSyntax)node, model);

    private static MockRequest? BindFactory(MemberAccessExpressionSyntax access, SemanticModel model)
    {
        var receiver = access.Expression;
        var found = model.MeaningOf(receiver);

        var type = found.Symbol switch
        {
            ITypeSymbol named => named,
            IPropertySymbol property when property.Name == property.Type.Name => property.Type,
            IFieldSymbol field when field.Name == field.Type.Name => field.Type,
            null when found.CandidateSymbols.IsEmpty && LastName(receiver) is ['I', >= 'A' and <= 'Z', ..] name =>
                model.Compilation.CreateErrorTypeSymbol(null, name, 0),
            _ => null,
        };

        var hasOwnMock = type is INamedTypeSymbol declared
            && declared.WithBaseTypes().SelectMany(static t => t.GetMembers("Mock")).Any(static m => m.IsStatic);

        return type is null || hasOwnMock ? null : new(access, type, null);
    }

    private static MockRequest? BindAttribute(AttributeSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        var mockClass = model.GetDeclaredSymbol((TypeDeclarationSyntax)syntax.Parent!.Parent!, cancellation);
        var attribute = mockClass?.GetAttributes().FirstOrDefault(
            data => data.ApplicationSyntaxReference?.GetSyntax(cancellation) == syntax);

        var target = attribute switch
        {
            { AttributeClass: { TypeArguments: [var type] } generic } when IsMockAttribute(generic) => type,
            { ConstructorArguments: [{ Kind: TypedConstantKind.Type, Value: ITypeSymbol type }] }
                when IsMockAttribute(attribute.AttributeClass) => type,
            _ => null,
        };

        return target is null ? null : new(syntax, target, mockClass);
    }

    public static bool IsMockAttribute(INamedTypeSymbol? type) =>
        type.Is("Understudy", "MockAttribute") || type.Is("Understudy", "MockAttribute`1");

    public static string? LastName(ExpressionSyntax name) => name switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        AliasQualifiedNameSyntax alias => LastName(alias.Name),
        MemberAccessExpressionSyntax access => LastName(access.Name),
        _ => null,
    };
}
