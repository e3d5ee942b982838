using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>A mockery config file, if there is one, and the flags and variables that go with it.</summary>
/// <param name="Path">The file.</param>
/// <param name="Root">Its content, with keys in lower case; empty when there is no file.</param>
/// <param name="Flags">The flags given, as keys.</param>
/// <param name="Call">The command line's surroundings.</param>
internal sealed record MockeryConfig(string? Path, YamlMapping Root, YamlMapping Flags, Invocation Call)
{
    public const string DefaultFileName = ".mockery.yml";

    private const string JsonFileName = ".mockery.json";
    private const string NoSearchKey = "disable-config-search";

    /// <summary>In order of preference. Only v2 looks for the first.</summary>
    public static readonly string[] FileNames = [JsonFileName, ".mockery.yaml", DefaultFileName];

    // Early v2 releases read these too; current ones fail on them.
    private static readonly string[] OtherFormats = ["toml", "properties", "props", "prop", "hcl", "env", "ini"];

    /// <summary>A config in a format that is not read, which mockery would come upon first.</summary>
    public string? Unread { get; private init; }

    /// <summary>The user said which file to read.</summary>
    public bool IsNamed { get; private init; }

    public bool IsJson => System.IO.Path.GetFileName(Path) == JsonFileName;

    /// <summary>The top of the file, for what concerns no one key.</summary>
    public Location? Start => Path is null ? null : new Location(Path, 1, 1);

    /// <summary>The folder of the go.mod nearest to the working directory.</summary>
    public string? ModuleRoot { get; init; }

    public YamlMapping? Packages =>
        Root["packages"]?.AsMapping("packages") is { Entries.Count: > 0 } packages ? packages : null;

    /// <summary>
    /// Whether a config without packages says by itself what to mock, so that a bare `mockery` would run.
    /// </summary>
    public static bool SelectsByItself(YamlMapping? root) =>
        root?["name"] is not null || root?["all"]?.AsSwitch("all") == true;

    public static MockeryConfig Load(YamlMapping flags, Invocation call)
    {
        var named = flags["config"]?.AsText("config") ?? call.Variable("MOCKERY_CONFIG");
        var noSearch = flags[NoSearchKey] ?? FromVariable(NoSearchKey, V2Dialect.Instance, call)?.Value;
        var (path, unread) = !string.IsNullOrEmpty(named) ? (Paths.Absolute(named, call.WorkingDirectory), null)
            : noSearch?.AsSwitch(NoSearchKey) == true ? (null, null)
            : Search(call);

        var root = path is null ? new YamlMapping(null, []) : YamlReader.ReadFile(path).AsMapping("a mockery config");
        return new MockeryConfig(path, MockerySettings.WithLowerKeys(root), flags, call)
        {
            IsNamed = !string.IsNullOrEmpty(named),
            Unread = unread,
        };
    }

    /// <summary>Whether a //go:generate line names that version, as in mockery/v2@latest or mockery-v2.53.3.</summary>
    public bool IsRunAs(IDialect dialect) => IsRunAs(dialect, Call);

    /// <summary>The top level. A flag beats all.</summary>
    public MockerySettings Settings(IDialect dialect)
    {
        var variables = dialect.Vocabulary.Keys.Select(key => FromVariable(key, dialect, Call)).OfType<YamlEntry>();
        var environment = new YamlMapping(null, [.. variables]);
        YamlMapping[] levels = dialect.Vocabulary.PrefersEnvironment
            ? [Root, environment, Flags]
            : [environment, Root, Flags];

        return levels.Aggregate(new MockerySettings(dialect), (outer, level) => outer.With(level, Level.Top));
    }

    /// <summary>Every mapping that holds settings: the root, and each config and configs below it.</summary>
    public IEnumerable<YamlMapping> Levels()
    {
        var packages = Packages!.Entries.Select(entry => entry.Value).OfType<YamlMapping>().ToList();
        var interfaces = packages.Select(package => package["interfaces"]).OfType<YamlMapping>()
            .SelectMany(listed => listed.Entries.Select(entry => entry.Value)).OfType<YamlMapping>();

        return packages.Concat(interfaces)
            .SelectMany(owner => (owner["configs"]?.AsItems() ?? []).Append(owner["config"]))
            .OfType<YamlMapping>()
            .Select(MockerySettings.WithLowerKeys)
            .Prepend(Root);
    }

    private static bool IsRunAs(IDialect dialect, Invocation call) =>
        call.ToolPath.Split("mockery")[^1].Contains(dialect.Vocabulary.Version);

    private static YamlEntry? FromVariable(string key, IDialect dialect, Invocation call) =>
        call.Variable(dialect.Vocabulary.Variables[key]) is { Length: > 0 } value
            ? new YamlEntry(key, null, new YamlScalar(null, value))
            : null;

    private static (string? Path, string? Unread) Search(Invocation call)
    {
        var mayBeV2 = !IDialect.All.Any(dialect => dialect is not V2Dialect && IsRunAs(dialect, call));
        var folders = Paths.Ancestors(call.WorkingDirectory)
            .Concat(new GoEnvironment(call.Variable).Home is { } home ? [home] : []);
        string? unread = null;

        foreach (var folder in folders)
        {
            if (First(folder, FileNames.Where(name => mayBeV2 || name != JsonFileName)) is { } path)
            {
                return (path, unread);
            }

            unread ??= mayBeV2 ? First(folder, OtherFormats.Select(format => $".mockery.{format}")) : null;
        }

        return (null, unread);

        static string? First(string folder, IEnumerable<string> names) =>
            names.Select(name => System.IO.Path.Join(folder, name)).FirstOrDefault(File.Exists);
    }
}
