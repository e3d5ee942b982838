using System.Globalization;
using Microsoft.CodeAnalysis.Text;
using Understudy.Generator;
using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>
/// Compiles a draft, with its generated mocks, and refuses the sites that are to blame for new errors.
/// </summary>
internal sealed class Proof(Survey survey)
{
    private readonly Subject _subject = survey.Subject;
    private readonly Dictionary<SyntaxTree, List<Diagnostic>> _oldErrors = [];

    public static MetadataReference Understudy { get; } =
        MetadataReference.CreateFromFile(typeof(MockMode).Assembly.Location);

    public static Compilation Generate(
        Compilation compilation, string? rootNamespace, out IReadOnlyList<Diagnostic> diagnostics)
    {
        var options = (CSharpParseOptions?)compilation.SyntaxTrees.FirstOrDefault()?.Options;
        CSharpGeneratorDriver
            .Create([new UnderstudyGenerator().AsSourceGenerator()], null, options, new GeneratorSettings(rootNamespace))
            .RunGeneratorsAndUpdateCompilation(compilation, out var completed, out var found);
        diagnostics = found;

        return completed;
    }

    /// <summary>Returns whether the draft compiles. If not, at least one more site has a refusal.</summary>
    public bool Passes(Draft draft)
    {
        if (draft.Ported.Count == 0)
        {
            return true;
        }

        var files = _subject.Files.ToDictionary(file => Parse(file, draft));
        var compilation = _subject.Compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(files.Keys);
        if (!compilation.ReferencedAssemblyNames.Any(static name => name.Name == nameof(Understudy)))
        {
            compilation = compilation.AddReferences(Understudy);
        }

        compilation = Generate(compilation, _subject.RootNamespace, out var generated);

        // A mock that cannot be generated causes many errors, which the generator's own message explains best.
        var errors = generated.Concat(compilation.GetDiagnostics())
            .Where(static found => found.Severity == DiagnosticSeverity.Error)
            .Select(error => (Error: error, At: Locate(error, files, draft)))
            .Where(found => IsNew(found.Error, found.At))
            .ToList();

        var blamed = errors
            .SelectMany(found => Culprits(found.Error, found.At, draft).Select(site => (found.Error, Site: site)))
            .ToList();
        if (errors.Count > 0 && blamed.Count == 0)
        {
            blamed = [.. draft.Ported.SelectMany(static file => file).Select(site => (errors[0].Error, site))];
        }

        foreach (var (error, site) in blamed.DistinctBy(static entry => entry.Site.Group))
        {
            site.Refusal = new(
                $"ported, this would not compile ({error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)})",
                "port it by hand");
        }

        return errors.Count == 0;
    }

    private static SyntaxTree Parse(SyntaxTree file, Draft draft)
    {
        var options = (CSharpParseOptions)file.Options;
        var text = draft.Files.TryGetValue(file, out var rewrite) ? SourceText.From(rewrite.Text) : file.GetText();

        return CSharpSyntaxTree.ParseText(
            text,
            options.LanguageVersion < LanguageVersion.CSharp14
                ? options.WithLanguageVersion(LanguageVersion.CSharp14)
                : options,
            file.FilePath);
    }

    /// <summary>The token of the old text that an error comes from.</summary>
    private static SyntaxToken? Locate(Diagnostic error, Dictionary<SyntaxTree, SyntaxTree> files, Draft draft)
    {
        var path = error.Location.GetLineSpan().Path;
        if (files.Values.FirstOrDefault(file => file.FilePath == path) is not { } old)
        {
            return null;
        }

        var position = error.Location.SourceSpan.Start;

        return old.GetRoot().FindToken(
            Math.Min(draft.Files.GetValueOrDefault(old)?.OldPosition(position) ?? position, old.Length));
    }

    // Other generators are not run, so what they would declare is missing both before and after.
    private bool IsNew(Diagnostic error, SyntaxToken? at)
    {
        if (at is not { Parent: { } node } token)
        {
            return error.Location.IsInSource;
        }

        if (!_oldErrors.TryGetValue(node.SyntaxTree, out var known))
        {
            _oldErrors[node.SyntaxTree] = known =
                [.. survey.ModelOf(node).GetDiagnostics().Where(static old => old.Severity == DiagnosticSeverity.Error)];
        }

        return !known.Exists(old => old.Id == error.Id && token.FullSpan.Contains(old.Location.SourceSpan.Start));
    }

    /// <summary>The nearest ported sites: around the error, or else in its statement, its member or its file.</summary>
    private static IEnumerable<Site> Culprits(Diagnostic error, SyntaxToken? at, Draft draft)
    {
        if (at is not { Parent: { } node })
        {
            var generated = Path.GetFileName(error.Location.SourceTree?.FilePath) ?? "";

            return draft.Ported.SelectMany(static file => file).Where(site =>
                site.Creates is { } type && generated.StartsWith($"MockOf{type.Name}", StringComparison.Ordinal));
        }

        var sites = draft.Ported[node.SyntaxTree].ToList();
        var around = sites.Where(site => site.Node.Span.Contains(at.Value.Span)).OrderBy(static s => s.Node.Span.Length);

        return around.Any() ? around.Take(1) : node.AncestorsAndSelf()
            .Where(static outer => outer is StatementSyntax or MemberDeclarationSyntax or CompilationUnitSyntax)
            .Select(outer => sites.FindAll(site => outer.Span.Contains(site.Node.Span)))
            .FirstOrDefault(static inside => inside.Count > 0) ?? [];
    }
}
