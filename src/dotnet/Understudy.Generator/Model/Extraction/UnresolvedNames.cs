using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Diagnostics.Extraction;

namespace Understudy.Generator.Model.Extraction;

/// <summary>
/// Keeps the names that cannot be bound, because a file is read alone or another generator declares them. They are
/// written as the source has them, under the source's usings.
/// </summary>
internal sealed class UnresolvedNames(Target target, Compilation compilation, List<Diagnostic> diagnostics)
{
    private readonly HashSet<string> _reported = [];
    private readonly List<string> _outer = [];
    private readonly List<string> _inner = [];

    public Usings Usings => new(_outer.Distinct().ToEquatableArray(), _inner.Distinct().ToEquatableArray());

    public void Note(ISymbol owner, IEnumerable<ITypeSymbol> types)
    {
        foreach (var type in types.SelectMany(SymbolFacts.Constituents).Where(static t => t.TypeKind == TypeKind.Error))
        {
            Note(owner, type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString());
        }
    }

    public void NoteBaseTypes()
    {
        foreach (var type in target.Type.WithBaseTypes())
        {
            var consequence = $"'{target.Placement.Interface}' lacks what '{type.Name}' gets from it";
            var unknown = type.Interfaces.Prepend(type.BaseType).Where(static t => t?.TypeKind == TypeKind.Error);
            foreach (var parent in unknown)
            {
                Report(type, parent!.ToDisplayString(), consequence);
            }
        }
    }

    /// <summary>The text of a default value that cannot be evaluated, or null if it can.</summary>
    public string? DefaultOf(IParameterSymbol parameter)
    {
        if (parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null }
            || parameter.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                is not ParameterSyntax { Default.Value: var value }
            || !compilation.ContainsSyntaxTree(value.SyntaxTree))
        {
            return null;
        }

        // An unknown type may be a struct, for which null will not do.
        if (value is DefaultExpressionSyntax or BaseObjectCreationExpressionSyntax
            || value.IsKind(SyntaxKind.DefaultLiteralExpression))
        {
            return parameter.Type.TypeKind == TypeKind.Error ? "default" : null;
        }

        var model = compilation.GetSemanticModel(value.SyntaxTree);
        if (model.GetConstantValue(value) is { HasValue: true, Value: null })
        {
            return null;
        }

        // A constant of the class may be private, so its own value is written.
        if (model.GetSymbolInfo(value).Symbol is IFieldSymbol { IsConst: true, DeclaringSyntaxReferences: [var constant] }
            && constant.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var initial })
        {
            value = initial;
        }

        var text = TextOf(value);
        if (value is not LiteralExpressionSyntax)
        {
            Note(parameter.ContainingSymbol, text);
        }

        return text;
    }

    private static string TextOf(SyntaxNode node) =>
        node.ReplaceTrivia(node.DescendantTrivia(), static (_, _) => default).NormalizeWhitespace(eol: "\n").ToString();

    private void Note(ISymbol owner, string name)
    {
        Report(owner, name, "it is written as in the source, with the source's usings");

        foreach (var scope in owner.DeclaringSyntaxReferences.SelectMany(static part => part.GetSyntax().Ancestors()))
        {
            var (directives, list) = scope switch
            {
                CompilationUnitSyntax file => (file.Usings, _outer),
                BaseNamespaceDeclarationSyntax block => (block.Usings, _inner),
                _ => (default, _outer),
            };

            list.AddRange(directives.Select(static directive => TextOf(directive.WithGlobalKeyword(default))));
        }

        // The name may be a neighbour of the source, which a type in another namespace has to import.
        for (ISymbol outer = owner; TypeContainer.NamespaceOf(outer) is { } home; outer = outer.ContainingNamespace)
        {
            if (!$"{target.Placement.Container.Namespace}.".StartsWith(home + ".", StringComparison.Ordinal))
            {
                _outer.Add($"using {home};");
            }
        }
    }

    private void Report(ISymbol owner, string name, string consequence)
    {
        if (_reported.Add(name))
        {
            var location = owner.Locations.FirstOrDefault(static place => place.IsInSource) ?? target.Request.Location;
            diagnostics.Add(Diagnostic.Create(ExtractionDiagnostics.Unresolved, location, name, consequence));
        }
    }
}
