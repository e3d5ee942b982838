using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Templates;
using Understudy.Cli.Templates.Data;
using Understudy.Cli.Templates.Schemas;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>Follows the settings of v3 that are about custom templates. Each file is read once.</summary>
internal sealed class CustomTemplates(Invocation call)
{
    private const string Scheme = "file://";
    private const string SchemaKey = "template-schema";
    private const string RequireKey = "require-template-schema-exists";

    private static readonly string[] BuiltIn = ["testify", "matryer"];

    private readonly Dictionary<string, TemplateFile> _templates = [];
    private readonly Dictionary<string, DataSchema> _schemas = [];

    public static bool AreAskedFor(MockerySettings settings) =>
        settings.Text("template") is { } name && !BuiltIn.Contains(name);

    /// <summary>The renderer of the mocks that share a file; null if they have a built-in template.</summary>
    public TemplateRenderer? For(List<MockeryMock> mocks, List<MockTarget> targets)
    {
        if (mocks.Find(mock => AreAskedFor(mock.Settings))?.Settings is not { } settings)
        {
            return null;
        }

        var template = ReadTemplate(settings);
        if (mocks.Find(mock => mock.Settings.Text("template") != settings.Text("template")) is { } other)
        {
            throw new InputException(
                other.Origin,
                $"{other.Target.Type} shares {Path.GetFileName(other.Path)} with an interface of another template; "
                + "give each template a filename of its own");
        }

        var (package, own) = (settings.At(Level.Package), mocks.ConvertAll(mock => DataOf(mock.Settings)));
        var schema = settings.Switch(RequireKey) == false ? null : ReadSchema(mocks[0].Schema!, settings);

        foreach (var data in own.Prepend(DataOf(package)))
        {
            schema?.Check(data);
        }

        return new TemplateRenderer(template, DataOf(package))
        {
            SchemaPath = schema?.Path,
            OwnData = new(targets.Zip(own, KeyValuePair.Create), ReferenceEqualityComparer.Instance),
            IsInPackage = settings.Switch("inpackage"),
            Formatter = FormatterOf(settings.At(Level.Top)),
            FixesImports = package.Merged("formatter-options")
                .Select(options => options["goimports"]?.AsMapping("goimports")["format-only"]?.AsSwitch("format-only"))
                .FirstOrDefault(isOn => isOn is not null) == false,
        };
    }

    private static YamlMapping DataOf(MockerySettings settings) =>
        YamlValues.Merge([.. settings.Merged("template-data")]);

    private static Formatter FormatterOf(MockerySettings settings) =>
        settings.Text("formatter") is not { } name ? Formatter.GoImports
        : TemplateRenderer.Formatters.TryGetValue(name, out var formatter) ? formatter
        : throw settings["formatter"]!.Error($"there is no formatter {name}; choose goimports, gofmt or noop");

    private TemplateFile ReadTemplate(MockerySettings settings)
    {
        var (address, node) = (settings.Text("template")!, settings["template"]!);
        var remedy = DidYouMean.Hint(address, BuiltIn, $"write testify, matryer or {Scheme}PATH");
        var path = PathOf(address, "template", node, remedy);

        return _templates.GetValueOrDefault(path) ?? (_templates[path] = TextFile.Exists(path)
            ? new TemplateFile(path, call)
            : throw node.Error($"the template {address} does not exist; its path starts from the working directory"));
    }

    private DataSchema ReadSchema(string address, MockerySettings settings)
    {
        var node = settings[SchemaKey] ?? settings["template"]!;
        var path = PathOf(address, "schema", node, $"write {Scheme}PATH");

        return _schemas.GetValueOrDefault(path) ?? (_schemas[path] = TextFile.Exists(path)
            ? new DataSchema(path)
            : throw node.Error(
                $"the template's schema {address} does not exist; add it, or set `{RequireKey}: false`"));
    }

    private string PathOf(string address, string what, YamlNode node, string remedy) =>
        address.StartsWith(Scheme, StringComparison.Ordinal) && !address.Contains('\0')
            ? Paths.Absolute(address[Scheme.Length..], call.WorkingDirectory)
            : throw node.Error(TemplateFile.IsRemote(address)
                ? $"the {what} {address} is not downloaded; save it in your repository, and write {Scheme}PATH"
                : $"there is no {what} {address}; {remedy}");
}
