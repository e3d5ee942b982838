using Understudy.Cli.StandIns.Templates;
using Understudy.Go.Diagnostics;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>Expands the templated settings that give a mock its file, package and name.</summary>
internal sealed class MockeryNaming(CatalogEntry entry, MockerySettings settings, TemplateFunctions functions)
{
    private const int MaxRounds = 20;

    private readonly Dictionary<string, string> _variables = new()
    {
        ["InterfaceDir"] = Slashed(entry.Declaration.Package.Directory),
        ["InterfaceFile"] = Slashed(entry.File.Path),
        ["InterfaceName"] = entry.Name,
        ["Mock"] = entry.IsExported ? "Mock" : "mock",
    };

    /// <summary>A variable, such as those that a dialect adds to the ones that all have.</summary>
    public string this[string variable]
    {
        get => _variables[variable];
        init => _variables[variable] = Slashed(value);
    }

    /// <summary>Expands a setting that is also a variable of the others, and may be one of itself.</summary>
    public string Define(string variable, string key, string otherwise)
    {
        _variables[variable] = settings.Text(key) ?? otherwise;

        return _variables[variable] = Expand(key, otherwise);
    }

    public string Expand(string key, string otherwise)
    {
        var text = settings.Text(key) ?? otherwise;

        try
        {
            for (var round = 0; text.Contains("{{"); round++)
            {
                text = round < MaxRounds
                    ? Template.Render(text, _variables, functions)
                    : throw new TemplateException("it keeps expanding");
            }

            return text.Contains('\0') ? throw new TemplateException("it holds a NUL character") : text;
        }
        catch (Exception error) when (error is TemplateException or InputException)
        {
            var file = error is InputException { Location: { } place } ? $"{place.Path}: " : "";

            throw new InputException(
                settings[key]?.Location, $"cannot expand the template of {key}: {file}{error.Message}");
        }
    }

    private static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
