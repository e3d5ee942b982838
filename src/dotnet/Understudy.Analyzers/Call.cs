using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Analyzers;

/// <summary>A call in the user's code. Its properties read syntax and are cheap; its methods bind.</summary>
internal sealed class Call
{
    /// <summary>The property in which a rule tells its fix what it has already worked out.</summary>
    public const string Hint = "Hint";

    private readonly SyntaxNodeAnalysisContext _context;

    public Call(SyntaxNodeAnalysisContext context, Library library)
    {
        _context = context;
        Library = library;
        Syntax = (InvocationExpressionSyntax)context.Node;
        Name = Syntax.Name();
        Receiver = Syntax.Receiver();
    }

    public Library Library { get; }

    public InvocationExpressionSyntax Syntax { get; }

    public string Name { get; }

    public ExpressionSyntax? Receiver { get; }

    public SemanticModel Model => _context.SemanticModel;

    public SeparatedSyntaxList<ArgumentSyntax> Arguments => Syntax.ArgumentList.Arguments;

    /// <summary>Whether it is written like a call to Check or Require.</summary>
    public bool MayBeAssertion => Library.MayBeAssertion(Syntax);

    public IMethodSymbol? Method() => SymbolOf(Syntax) as IMethodSymbol;

    public ISymbol? SymbolOf(SyntaxNode node) => Model.GetSymbolInfo(node, _context.CancellationToken).Symbol;

    public ITypeSymbol? TypeOf(SyntaxNode node) => Model.GetTypeInfo(node, _context.CancellationToken).Type;

    public bool IsDropped() => ValueUsage.IsDropped(Syntax, Model);

    /// <summary>What is passed for the parameter of this name.</summary>
    public ExpressionSyntax? Argument(IMethodSymbol method, string parameter) =>
        Arguments.FirstOrDefault(argument => argument.Parameter(method)?.Name == parameter)?.Expression;

    public void Report(DiagnosticDescriptor rule, SyntaxNode place, params object[] words) =>
        Report(rule, place, hint: null, related: [], words);

    public void Report(
        DiagnosticDescriptor rule, SyntaxNode place, string? hint, SyntaxNode[] related, params object[] words) =>
        _context.ReportDiagnostic(Diagnostic.Create(
            rule,
            place.GetLocation(),
            related.Select(static node => node.GetLocation()),
            ImmutableDictionary<string, string?>.Empty.Add(Hint, hint),
            words));
}
