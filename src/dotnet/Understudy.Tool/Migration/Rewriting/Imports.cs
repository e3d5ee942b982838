using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>Brings the using directives in line with a draft. Understudy's is global if the old library's was.</summary>
internal sealed class Imports
{
    private const string Name = "Understudy";

    private static readonly HashSet<string> OwnTypes = [.. typeof(MockMode).Assembly.GetExportedTypes()
        .Where(static type => type is { Namespace: Name, IsNested: false }).Select(static type => type.Name)];

    private readonly DraftProject _draft;
    private readonly UsingDirectiveSyntax? _oldGlobal;
    private readonly bool _isGlobal;

    public Imports(DraftProject draft)
    {
        _draft = draft;

        var subject = draft.Survey.Subject;
        var globals = subject.Files.SelectMany(Directives).Where(IsGlobal).ToList();
        var ported = draft.Ported.SelectMany(static file => file).Select(static site => site.Library).ToHashSet();

        _oldGlobal = globals.Exists(IsOwn) ? null : globals.Find(directive =>
            !subject.Frozen.Contains(directive.SyntaxTree) && LibraryOf(directive) is { } old && ported.Contains(old));
        _isGlobal = _oldGlobal is not null || globals.Exists(IsOwn);
    }

    public IEnumerable<Edit> EditsFor(SyntaxTree file)
    {
        var directives = Directives(file).ToList();
        var isImported = _isGlobal || directives.Exists(IsOwn);
        var seesUnderstudy = isImported || _draft.Ported.Contains(file);
        var removed = directives.FindAll(directive => IsSpent(directive, seesUnderstudy));

        List<string> added = seesUnderstudy ? [.. Aliases(file)] : [];
        if (_oldGlobal?.SyntaxTree == file)
        {
            yield return Insert(file, [$"global using {Name};"], directives.FindAll(IsGlobal));
        }
        else if (seesUnderstudy && !isImported)
        {
            added.Insert(0, $"using {Name};");
        }

        if (added.Count > 0)
        {
            yield return Insert(file, added, directives.FindAll(static directive => !IsGlobal(directive)));
        }

        foreach (var edit in removed.Select(Remove).Concat(Qualifier.EditsFor(file, _draft, seesUnderstudy)))
        {
            yield return edit;
        }
    }

    private static IEnumerable<UsingDirectiveSyntax> Directives(SyntaxTree file) => file.GetRoot()
        .DescendantNodes(static node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>();

    private static bool IsGlobal(UsingDirectiveSyntax directive) => directive.GlobalKeyword.Span.Length > 0;

    private static bool IsPlain(UsingDirectiveSyntax directive) =>
        directive is { Alias: null, StaticKeyword.Span.IsEmpty: true };

    private static bool IsOwn(UsingDirectiveSyntax directive) =>
        IsPlain(directive) && $"{directive.Name}" is Name or $"global::{Name}";

    /// <summary>Puts lines among the directives, where Understudy sorts; or else before the first declaration.</summary>
    private static Edit Insert(SyntaxTree file, List<string> lines, List<UsingDirectiveSyntax> others)
    {
        var (text, root) = (file.GetText(), file.GetCompilationUnitRoot());
        var end = text.LineEnd();

        // One between #if and #endif is no place for ours.
        others = others.FindAll(static other => !other.ContainsDirectives);
        var before = others.FindLast(static other => IsPlain(other) && string.CompareOrdinal($"{other.Name}", Name) < 0);
        if (before is not null && before.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia))
        {
            var indent = text.IndentAt(before.SpanStart);

            return new(new(before.FullSpan.End, 0), [string.Concat(lines.Select(line => indent + line + end))]);
        }

        var first = (SyntaxNode?)before ?? others.FirstOrDefault()
            ?? root.ChildNodes().First(static node => node is not (UsingDirectiveSyntax or ExternAliasDirectiveSyntax));
        var hasOwnTrivia = first is not (UsingDirectiveSyntax or BaseNamespaceDeclarationSyntax)
            || first.ContainsDirectives;

        return new(
            new(hasOwnTrivia ? first.FullSpan.Start : first.SpanStart, 0),
            [string.Concat(lines.Select(line => line + end)) + (others.Count == 0 ? end : "")]);
    }

    private static Edit Remove(UsingDirectiveSyntax directive)
    {
        var line = directive.SyntaxTree.GetText().Lines.GetLineFromPosition(directive.SpanStart);

        return new(line.ToString().Trim() == directive.ToString() ? line.SpanIncludingLineBreak : directive.Span, []);
    }

    private OldLibrary? LibraryOf(UsingDirectiveSyntax directive) =>
        OldLibrary.Of(_draft.Survey.ModelOf(directive).GetSymbolInfo(directive.NamespaceOrType).Symbol);

    private bool IsSpent(UsingDirectiveSyntax directive, bool seesUnderstudy) =>
        LibraryOf(directive) is { } library
        && ((library == OldLibrary.NSubstitute && seesUnderstudy && IsPlain(directive))
            || !(IsGlobal(directive) ? _draft.Left.SelectMany(static file => file) : _draft.Left[directive.SyntaxTree])
                .Any(site => site.Library == library));

    /// <summary>Keeps the meaning of the imported names that Understudy has too, such as NFluent's Check.</summary>
    private IEnumerable<string> Aliases(SyntaxTree file)
    {
        var model = _draft.Survey.ModelOf(file.GetRoot());

        return file.GetRoot().DescendantNodes(static node => node is not UsingDirectiveSyntax)
            .OfType<IdentifierNameSyntax>()
            .Where(name => OwnTypes.Contains(name.Identifier.ValueText) && name.Whole() == name
                && model.GetAliasInfo(name) is null)
            .Select(name => (name, Type: model.GetSymbolInfo(name).Symbol as INamedTypeSymbol))
            .Where(use => use.Type is { ContainingType: null, ContainingNamespace.IsGlobalNamespace: false }
                && use.Type.ContainingAssembly.Name != Name
                && OldLibrary.Of(use.Type) is null
                && !$"{model.GetEnclosingSymbol(use.name.SpanStart)?.ContainingNamespace}."
                    .StartsWith($"{use.Type.ContainingNamespace}.", StringComparison.Ordinal))
            .Select(static use => $"using {use.Type!.Name} = {use.Type.ContainingNamespace}.{use.Type.Name};")
            .Distinct();
    }
}
