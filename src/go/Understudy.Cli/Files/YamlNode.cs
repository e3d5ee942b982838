using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Files;

/// <summary>A YAML value that knows where it stands. Each As method explains a value of the wrong kind.</summary>
internal abstract record YamlNode(Location? Location)
{
    public bool IsNull => this is YamlScalar { Text: null };

    public InputException Error(string message) => new(Location, message);

    public string? AsText(string key) => this is YamlScalar scalar ? scalar.Text : throw Error(
        this is YamlMapping { Entries: [{ Value.IsNull: true }] } or YamlMapping { Entries: [] }
            ? $"{key} takes text; put a value that starts with {{ in quotes"
            : $"{key} takes one value, not a {(this is YamlSequence ? "list" : "mapping")}");

    public bool? AsSwitch(string key) => AsText(key)?.ToLowerInvariant() switch
    {
        null => null,
        "true" or "yes" or "on" or "t" or "1" => true,
        "false" or "no" or "off" or "f" or "0" => false,
        var other => throw Error(
            $"{key} takes true or false, not {other}; "
            + DidYouMean.Hint(other, ["true", "false"], "write one of them")),
    };

    /// <summary>The items of a list. One value counts as a list of one, and none as an empty list.</summary>
    public IReadOnlyList<YamlNode> AsItems() => this is YamlSequence list ? list.Items : IsNull ? [] : [this];

    public List<string> AsTexts(string key) => [.. AsItems().Select(item => item.AsText(key)).OfType<string>()];

    public YamlMapping AsMapping(string what) => this switch
    {
        YamlMapping mapping => mapping,
        { IsNull: true } => new YamlMapping(Location, []),
        _ => throw Error($"{what} takes `key: value` lines; check the indentation"),
    };
}

/// <summary>A scalar. Its text is null for YAML's null.</summary>
internal sealed record YamlScalar(Location? Location, string? Text) : YamlNode(Location)
{
    /// <summary>It has no quotes, so it may be a number or a boolean.</summary>
    public bool IsPlain { get; init; }
}

internal sealed record YamlSequence(Location? Location, List<YamlNode> Items) : YamlNode(Location);

internal sealed record YamlEntry(string Key, Location? KeyLocation, YamlNode Value);

internal sealed record YamlMapping(Location? Location, List<YamlEntry> Entries) : YamlNode(Location)
{
    /// <summary>The value of a key; null when it is absent or null.</summary>
    public YamlNode? this[string key]
    {
        get
        {
            foreach (var entry in Entries)
            {
                if (entry.Key == key)
                {
                    return entry.Value.IsNull ? null : entry.Value;
                }
            }

            return null;
        }
    }

    /// <summary>One error for each key that is not among <paramref name="known"/>.</summary>
    public IEnumerable<InputException> UnknownKeys(IReadOnlyCollection<string> known) => Entries
        .Where(entry => !known.Contains(entry.Key))
        .Select(entry => new InputException(
            entry.KeyLocation,
            $"unknown key {entry.Key}; "
            + DidYouMean.Hint(entry.Key, known, $"the keys here are {string.Join(", ", known)}")));

    public YamlMapping RequireKeysAmong(params string[] known) =>
        UnknownKeys(known).FirstOrDefault() is { } error ? throw error : this;
}
