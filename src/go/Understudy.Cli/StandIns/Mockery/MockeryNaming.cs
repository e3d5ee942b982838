using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>Expands the templated settings that give a mock its file, package and name.</summary>
internal sealed class MockeryNaming(
    DeclaredType entry, MockerySettings settings, Dictionary<string, TemplateFunction> functions)
{
    private const int MaxRounds = 20;
    private const int MaxLength = 1 << 16;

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
                    ? new Template(text, functions.Keys).Render(Variables(), functions, MaxLength).ToString()
                    : throw new TemplateException("it keeps expanding");
            }

            return text.Contains('\0') ? throw new TemplateException("it holds a NUL character") : text;
        }
        catch (TemplateException fault)
        {
            throw new InputException(settings[key]?.Location, $"cannot expand the template of {key}: {fault.Message}");
        }
    }

    private static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    private ObjectValue Variables()
    {
        var all = new ObjectValue("config")
        {
            Lack = name => $"there is no variable {name}; "
                + DidYouMean.Hint(name, _variables.Keys, $"there are {string.Join(", ", _variables.Keys)}"),
        };

        foreach (var (name, value) in _variables)
        {
            all[name] = () => value;
        }

        return all;
    }
}
