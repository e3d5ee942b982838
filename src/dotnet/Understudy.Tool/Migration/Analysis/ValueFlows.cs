namespace Understudy.Tool.Migration.Analysis;

/// <summary>
/// Joins each value of a library's type, such as a <c>Mock&lt;T&gt;</c>, to where it comes from and where it goes.
/// </summary>
internal sealed class ValueFlows(Survey survey, SemanticModel model)
{
    private const string ByHand = "port both sides by hand: the mocked type takes the place of Mock<T>";

    public void Link()
    {
        var nodes = model.SyntaxTree.GetRoot().DescendantNodes(static node => node is not UsingDirectiveSyntax);
        foreach (var value in nodes.OfType<ExpressionSyntax>())
        {
            var types = model.GetTypeInfo(value);
            if (OldLibrary.TypeIn(types.Type ?? types.ConvertedType) is not { } carried)
            {
                continue;
            }

            var obstacle = LinkSource(value) ?? LinkTarget(value);
            if (obstacle is null && types.ConvertedType is { } wanted && OldLibrary.TypeIn(wanted) is null)
            {
                obstacle = $"is converted to {wanted.Name}";
            }

            // The rest, such as a setup or a list of calls, have counterparts that the compiler can judge.
            if (obstacle is not null
                && carried.Name is "Mock" or "AutoMocker" or "Times" or "MockBehavior" or "MockSequence")
            {
                survey.Refuse(value, OldLibrary.Of(carried)!, $"this {carried.Name} {obstacle}", ByHand);
            }
        }
    }

    private static bool IsForeign(ISymbol? symbol) =>
        symbol is IMethodSymbol or IPropertySymbol or IFieldSymbol
        && !symbol.IsInSource()
        && OldLibrary.Of(symbol) is null
        && !$"{symbol.ContainingNamespace}.".StartsWith("System.", StringComparison.Ordinal);

    private static bool IsPublic(ISymbol symbol) => symbol is IParameterSymbol
        ? IsPublic(symbol.ContainingSymbol)
        : symbol.DeclaredAccessibility is not (Accessibility.Private or Accessibility.NotApplicable)
            && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    private bool IsNamedElsewhere(ISymbol symbol) => symbol switch
    {
        IParameterSymbol => IsNamedElsewhere(symbol.ContainingSymbol),
        IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.ReducedExtension) }
            or IPropertySymbol { IsIndexer: true } => survey.Subject.WordsElsewhere.Count > 0,
        _ => survey.Subject.WordsElsewhere.Contains(symbol.Name),
    };

    private string? LinkSource(ExpressionSyntax value)
    {
        var symbol = model.GetSymbolInfo(value).Symbol;
        if (value is DeclarationExpressionSyntax declaration)
        {
            LinkDeclared(value, declaration.Designation);
        }

        if (symbol is null or ITypeSymbol || !symbol.IsInSource())
        {
            return IsForeign(symbol) ? $"comes from {symbol!.ContainingType.Name}.{symbol.Name}" : null;
        }

        if (symbol
            is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.LambdaMethod } lambda })
        {
            survey.Groups[value].Join(survey.Groups[lambda.DeclaringSyntaxReferences[0].GetSyntax()]);
        }

        return Link(value, symbol);
    }

    private string? LinkTarget(ExpressionSyntax value)
    {
        foreach (var parent in value.Ancestors())
        {
            switch (parent)
            {
                case ArgumentSyntax argument when argument.Parameter(model) is { } parameter && parameter.IsInSource():
                    return Link(value, parameter);
                case MemberAccessExpressionSyntax or SimpleNameSyntax:
                    survey.Groups[value].Join(survey.Groups[parent]);
                    return LinkOuter(value, ((ExpressionSyntax)parent).Whole());
                case ConditionalAccessExpressionSyntax access when access.Expression == value:
                    return LinkOuter(value, access.WhenNotNull.GetFirstToken().Parent is ExpressionSyntax first
                        ? first.Whole()
                        : access);
                case ExpressionSyntax outer and not InitializerExpressionSyntax:
                    return LinkOuter(value, outer);
                case VariableDeclarationSyntax declaration:
                    return declaration.Variables.Select(variable => Link(value, model.GetDeclaredSymbol(variable)!))
                        .ToList().Find(static obstacle => obstacle is not null);
                case ForEachVariableStatementSyntax loop:
                    return LinkOuter(value, loop.Variable);
                case DeclarationPatternSyntax pattern:
                    LinkDeclared(value, pattern.Designation);
                    break;
                case BaseListSyntax or TypeParameterConstraintClauseSyntax:
                    return "is part of a type's declaration";
                case ExpressionStatementSyntax:
                    return null;
                case not AccessorDeclarationSyntax when model.GetDeclaredSymbol(parent) is { } declared
                    && parent is not (TupleElementSyntax or ArgumentSyntax):
                    return Link(value, declared);
                case StatementSyntax when !value.Ancestors().TakeWhile(node => node != parent.Parent)
                    .Any(static node => node is ReturnStatementSyntax or YieldStatementSyntax):
                    return null;
                default:
                    break;
            }
        }

        return null;
    }

    private string? LinkOuter(ExpressionSyntax value, ExpressionSyntax outer)
    {
        survey.Groups[value].Join(survey.Groups[outer]);

        return model.GetSymbolInfo(outer).Symbol switch
        {
            IMethodSymbol { ReducedFrom: { } extension } when extension.IsInSource() =>
                Link(value, extension.Parameters[0]),
            var symbol when IsForeign(symbol) => $"goes to {symbol!.ContainingType.Name}.{symbol.Name}",
            _ => null,
        };
    }

    private void LinkDeclared(ExpressionSyntax value, VariableDesignationSyntax names)
    {
        foreach (var name in names.DescendantNodesAndSelf().OfType<SingleVariableDesignationSyntax>())
        {
            Link(value, model.GetDeclaredSymbol(name)!);
        }
    }

    private string? Link(ExpressionSyntax value, ISymbol symbol)
    {
        survey.Groups[value].Join(survey.Groups[symbol]);

        return symbol is IParameterSymbol { DeclaringSyntaxReferences: [var declared] }
            && declared.GetSyntax().Parent?.Parent is { } owner && owner.IsTest() ? "is handed in by the test runner"
            : IsPublic(symbol) && IsNamedElsewhere(symbol) ? "may be used by another project"
            : null;
    }
}
