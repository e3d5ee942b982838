using Understudy.Cli.Files;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.StandIns.Mockery;

internal enum Level
{
    Top,
    Package,
    Interface,
}

/// <summary>The settings in force at one level of a mockery config. Inner levels override outer ones.</summary>
internal sealed class MockerySettings
{
    private readonly MockerySettings? _outer;
    private readonly YamlMapping _own;
    private readonly Level _level;

    public MockerySettings(IDialect dialect)
        : this(dialect, null, new YamlMapping(null, []), Level.Top)
    {
    }

    private MockerySettings(IDialect dialect, MockerySettings? outer, YamlMapping own, Level level) =>
        (Dialect, _outer, _own, _level) = (dialect, outer, own, level);

    public IDialect Dialect { get; }

    public YamlNode? this[string key] => _own[key] ?? _outer?[key];

    /// <summary>mockery reads keys without regard to case.</summary>
    public static YamlMapping WithLowerKeys(YamlMapping mapping) =>
        mapping with
        {
            Entries = mapping.Entries.ConvertAll(entry => entry with { Key = entry.Key.ToLowerInvariant() }),
        };

    /// <summary>Adds an inner level, after checking its keys.</summary>
    public MockerySettings With(YamlNode? node, Level level)
    {
        if (node is null)
        {
            return this;
        }

        var (own, keys) = (WithLowerKeys(node.AsMapping("config")), Dialect.Vocabulary.Keys);

        if (own.Entries.Find(entry => !keys.Contains(entry.Key)) is { } foreign
            && IDialect.All.LastOrDefault(other => other.Vocabulary.Keys.Contains(foreign.Key))?.Vocabulary
                is { Version: var version })
        {
            throw new InputException(
                foreign.KeyLocation,
                $"{foreign.Key} is a key of mockery {version}, and the rest is not {version}; keep to one version");
        }

        return new MockerySettings(Dialect, this, own.RequireKeysAmong(keys), level);
    }

    /// <summary>The settings as far in as <paramref name="level"/>, for keys that count no deeper.</summary>
    public MockerySettings At(Level level) => _level <= level ? this : _outer!.At(level);

    public List<string> Texts(string key) => this[key]?.AsTexts(key) ?? [];

    public string? Text(string key) => this[key]?.AsText(key) is { Length: > 0 } text ? text : null;

    public bool? Switch(string key) => this[key]?.AsSwitch(key);

    public bool IsOn(string key) => Switch(key) ?? false;

    /// <summary>Whether the regular expression under a key matches; null when there is none.</summary>
    public bool? Matches(string key, string text) =>
        Text(key) is { } pattern ? GoRegex.IsMatch(pattern, text, this[key]!.Location) : null;

    /// <summary>The mappings under a key whose entries are merged level by level, innermost first.</summary>
    public IEnumerable<YamlMapping> Merged(string key) =>
        (_own[key] is { } value ? new[] { value.AsMapping(key) } : []).Concat(_outer?.Merged(key) ?? []);
}
