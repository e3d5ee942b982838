using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Mocks;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Generation;

/// <summary>Has a renderer write one file. Its output exists only once <see cref="FormatAll"/> has run.</summary>
internal sealed class RenderJob(MockRequest request, Renderer renderer, OutputPlacement placement)
    : MockJob(request, placement)
{
    private readonly MockRequest _request = request;
    private readonly List<RenderSubject> _subjects = [];
    private Destination? _destination;
    private Draft? _draft;

    private bool AwaitsGofmt => _draft is not null && renderer.Formatter != Formatter.None;

    /// <summary>Formats the files of all jobs together, since starting gofmt costs more than a file does.</summary>
    public static void FormatAll(IEnumerable<RenderJob> jobs)
    {
        if (jobs.Where(job => job.AwaitsGofmt).ToList() is not [{ _destination.Loader: var loader }, ..] waiting)
        {
            return;
        }

        var drafts = waiting.ConvertAll(job => job._draft!.Content);
        foreach (var (job, result) in waiting.Zip(loader.Codebase.Gofmt.Format(drafts, loader.Locator.Toolchain)))
        {
            job.Attempt(() => job.Accept(result));
        }
    }

    protected override bool Write(GoFileWriter file, List<LoadedSource> sources)
    {
        _destination = file.Destination;

        ForEachChoice(sources, "render", (entry, target, source) =>
            _subjects.Add(Read(entry, target, source.Resolver, file.Destination)));

        return _subjects.Count > 0;
    }

    protected override byte[]? Finish(GoFileWriter file)
    {
        if (_subjects.Find(subject => subject.Package.Ref != _subjects[0].Package.Ref) is { } foreign)
        {
            throw new InputException(
                null,
                $"a template sees one package at a time, and {foreign.Package.Ref.Path} would be the second in this "
                + "file; put {dir} or {package} into the output");
        }

        _draft = renderer.Render(_subjects, file.Destination, _request.Output.Header);
        return AwaitsGofmt ? null : _draft.Content;
    }

    private RenderSubject Read(DeclaredType entry, MockTarget target, TypeResolver resolver, Destination destination)
    {
        if (entry.Kind != TypeKind.Interface)
        {
            throw new UnwritableException(
                "a template takes only interfaces of methods; for a struct, `understudy extract` writes one");
        }

        var speller = renderer.SpellsTypes || _request.AliasHomes is not null
            ? new TypeSpeller(resolver, destination, entry.Declaration.Package) { AliasHomes = _request.AliasHomes }
            : null;

        var methods = InterfaceMethods.Of(resolver.ShapeOf(entry.Type), resolver).Methods
            .OrderBy(method => !method.IsExported)
            .ThenBy(method => method.Name, StringComparer.Ordinal)
            .Select(method =>
            {
                var declared = resolver.ResolveSignature(method.Syntax.Signature, method.Scope);
                var replaced = TypeReplacement.ApplyToWholeTypes(declared, type =>
                    target.Replacements.FirstOrDefault(rule => rule.Matches(type))?.Apply(type));

                return new SpelledMethod(method.Name, speller?.Spell(replaced) ?? replaced, []) { Declared = declared };
            })
            .ToList();

        var parameters = resolver.TypeParametersOf(entry.Type);
        return new RenderSubject(
            entry, target, speller?.SpellTypeParameters(parameters) ?? parameters, methods, resolver);
    }

    private void Accept(GofmtResult result)
    {
        if (result.Content is not { } content)
        {
            throw result.Line == 0 ? new InputException(null, result.Fault) : Explain(result, _draft!);
        }

        if (renderer.Formatter == Formatter.GoImports)
        {
            var section = new ImportSection(content);
            if (renderer.FixesImports)
            {
                new ImportFixer(_destination!, _subjects[0].Package).Fix(section, content);
            }

            content = section.Grouped(_request.Output.Header.LocalPrefixes);
        }

        Deliver(content);
    }

    private InputException Explain(GofmtResult result, Draft draft)
    {
        var start = 0;
        for (var line = 1; line < result.Line; line++)
        {
            start = Array.IndexOf(draft.Content, (byte)'\n', start) is var end and >= 0 ? end + 1 : start;
        }

        var text = Encoding.UTF8.GetString(draft.Content.AsSpan(start)).Split('\n', 2)[0].Trim();
        var name = Path.GetFileName(OutputPath) ?? "the output";

        return new InputException(
            draft.OriginOf(Math.Min(start + result.Column - 1, draft.Content.Length)),
            $"what this writes is not Go: {result.Fault}, in line {result.Line} of {name}"
            + $"{(text == "" ? "" : $" (`{text[..Math.Min(text.Length, 120)]}`)")}; "
            + "see the whole text with `formatter: noop`");
    }
}
