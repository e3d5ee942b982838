using Understudy.Cli.Files;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>The settings in force at one level of a mockery config. Inner levels override outer ones.</summary>
internal sealed class MockerySettings
{
    private readonly MockerySettings? _outer;
    private readonly YamlMapping _level;

    public MockerySettings(bool isV3)
        : this(isV3, null, new YamlMapping(null, []))
    {
    }

    private MockerySettings(bool isV3, MockerySettings? outer, YamlMapping level) =>
        (IsV3, _outer, _level) = (isV3, outer, level);

    public bool IsV3 { get; }

    public YamlNode? this[string key] => _level[key] ?? _outer?[key];

    /// <summary>mockery reads keys without regard to case.</summary>
    public static YamlMapping WithLowerKeys(YamlMapping mapping) =>
        mapping with
        {
            Entries = mapping.Entries.ConvertAll(entry => entry with { Key = entry.Key.ToLowerInvariant() }),
        };

    /// <summary>Adds an inner level, after checking its keys.</summary>
    public MockerySettings With(YamlNode? node)
    {
        if (node is null)
        {
            return this;
        }

        var level = WithLowerKeys(node.AsMapping("config"));
        var (others, version) = IsV3 ? (MockeryKeys.OnlyV2, "v2") : (MockeryKeys.OnlyV3, "v3");

        if (level.Entries.Find(entry => others.Contains(entry.Key)) is { } foreign)
        {
            throw new InputException(
                foreign.KeyLocation,
                $"{foreign.Key} is a key of mockery {version}, and the rest is not {version}; keep to one version");
        }

        return new MockerySettings(IsV3, this, level.RequireKeysAmong(MockeryKeys.Of(IsV3)));
    }

    public string? Text(string key) => this[key]?.AsText(key) is { Length: > 0 } text ? text : null;

    public bool? Switch(string key) => this[key]?.AsSwitch(key);

    public bool IsOn(string key) => Switch(key) ?? false;

    /// <summary>Whether the regular expression under a key matches; null when there is none.</summary>
    public bool? Matches(string key, string text) =>
        Text(key) is { } pattern ? GoRegex.IsMatch(pattern, text, this[key]!.Location) : null;

    /// <summary>The mappings under a key whose entries are merged level by level, innermost first.</summary>
    public IEnumerable<YamlMapping> Merged(string key) =>
        (_level[key] is { } value ? new[] { value.AsMapping(key) } : []).Concat(_outer?.Merged(key) ?? []);

    /// <summary>A setting of the generated code: a key in v2, and an entry of template-data in v3.</summary>
    public YamlNode? CodeSetting(string key) =>
        IsV3 ? Merged("template-data").Select(data => data[key]).FirstOrDefault(value => value is not null) : this[key];
}
