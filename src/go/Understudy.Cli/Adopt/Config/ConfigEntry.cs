using System.Collections.Immutable;
using Understudy.Cli.Files;
using Understudy.Cli.Generate;
using Understudy.Cli.Verbs;
using Understudy.Go.Packages;

namespace Understudy.Cli.Adopt.Config;

/// <summary>An entry for understudy.yaml. Its paths start from that file's folder.</summary>
internal sealed record ConfigEntry(string VerbName, List<string> Sources, string Output)
{
    public List<string> Types { get; init; } = [];

    /// <summary>The package of its first source.</summary>
    public SourcePackage? Home { get; init; }

    /// <summary>The other keys. A list's items are joined by commas.</summary>
    public ImmutableSortedDictionary<string, string> Options { get; private init; } =
        ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public Verb Verb => Verb.All.First(verb => verb.Name == VerbName);

    public bool Has(string key) => Options.ContainsKey(key);

    /// <summary>With a null value, the key is left as it is.</summary>
    public ConfigEntry With(string key, string? value) =>
        value is null ? this : this with { Options = Options.SetItem(key, value) };

    public ConfigEntry WithSwitch(string key, bool isOn) => With(key, isOn ? "true" : null);

    /// <summary>Its keys, in the order of the verb's help.</summary>
    public YamlMapping ToNode()
    {
        var entries = new List<YamlEntry>
        {
            new(UnderstudyConfig.SourceKey, null, Sources is [var only] ? new YamlScalar(null, only) : List(Sources)),
        };

        foreach (var setting in Verb.AllSettings)
        {
            YamlNode? value = setting == Verb.Output ? new YamlScalar(null, Output)
                : setting.Name == "types" ? Types.Count == 0 ? null : List(Types)
                : !Options.TryGetValue(setting.Name, out var text) ? null
                : setting.IsList ? List(text.Split(','))
                : new YamlScalar(null, text);

            entries.AddRange(value is null ? [] : [new YamlEntry(setting.Name, null, value)]);
        }

        return new YamlMapping(null, entries);

        static YamlSequence List(IEnumerable<string> items) =>
            new(null, [.. items.Select(item => new YamlScalar(null, item))]);
    }
}
