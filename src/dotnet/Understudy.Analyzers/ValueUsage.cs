using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Analyzers;

/// <summary>What becomes of a value, and where a variable is used.</summary>
internal static class ValueUsage
{
    /// <summary>Whether nothing can read the value. It binds only for the body of a lambda or a member.</summary>
    public static bool IsDropped(ExpressionSyntax value, SemanticModel model) => value.Wrapped().Parent switch
    {
        ExpressionStatementSyntax => true,
        ConditionalAccessExpressionSyntax access => access.WhenNotNull == value && IsDropped(access, model),
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.Text: "_" } } => true,
        EqualsValueClauseSyntax
        {
            Parent: VariableDeclaratorSyntax
            {
                Parent.Parent: LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0 } declaration,
            } variable,
        } => !Mentions(Reach(declaration), variable.Identifier.ValueText).Any(),
        LambdaExpressionSyntax lambda =>
            model.GetSymbolInfo(lambda).Symbol is IMethodSymbol method && GivesNothing(method),
        ArrowExpressionClauseSyntax { Parent: { } member } =>
            model.GetDeclaredSymbol(member) is IMethodSymbol method && GivesNothing(method),
        _ => false,
    };

    /// <summary>The places that use a variable, in the code that declares it.</summary>
    public static IEnumerable<ExpressionSyntax> Of(ISymbol variable, SemanticModel model)
    {
        var places = variable is ILocalSymbol
            ? variable.DeclaringSyntaxReferences.Select(static declared => Reach(declared.GetSyntax()))
            : variable.ContainingType.DeclaringSyntaxReferences.Select(static declared => declared.GetSyntax());

        // Another file has another model, so there the name has to do.
        return places.SelectMany(place => Mentions(place, variable.Name))
            .Where(name => name.SyntaxTree != model.SyntaxTree
                || SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, variable))
            .Select(static name => name.Parent is MemberAccessExpressionSyntax access && access.Name == name
                ? access.Wrapped()
                : name.Wrapped());
    }

    public static IEnumerable<IdentifierNameSyntax> Mentions(SyntaxNode place, string name) =>
        place.DescendantNodes().OfType<IdentifierNameSyntax>().Where(each => each.Identifier.ValueText == name);

    public static bool IsAssigned(ExpressionSyntax use) =>
        use.Parent is AssignmentExpressionSyntax assignment && assignment.Left == use;

    private static bool GivesNothing(IMethodSymbol method) =>
        method.ReturnsVoid || (method.IsAsync && TaskTypes.ResultOf(method.ReturnType) is null);

    private static SyntaxNode Reach(SyntaxNode declaration) => declaration.Ancestors()
        .First(static node => node is BlockSyntax or CompilationUnitSyntax);
}
