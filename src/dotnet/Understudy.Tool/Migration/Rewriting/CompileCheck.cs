using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Understudy.Analyzers;
using Understudy.Generator;
using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>
/// Compiles a draft, with its generated mocks, and refuses the sites that are to blame for new errors.
/// </summary>
internal sealed class CompileCheck(Survey survey)
{
    private static readonly MetadataReference Newer = MetadataReference.CreateFromFile(typeof(MockMode).Assembly.Location);

    private static readonly Lazy<MetadataReference> ForNet8 = new(static () =>
        MetadataReference.CreateFromStream(
            typeof(CompileCheck).Assembly.GetManifestResourceStream("Understudy.net8.0.dll")!));

    private readonly Dictionary<string, SyntaxTree> _files =
        survey.Subject.Files.ToDictionary(static file => file.FilePath);
    private readonly Dictionary<SyntaxTree, List<Diagnostic>> _oldErrors = [];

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
    public bool Passes(DraftProject draft)
    {
        if (draft.Ported.Count == 0)
        {
            return true;
        }

        var errors = survey.Subject.OtherTargets.Prepend(survey.Subject).Select(target => NewErrors(target, draft))
            .FirstOrDefault(static found => found.Count > 0) ?? [];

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

    private static Compilation WithUnderstudy(Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(static name => name.Name == nameof(Understudy)) ? compilation
        : compilation.ObjectType.ContainingAssembly.Identity.Version.Major > 8 ? compilation.AddReferences(Newer)
        : compilation.AddReferences(ForNet8.Value);

    // Where warnings are errors, those of the package's analyzers would stop the build too.
    private static ImmutableArray<Diagnostic> Diagnose(Compilation compilation) =>
        compilation.Options.GeneralDiagnosticOption == ReportDiagnostic.Error
            ? compilation.WithAnalyzers([new MisuseAnalyzer()]).GetAllDiagnosticsAsync().GetAwaiter().GetResult()
            : compilation.GetDiagnostics();

    /// <summary>Each with the token of the old text that it comes from.</summary>
    private List<(Diagnostic Error, SyntaxToken? At)> NewErrors(ProjectToPort target, DraftProject draft)
    {
        var ported = target.Compilation.RemoveAllSyntaxTrees()
            .AddSyntaxTrees(target.Files.Select(file => Parse(file, draft)));
        var compilation = Generate(WithUnderstudy(ported), target.RootNamespace, out var generated);
        var own = target.Files.ToDictionary(static file => file.FilePath);
        List<(Diagnostic, SyntaxToken?)> errors = [];

        // A mock that cannot be generated causes many errors, which the generator's own message explains best.
        foreach (var error in generated.Concat(Diagnose(compilation))
            .Where(static found => found.Severity == DiagnosticSeverity.Error))
        {
            var file = own.GetValueOrDefault(error.Location.GetLineSpan().Path ?? "");
            var position = error.Location.SourceSpan.Start;
            if (file is null)
            {
                errors.AddRange(error.Location.IsInSource ? [(error, null)] : []);
                continue;
            }

            position = Math.Min(RewriteOf(file, draft)?.OldPosition(position) ?? position, file.Length);
            if (IsNew(error, file.GetRoot().FindToken(position), target))
            {
                errors.Add((error, Counterpart(file)?.GetRoot().FindToken(position)));
            }
        }

        return errors;
    }

    /// <summary>The surveyed file that a file of any target stands for. Each target has global usings of its own.</summary>
    private SyntaxTree? Counterpart(SyntaxTree file) => _files.GetValueOrDefault(file.FilePath)
        ?? _files.Values.FirstOrDefault(own => own.Length == file.Length
            && Path.GetFileName(own.FilePath) == Path.GetFileName(file.FilePath)
            && own.GetText().ContentEquals(file.GetText()));

    private Rewrite? RewriteOf(SyntaxTree file, DraftProject draft) =>
        Counterpart(file) is { } surveyed ? draft.Files.GetValueOrDefault(surveyed) : null;

    private SyntaxTree Parse(SyntaxTree file, DraftProject draft)
    {
        var options = (CSharpParseOptions)file.Options;

        return CSharpSyntaxTree.ParseText(
            RewriteOf(file, draft) is { } rewrite ? SourceText.From(rewrite.Text) : file.GetText(),
            options.LanguageVersion < LanguageVersion.CSharp14
                ? options.WithLanguageVersion(LanguageVersion.CSharp14)
                : options,
            file.FilePath);
    }

    // Other generators are not run, so what they would declare is missing both before and after.
    private bool IsNew(Diagnostic error, SyntaxToken token, ProjectToPort target)
    {
        var file = token.SyntaxTree!;
        if (!_oldErrors.TryGetValue(file, out var known))
        {
            _oldErrors[file] = known = [.. target.Compilation.GetSemanticModel(file).GetDiagnostics()
                .Where(static old => old.Severity == DiagnosticSeverity.Error)];
        }

        return !known.Exists(old => old.Id == error.Id && token.FullSpan.Contains(old.Location.SourceSpan.Start));
    }

    /// <summary>The nearest ported sites: around the error, or else in its statement, its member or its file.</summary>
    private static IEnumerable<UseSite> Culprits(Diagnostic error, SyntaxToken? at, DraftProject draft)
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
