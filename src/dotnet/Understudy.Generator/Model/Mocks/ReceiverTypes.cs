using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Tells from syntax alone what a control is used on, as far as that is certain.</summary>
internal static class ReceiverTypes
{
    /// <summary>Stands for the class that <c>Mock()</c> returns.</summary>
    public const string Generated = "";

    /// <summary>The simple name of the expression's type, <see cref="Generated"/>, or null if it is not known.</summary>
    public static string? NameOf(ExpressionSyntax? expression) => expression switch
    {
        IdentifierNameSyntax variable => OfVariable(variable),
        ParenthesizedExpressionSyntax inner => NameOf(inner.Expression),
        PostfixUnaryExpressionSyntax forgiven => NameOf(forgiven.Operand),
        CastExpressionSyntax cast => OfType(cast.Type),
        ObjectCreationExpressionSyntax creation => OfType(creation.Type),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax called } =>
            called.Name.Identifier.ValueText == "Mock" ? Generated
            : TypeControls.ReturnsItsMock(called.Name.Identifier.ValueText) ? NameOf(called.Expression)
            : null,
        _ => null,
    };

    private static string? OfVariable(IdentifierNameSyntax use)
    {
        var name = use.Identifier.ValueText;
        for (SyntaxNode? inner = use, scope = use.Parent; scope is not null; (inner, scope) = (scope, scope.Parent))
        {
            if (scope is TypeDeclarationSyntax type)
            {
                return MayHide(inner!, name) ? null : OfMember(type, name);
            }

            if (Parameters(scope).FirstOrDefault(each => each.Identifier.ValueText == name) is { } parameter)
            {
                return OfType(parameter.Type);
            }

            foreach (var local in Statements(scope).OfType<LocalDeclarationStatementSyntax>())
            {
                if (Find(local.Declaration, name) is { } variable)
                {
                    // Looking only backwards ends the search even in code that does not compile.
                    return !local.Declaration.Type.IsVar ? OfType(local.Declaration.Type)
                        : variable.Span.End <= use.SpanStart ? NameOf(variable.Initializer?.Value)
                        : null;
                }
            }
        }

        return null;
    }

    private static string? OfMember(TypeDeclarationSyntax type, string name) => OfType(type.Members
        .Select(member => member switch
        {
            FieldDeclarationSyntax field when Find(field.Declaration, name) is not null => field.Declaration.Type,
            PropertyDeclarationSyntax property when property.Identifier.ValueText == name => property.Type,
            _ => null,
        })
        .FirstOrDefault(static declared => declared is not null));

    /// <summary>Whether a pattern, a loop or a query in the member declares the name.</summary>
    private static bool MayHide(SyntaxNode member, string name) =>
        !name.StartsWith("_", StringComparison.Ordinal)
        && member.DescendantTokens().Any(token =>
            token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax && token.ValueText == name);

    private static VariableDeclaratorSyntax? Find(VariableDeclarationSyntax declaration, string name) =>
        declaration.Variables.FirstOrDefault(variable => variable.Identifier.ValueText == name);

    private static IEnumerable<StatementSyntax> Statements(SyntaxNode scope) => scope switch
    {
        BlockSyntax block => block.Statements,
        CompilationUnitSyntax file => file.Members.OfType<GlobalStatementSyntax>().Select(static top => top.Statement),
        _ => [],
    };

    private static SeparatedSyntaxList<ParameterSyntax> Parameters(SyntaxNode scope) => scope switch
    {
        BaseMethodDeclarationSyntax method => method.ParameterList.Parameters,
        LocalFunctionStatementSyntax function => function.ParameterList.Parameters,
        ParenthesizedLambdaExpressionSyntax lambda => lambda.ParameterList.Parameters,
        AnonymousMethodExpressionSyntax { ParameterList: { } list } => list.Parameters,
        SimpleLambdaExpressionSyntax lambda => [lambda.Parameter],
        _ => [],
    };

    private static string? OfType(TypeSyntax? type) => type switch
    {
        NullableTypeSyntax nullable => OfType(nullable.ElementType),
        NameSyntax name => MockRequest.LastName(name),
        _ => null,
    };
}
