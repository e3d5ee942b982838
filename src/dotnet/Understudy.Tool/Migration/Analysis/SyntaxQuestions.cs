using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>Small questions about syntax and symbols.</summary>
internal static partial class SyntaxQuestions
{
    public static bool IsInSource(this ISymbol symbol) => symbol.Locations is [{ IsInSource: true }, ..];

    public static bool Is(this ISymbol? one, ISymbol? other) => SymbolEqualityComparer.Default.Equals(one, other);

    /// <summary>The symbol as it is declared.</summary>
    public static ISymbol Definition(this ISymbol symbol) =>
        ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    public static bool IsTask(this ITypeSymbol? type) =>
        type is { Name: "Task" or "ValueTask", ContainingNamespace.Name: "Tasks" };

    /// <summary>The type's members, the inherited ones too.</summary>
    public static IEnumerable<ISymbol> AllMembers(this ITypeSymbol type) =>
        (type.TypeKind == TypeKind.Interface ? [type, .. type.AllInterfaces] : type.WithBases())
            .SelectMany(static part => part.GetMembers());

    public static IEnumerable<ITypeSymbol> WithBases(this ITypeSymbol type) =>
        type.BaseType is { } parent ? parent.WithBases().Prepend(type) : [type];

    /// <summary>The expression without parentheses and <c>!</c>.</summary>
    public static ExpressionSyntax Bare(this ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax inner => inner.Expression.Bare(),
        PostfixUnaryExpressionSyntax inner when inner.IsKind(SyntaxKind.SuppressNullableWarningExpression) =>
            inner.Operand.Bare(),
        _ => expression,
    };

    /// <summary>The expression with the parentheses and <c>!</c> around it.</summary>
    public static ExpressionSyntax Wrapped(this ExpressionSyntax expression) =>
        expression.Parent is ExpressionSyntax outer && outer.Bare() != outer ? outer.Wrapped() : expression;

    /// <summary>From a name, the qualified name, access or call that it ends.</summary>
    public static ExpressionSyntax Whole(this ExpressionSyntax name) => name.Parent switch
    {
        QualifiedNameSyntax qualified when qualified.Right == name => qualified,
        MemberAccessExpressionSyntax access when access.Name == name => access.Whole(),
        MemberBindingExpressionSyntax binding when binding.Name == name => binding.Whole(),
        InvocationExpressionSyntax call when call.Expression == name && name is not InvocationExpressionSyntax => call,
        _ => name,
    };

    /// <summary>What is before the dot of a call or an access.</summary>
    public static ExpressionSyntax? Receiver(this ExpressionSyntax expression) => expression switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } => access.Expression,
        MemberAccessExpressionSyntax access => access.Expression,
        ElementAccessExpressionSyntax access => access.Expression,
        _ => null,
    };

    /// <summary>The name of the member that a call or an access ends with.</summary>
    public static SimpleNameSyntax? LastName(this SyntaxNode node) =>
        (((node as InvocationExpressionSyntax)?.Expression ?? node) as MemberAccessExpressionSyntax)?.Name;

    /// <summary>The call or access that has the expression before its dot.</summary>
    public static ExpressionSyntax? Next(this ExpressionSyntax expression) => expression.Wrapped() is var whole
        && whole.Parent is MemberAccessExpressionSyntax access && access.Expression == whole ? access.Whole() : null;

    /// <summary>Whether nothing reads the expression's value.</summary>
    public static bool IsDiscarded(this ExpressionSyntax expression, SemanticModel model) => expression.Parent switch
    {
        ExpressionStatementSyntax => true,
        ArrowExpressionClauseSyntax { Parent: { } owner } => ReturnsNothing(model.GetDeclaredSymbol(owner)),
        LambdaExpressionSyntax lambda => ReturnsNothing(model.GetSymbolInfo(lambda).Symbol),
        _ => false,
    };

    public static IReadOnlyList<ParameterSyntax> Parameters(this LambdaExpressionSyntax lambda) =>
        lambda is SimpleLambdaExpressionSyntax simple
            ? [simple.Parameter]
            : ((ParenthesizedLambdaExpressionSyntax)lambda).ParameterList.Parameters;

    /// <summary>The parameter that an argument goes to.</summary>
    public static IParameterSymbol? Parameter(this ArgumentSyntax argument, SemanticModel model)
    {
        if (model.GetOperation(argument) is IArgumentOperation { Parameter: { } parameter })
        {
            return parameter;
        }

        var parameters = model.GetSymbolInfo(argument.Parent!.Parent!).Symbol switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol indexer => indexer.Parameters,
            _ => [],
        };

        return argument.NameColon is { Name.Identifier.ValueText: var name }
            ? parameters.FirstOrDefault(candidate => candidate.Name == name)
            : argument.Parent is BaseArgumentListSyntax list && !parameters.IsEmpty
                ? parameters[Math.Min(list.Arguments.IndexOf(argument), parameters.Length - 1)]
                : null;
    }

    /// <summary>The method, property or field that holds a node. Top-level statements are one member.</summary>
    public static SyntaxNode Member(this SyntaxNode node) =>
        node.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member and not GlobalStatementSyntax
            ? member
            : node.SyntaxTree.GetRoot();

    /// <summary>The line end that a text uses.</summary>
    public static string LineEnd(this SourceText text) =>
        text.Lines[0] is var line && line.EndIncludingLineBreak > line.End
        ? text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak))
        : "\n";

    /// <summary>The indentation of the line that holds a position.</summary>
    public static string IndentAt(this SourceText text, int position) =>
        string.Concat(text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace));

    /// <summary>A line end, and the statement's indentation.</summary>
    public static string NewLine(this StatementSyntax statement) =>
        statement.SyntaxTree.GetText().LineEnd() + statement.SyntaxTree.GetText().IndentAt(statement.SpanStart);

    public static bool IsTest(this SyntaxNode member) => member is MethodDeclarationSyntax method
        && method.AttributeLists.SelectMany(static list => list.Attributes)
            .Any(static attribute => TestAttribute().IsMatch(attribute.Name.ToString()));

    private static bool ReturnsNothing(ISymbol? symbol) => symbol is IMethodSymbol method
        && (method.ReturnsVoid || method is { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } });

    [GeneratedRegex("(Fact|Theory|Test|TestCase|TestCaseSource|TestMethod)(Attribute)?$")]
    private static partial Regex TestAttribute();
}
