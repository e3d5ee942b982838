using Microsoft.CodeAnalysis.Text;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>One use of the old library, and the edits that port it.</summary>
/// <param name="survey">The project.</param>
/// <param name="library">The old library.</param>
/// <param name="node">The whole call, access, creation or type name.</param>
/// <param name="symbol">What it binds to.</param>
internal sealed class UseSite(Survey survey, OldLibrary library, SyntaxNode node, ISymbol? symbol)
{
    public Survey Survey => survey;

    public OldLibrary Library => library;

    public SyntaxNode Node => node;

    public ISymbol? Symbol => symbol;

    public SemanticModel Model => survey.ModelOf(node);

    /// <summary>Such as <c>Mock.Setup</c>, <c>Mock.new</c>, or <c>Mock</c> for the type's name.</summary>
    public string Idiom { get; } = symbol switch
    {
        null or ITypeSymbol => symbol?.Name ?? "",
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"{symbol.ContainingType.Name}.new",
        _ => $"{symbol.ContainingType.Name}.{symbol.Name}",
    };

    public Rule? Rule { get; init; }

    public Refusal? Refusal { get; set; }

    /// <summary>What the user should know although the site is ported.</summary>
    public string? Warning { get; set; }

    public List<Edit> Edits { get; } = [];

    /// <summary>Sites without which this one cannot move, though they can move without it.</summary>
    public List<UseSite> Needs { get; } = [];

    /// <summary>The type of the mock that is made here, if one is.</summary>
    public ITypeSymbol? Creates { get; set; }

    /// <summary>The further types that this mock has.</summary>
    public List<ITypeSymbol> AlsoCreates { get; } = [];

    public Group Group => survey.Groups[node];

    public ExpressionSyntax Expression => (ExpressionSyntax)node;

    public IMethodSymbol Method => symbol as IMethodSymbol ?? throw Unusual();

    public InvocationExpressionSyntax Call => node as InvocationExpressionSyntax ?? throw Unusual();

    public SeparatedSyntaxList<ArgumentSyntax> Arguments => Call.ArgumentList.Arguments;

    /// <summary>The access that is, or that is called by, this use.</summary>
    public MemberAccessExpressionSyntax Access =>
        ((node as InvocationExpressionSyntax)?.Expression ?? node) is MemberAccessExpressionSyntax access
        && symbol is not IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null }
            ? access
            : throw Unusual();

    public SimpleNameSyntax Name => Access.Name;

    public ExpressionSyntax Receiver => Access.Expression;

    /// <summary>Whether the receiver can be written again without running anything twice.</summary>
    public bool IsOnVariable => Model.GetSymbolInfo(Receiver).Symbol is ILocalSymbol or IFieldSymbol or IParameterSymbol;

    public ITypeSymbol? TypeOf(ExpressionSyntax expression) => Model.GetTypeInfo(expression).Type;

    /// <summary>The argument for a parameter, wherever it stands.</summary>
    public ExpressionSyntax? Argument(string parameter) =>
        Arguments.FirstOrDefault(argument => argument.Parameter(Model)?.Name == parameter)?.Expression;

    /// <summary>The shortest name of a type here.</summary>
    public string Print(ITypeSymbol type) => type.ToMinimalDisplayString(Model, node.SpanStart);

    /// <summary>A type argument as it is written, or else as it is inferred.</summary>
    public Piece TypeArgument(int index = 0) => Name is GenericNameSyntax generic
        ? generic.TypeArgumentList.Arguments[index]
        : Print(Method.TypeArguments[index]);

    /// <summary>"!" where the compiler would otherwise warn of a null.</summary>
    public string Forgive => Model.GetNullableContext(node.SpanStart).WarningsEnabled() ? "!" : "";

    public void Join(SyntaxNode other) => Group.Join(survey.Groups[other]);

    public void Replace(SyntaxNode old, params Piece[] pieces) => Edits.Add(new(old.Span, pieces));

    public void Replace(int start, int end, params Piece[] pieces) =>
        Edits.Add(new(TextSpan.FromBounds(start, end), pieces));

    public void Append(SyntaxNode to, params Piece[] pieces) => Replace(to, [to, .. pieces]);

    /// <summary>Takes this call out of its chain.</summary>
    public void Remove() => Replace(Receiver.Span.End, node.Span.End);

    private UnportableException Unusual() =>
        new($"{Idiom} is not written as a plain call on its receiver", "write it as one, and run this again");
}
