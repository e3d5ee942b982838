using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>A mockery config file, if there is one, and the flags and variables that go with it.</summary>
/// <param name="Path">The file.</param>
/// <param name="Root">Its content, with keys in lower case; empty when there is no file.</param>
/// <param name="Flags">The flags given, as keys.</param>
/// <param name="Call">The command line's surroundings.</param>
internal sealed record MockeryConfig(string? Path, YamlMapping Root, YamlMapping Flags, Invocation Call)
{
    public static readonly string[] FileNames = [".mockery.yaml", ".mockery.yml"];

    private static readonly string[] V2Variables =
        [
            ".MockName",
            ".PackageName",
            ".PackagePath",
            ".InterfaceNameCamel",
            ".InterfaceNameLower",
            ".InterfaceNameSnake",
        ];

    private static readonly string[] V3Variables = [".StructName", ".SrcPackage", ".Template"];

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
        var path = !string.IsNullOrEmpty(named) ? Paths.Absolute(named, call.WorkingDirectory)
            : flags["disable-config-search"]?.AsSwitch("") == true ? null
            : Search(call);

        var root = path is null ? new YamlMapping(null, []) : YamlReader.ReadFile(path).AsMapping("a mockery config");
        return new MockeryConfig(path, MockerySettings.WithLowerKeys(root), flags, call);
    }

    /// <summary>
    /// Whether the config is for v3, as far as it or the command line tells. Null when both could read it.
    /// </summary>
    public bool? IsV3()
    {
        if (Packages is null || Flags.Entries.Exists(flag => flag.Key is not ("config" or "log-level")))
        {
            return false;
        }

        var entries = Levels().SelectMany(level => level.Entries).ToList();
        var lead = entries.Count(entry => Belongs(entry, isV3: true)) - entries.Count(entry => Belongs(entry, false));
        if (lead != 0)
        {
            return lead > 0;
        }

        var texts = entries.ConvertAll(entry => (entry.Value as YamlScalar)?.Text ?? "");
        if (texts.Exists(text => V2Variables.Any(text.Contains)) || Call.ToolPath.Contains("v2"))
        {
            return false;
        }

        // v2 knows structname, but not beside packages.
        return texts.Exists(text => V3Variables.Any(text.Contains))
               || Call.ToolPath.Contains("v3")
               || entries.Exists(entry => entry.Key == "structname")
            ? true
            : null;
    }

    /// <summary>The top level. A flag beats all; v2 puts the environment above the file, and v3 below it.</summary>
    public MockerySettings Settings(bool isV3)
    {
        var environment = new YamlMapping(null, [.. MockeryKeys.Of(isV3).Select(FromVariable).OfType<YamlEntry>()]);
        var start = new MockerySettings(isV3);

        return (isV3 ? start.With(environment).With(Root) : start.With(Root).With(environment)).With(Flags);
    }

    private static bool Belongs(YamlEntry entry, bool isV3) => entry.Key == "replace-type"
        ? entry.Value is YamlMapping == isV3
        : (isV3 ? MockeryKeys.OnlyV3 : MockeryKeys.OnlyV2).Contains(entry.Key);

    private YamlEntry? FromVariable(string key) =>
        Call.Variable(MockeryKeys.Variables[key]) is { Length: > 0 } value
            ? new YamlEntry(key, null, new YamlScalar(null, value))
            : null;

    private static string? Search(Invocation call) => Paths.Ancestors(call.WorkingDirectory)
        .Concat(new GoEnvironment(call.Variable).Home is { } home ? [home] : [])
        .SelectMany(directory => FileNames.Select(name => System.IO.Path.Join(directory, name)))
        .FirstOrDefault(File.Exists);

    /// <summary>Every mapping that holds settings: the root, and each config and configs below it.</summary>
    private IEnumerable<YamlMapping> Levels()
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
}
