using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Understudy.CheckGenerator;

/// <summary>
/// Turns requirements into checks. An assertion is a public method that passes a rule's outcome to <c>Conclude</c>. As
/// a check it returns whether it held, promises nothing unless it did, and takes its place in the source.
/// </summary>
internal sealed class CheckRewriter : CSharpSyntaxRewriter
{
    private const string Require = "Require";

    private static readonly ParameterListSyntax Site =
        ParseParameterList("""([CallerFilePath] string file = "", [CallerLineNumber] int line = 0)""");

    public static bool HasAssertions(ClassDeclarationSyntax type) =>
        type.Identifier.Text.StartsWith(Require, StringComparison.Ordinal)
        && type.DescendantNodes().OfType<MethodDeclarationSyntax>().Any(method => Conclusion(method) is not null);

    public static string Rename(string text) => text.Replace(Require, "Check");

    public override SyntaxNode VisitClassDeclaration(ClassDeclarationSyntax node) =>
        ((ClassDeclarationSyntax)base.VisitClassDeclaration(node)!)
            .WithIdentifier(Identifier(Rename(node.Identifier.Text)).WithTriviaFrom(node.Identifier))
            .WithLeadingTrivia(Documentation(node));

    public override SyntaxNode? VisitMethodDeclaration(MethodDeclarationSyntax node)
    {
        if (Conclusion(node) is null)
        {
            return null;
        }

        var check = (MethodDeclarationSyntax)base.VisitMethodDeclaration(node)!;
        var conclusion = Conclusion(check)!.AddArgumentListArguments(Argument(ParseExpression("new(file, line)")));
        var isAsync = node.ReturnType is SimpleNameSyntax { Identifier.Text: nameof(Task) };

        return check
            .WithReturnType(ParseTypeName(isAsync ? "Task<bool> " : "bool "))
            .AddParameterListParameters([.. Site.Parameters])
            .WithExpressionBody(ArrowExpressionClause(conclusion))
            .WithLeadingTrivia(Documentation(node));
    }

    public override SyntaxNode? VisitAttributeList(AttributeListSyntax node) =>
        node.Target is not null || node.Attributes.Any(static it => it.Name.ToString() == "DoesNotReturnIf")
            ? null
            : base.VisitAttributeList(node);

    public override SyntaxNode VisitAttribute(AttributeSyntax node) => node.Name.ToString() == "NotNull"
        ? Attribute(IdentifierName("NotNullWhen"), ParseAttributeArgumentList("(true)"))
        : node;

    public override SyntaxNode VisitIdentifierName(IdentifierNameSyntax node) =>
        node.Identifier.Text == Require ? IdentifierName(Rename(Require)).WithTriviaFrom(node) : node;

    private static InvocationExpressionSyntax? Conclusion(MethodDeclarationSyntax method) =>
        method.Modifiers.Any(SyntaxKind.PublicKeyword)
            ? method.ExpressionBody?.DescendantNodes().OfType<InvocationExpressionSyntax>()
                .FirstOrDefault(static call => call.Expression.GetLastToken().Text == "Conclude")
            : null;

    private static SyntaxTriviaList Documentation(SyntaxNode node) => ParseLeadingTrivia(
        Regex.Replace(Rename(node.GetLeadingTrivia().ToFullString()), @" */// <returns>.*\n|#pragma.*", ""));
}
