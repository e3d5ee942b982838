using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Verbs;

/// <summary>An option of a verb. The flag <c>--name</c> and the config key <c>name</c> are both made from it.</summary>
/// <param name="Name">Its name, without dashes.</param>
/// <param name="Summary">Its help.</param>
/// <param name="ValueName">What help calls its value; null for a switch.</param>
internal sealed record Setting(string Name, string Summary, string? ValueName = null)
{
    /// <summary>Other spellings of the flag, with their dashes.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>It takes several values: repeated, joined by commas, or as a YAML list.</summary>
    public bool IsList { get; init; }

    /// <summary>It takes a YAML mapping, or as a flag one <c>KEY=YAML</c> for each entry.</summary>
    public bool IsMapping { get; init; }

    public string[] Choices { get; init; } = [];

    public bool IsSwitch => ValueName is null;
}

/// <summary>The settings that a command line or a config entry gives.</summary>
/// <param name="workingDirectory">What its relative paths start from.</param>
internal sealed class Settings(string workingDirectory)
{
    private readonly Dictionary<string, Given> _given = [];

    public string WorkingDirectory { get; } = workingDirectory;

    public List<string> Sources { get; } = [];

    /// <summary>Records a setting. A switch is "true" or "false"; a flag has no location.</summary>
    public void Set(Setting setting, IEnumerable<string> values, Location? location = null)
    {
        var given = new Given([.. setting.IsList ? values.SelectMany(CommaList.Split) : values], location);
        _given[setting.Name] = setting.IsMapping ? given with { Mapping = ReadPairs(setting, given.Values) } : given;

        if (setting.Choices.Length > 0 && given.Values.Find(value => !setting.Choices.Contains(value)) is { } wrong)
        {
            var choices = $"choose from {string.Join(", ", setting.Choices)}";
            throw Invalid(setting.Name, $"has no value {wrong}; {DidYouMean.Hint(wrong, setting.Choices, choices)}");
        }
    }

    /// <summary>Records a setting that <see cref="Setting.IsMapping"/>.</summary>
    public void Set(Setting setting, YamlMapping mapping) =>
        _given[setting.Name] = new Given([], mapping.Location) { Mapping = mapping };

    public bool Has(Setting setting) => _given.ContainsKey(setting.Name);

    public YamlMapping? Mapping(Setting setting) => _given.GetValueOrDefault(setting.Name)?.Mapping;

    public string? Text(string name) => _given.GetValueOrDefault(name)?.Values.LastOrDefault();

    public string? Text(Setting setting) => Text(setting.Name);

    public bool IsOn(Setting setting) => Text(setting) == "true";

    public List<string> List(Setting setting) => _given.GetValueOrDefault(setting.Name)?.Values ?? [];

    /// <summary>
    /// The error for a bad value. <paramref name="complaint"/> continues a sentence about the setting.
    /// </summary>
    public InputException Invalid(string name, string complaint) =>
        _given.GetValueOrDefault(name)?.Location is { } place
            ? new InputException(place, $"{name} {complaint}")
            : new UsageException($"--{name} {complaint}");

    private YamlMapping ReadPairs(Setting setting, List<string> pairs)
    {
        var entries = pairs.Select(pair => pair.Split('=', 2) is [{ Length: > 0 } key, var value]
            ? new YamlEntry(key, null, ReadValue(key, value))
            : throw Invalid(setting.Name, $"takes KEY=VALUE, not {pair}; repeat the flag for each key"));

        return new YamlMapping(null, [.. entries.Reverse().DistinctBy(entry => entry.Key)]);

        YamlNode ReadValue(string key, string value)
        {
            try
            {
                return YamlReader.ReadEmbedded(value, location: null);
            }
            catch (InputException fault)
            {
                throw Invalid(setting.Name, $"gives {key} a value that is not YAML ({fault.Message})");
            }
        }
    }

    private sealed record Given(List<string> Values, Location? Location)
    {
        public YamlMapping? Mapping { get; init; }
    }
}
