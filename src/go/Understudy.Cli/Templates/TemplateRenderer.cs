using System.Text;
using Understudy.Cli.Files;
using Understudy.Cli.Templates.Data;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Generation;
using Understudy.Go.Printing;
using Understudy.Output;

namespace Understudy.Cli.Templates;

/// <summary>Writes files by a user's template.</summary>
/// <param name="template">The template.</param>
/// <param name="data">The template-data of the file as a whole.</param>
internal sealed class TemplateRenderer(TemplateFile template, YamlMapping data) : Renderer
{
    /// <summary>The values of the key and the flag <c>formatter</c>. The first is the default.</summary>
    public static readonly OrderedDictionary<string, Formatter> Formatters = new()
    {
        ["goimports"] = Formatter.GoImports,
        ["gofmt"] = Formatter.Gofmt,
        ["noop"] = Formatter.None,
    };

    public override IReadOnlyList<string> Inputs => SchemaPath is null ? [template.Path] : [template.Path, SchemaPath];

    public string? SchemaPath { get; init; }

    /// <summary>The template-data of the interfaces that have their own.</summary>
    public Dictionary<MockTarget, YamlMapping> OwnData { get; init; } = [];

    /// <summary>Whether the output is in the source's package, where that is not to be detected.</summary>
    public bool? IsInPackage { get; init; }

    /// <summary>A Go file gets the request's header, and our generated-code line unless it has one.</summary>
    public bool AddsHeader { get; init; }

    public override Draft Render(List<RenderSubject> subjects, Destination destination, FileHeader header)
    {
        var source = subjects[0].Package;
        var imports = new ImportRegistry(source, destination, IsInPackage ?? source.Ref == destination.Package);
        var root = FileData.Of(subjects, imports, data, target => OwnData.GetValueOrDefault(target, data));

        var rendering = template.Render(root, seed: $"{source.Ref.Name}/{subjects[0].Entry.Name}");
        var body = GoString.ToBytes(rendering.ToString());

        var isGo = Formatter != Formatter.None || Path.GetExtension(destination.Path) == ".go";
        var above = AddsHeader && isGo ? Preface(header, GeneratedHeader.IsPresent(body)) : [];

        return new Draft([.. above, .. body], offset =>
        {
            var characters = Encoding.UTF8.GetCharCount(body, 0, Math.Max(0, offset - above.Length));
            return template.Locate(rendering.OriginOf(characters));
        });
    }

    private static byte[] Preface(FileHeader header, bool isMarked)
    {
        var code = new CodeWriter();
        (header with { OmitsPackageClause = true }).Write(code, "");

        var text = Encoding.UTF8.GetString(code.JoinedWith(new CodeWriter()));
        text = (isMarked ? text[(text.IndexOf('\n') + 1)..] : text).Trim('\n');

        return text == "" ? [] : Encoding.UTF8.GetBytes($"{text}\n\n");
    }
}
