using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Templates;
using Understudy.Cli.Templates.Schemas;
using Understudy.Go.Packages;

namespace Understudy.Cli.Verbs;

/// <summary>The settings by which <c>mock</c> writes a user's template in place of a style.</summary>
internal static class TemplateSettings
{
    public static readonly Setting Template = new(
        "template", "A Go text/template to write in place of a style. It gets what mockery's templates get.", "FILE");

    private static readonly Setting Data = new(
        "template-data", "Values for the template, checked against FILE.schema.json if there is one.", "KEY=YAML")
    {
        IsMapping = true,
    };

    private static readonly Setting Formatter = new(
        "formatter", "How to format the template's output. Default: goimports.", "NAME")
    {
        Choices = [.. TemplateRenderer.Formatters.Keys],
    };

    public static Setting[] All => [Template, Data, Formatter];

    /// <summary>Checks the settings now; the files are read each time that the result is called.</summary>
    /// <param name="settings">What the user gave.</param>
    /// <param name="ofStyles">The settings that mean nothing to a template.</param>
    public static Func<Invocation, TemplateRenderer>? Prepare(Settings settings, IEnumerable<Setting> ofStyles)
    {
        if (settings.Text(Template) is not { } file)
        {
            return Array.Find(All, settings.Has) is { } idle
                ? throw settings.Invalid(idle.Name, "belongs to a template; name one with template, or drop it")
                : null;
        }

        if (ofStyles.FirstOrDefault(settings.Has) is { } foreign)
        {
            throw settings.Invalid(foreign.Name, "belongs to the styles, and a template replaces those; drop one");
        }

        if (TemplateFile.IsRemote(file) || file == "" || file.Contains('\0'))
        {
            throw settings.Invalid(Template.Name, "takes a file, and downloads nothing; save it in your repository");
        }

        var path = Paths.Absolute(file.Split("file://", 2)[^1], settings.WorkingDirectory);
        return call => Create(path, settings, call);
    }

    private static TemplateRenderer Create(string path, Settings settings, Invocation call)
    {
        var template = new TemplateFile(path, call);
        var (data, schema) = (settings.Mapping(Data) ?? new YamlMapping(null, []), path + TemplateFile.SchemaSuffix);

        if (TextFile.Exists(schema))
        {
            new DataSchema(schema).Check(data);
        }

        return new TemplateRenderer(template, data)
        {
            SchemaPath = schema,
            Formatter = TemplateRenderer.Formatters[settings.Text(Formatter) ?? Formatter.Choices[0]],
            SpellsTypes = true,
            AddsHeader = true,
        };
    }
}
