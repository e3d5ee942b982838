using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Idioms;

/// <summary>A port may read an expression later than the old library did. That is safe if it cannot have changed.</summary>
internal static class StableValues
{
    public static bool IsSteady(this UseSite site, ExpressionSyntax value) => value.Bare() switch
    {
        var constant when site.Model.GetConstantValue(constant).HasValue => true,
        ThisExpressionSyntax or DefaultExpressionSyntax or TypeOfExpressionSyntax => true,
        CastExpressionSyntax cast => site.IsSteady(cast.Expression),
        BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList.Arguments: var arguments } =>
            arguments.All(argument => site.IsSteady(argument.Expression)),
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions.All(item => site.IsSteady(item)),
        ArrayCreationExpressionSyntax { Initializer: { } items } => items.Expressions.All(item => site.IsSteady(item)),
        var read when site.Survey.SiteAt(read) is { Idiom: "Mock.Object" } mock => mock.IsOnVariable,
        (IdentifierNameSyntax or MemberAccessExpressionSyntax) and var name =>
            IsNeverAssigned(site, name) && (name.Receiver() is not { } owner || site.IsSteady(owner)),
        _ => false,
    };

    /// <summary>Whether an expression is assigned, counted up or down, or passed by reference.</summary>
    public static bool IsWritten(this ExpressionSyntax use) => use.Parent switch
    {
        AssignmentExpressionSyntax set => set.Left == use,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => tuple.IsWritten(),
        ArgumentSyntax argument => argument.RefKindKeyword.Span.Length > 0,
        var step => step?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression,
    };

    private static bool IsNeverAssigned(UseSite site, SyntaxNode name) => site.Model.GetSymbolInfo(name).Symbol switch
    {
        IMethodSymbol or INamespaceOrTypeSymbol or IFieldSymbol { IsReadOnly: true } => true,
        (ILocalSymbol or IParameterSymbol) and var variable => !site.Survey.References(variable).Any(IsWritten),
        _ => false,
    };
}
