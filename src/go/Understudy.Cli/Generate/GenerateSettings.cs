using Understudy.Cli.Files;
using Understudy.Cli.Verbs;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>The options of <c>generate</c>: flags, and their defaults in understudy.yaml.</summary>
internal sealed class GenerateSettings(Settings flags, Settings? defaults)
{
    public const string Section = "generate";

    public static readonly Setting Gradual = new(
        "gradual", "Leave a mock that another tool wrote as it is, for as long as its API is right.");

    public static readonly Setting KeepGoing = new("keep-going", "After a fault, write what succeeded, and exit 1.");

    public static readonly Setting Modules = new("modules", "Nested modules that ./... enters too.", "DIR")
    {
        IsList = true,
    };

    private static readonly Setting Run = new("run", "Do only the //go:generate lines that match.", "REGEX");
    private static readonly Setting Skip = new("skip", "Pass over the //go:generate lines that match.", "REGEX");

    private static readonly Setting Others = new(
        "others", "Also have `go generate` run the lines that are not ours, in their order.");

    private static readonly Setting Verbose = new("verbose", "List what the summary counts.") { Aliases = ["-v"] };

    public static IReadOnlyList<Setting> Flags { get; } = [Gradual, KeepGoing, Run, Skip, Others, Verbose];

    public static IReadOnlyList<Setting> Keys { get; } = [.. Flags, Modules];

    /// <summary>Null when neither says, and so the configs further down do, each for the files below it.</summary>
    public bool? IsGradual => Text(Gradual) is { } value ? value == "true" : null;

    public bool KeepsGoing => Text(KeepGoing) == "true";

    public bool RunsOthers => Text(Others) == "true";

    public bool IsVerbose => Text(Verbose) == "true";

    public List<string> NestedModules => defaults is null ? [] : ModulesIn(defaults);

    /// <summary>Reads the section of a config, and throws its first fault.</summary>
    public static Settings Read(YamlMapping root, string directory)
    {
        var settings = new Settings(directory);
        var section = root[Section]?.AsMapping(Section).RequireKeysAmong([.. Keys.Select(key => key.Name)]);

        foreach (var key in Keys)
        {
            if (section?[key.Name] is { } value)
            {
                settings.Set(key, UnderstudyConfig.Values(key, value), value.Location);
            }
        }

        if (ModulesIn(settings).Find(folder => !TextFile.Exists(Path.Join(folder, "go.mod"))) is { } gone)
        {
            throw settings.Invalid(
                Modules.Name, $"lists {Path.GetRelativePath(directory, gone)}, which has no go.mod; remove it");
        }

        return Checked(settings);
    }

    public static List<string> ModulesIn(Settings settings) =>
        settings.List(Modules).ConvertAll(folder => Paths.Absolute(folder, settings.WorkingDirectory));

    public static Settings Checked(Settings settings)
    {
        foreach (var setting in new[] { Run, Skip }.Where(each => settings.Text(each) is not null))
        {
            try
            {
                GoRegex.IsMatch(settings.Text(setting)!, "");
            }
            catch (InputException error)
            {
                throw settings.Invalid(setting.Name, error.Message);
            }
        }

        return settings;
    }

    /// <summary>Whether --run and --skip let a line through. As in go generate, they see all of its text.</summary>
    public bool Selects(Directive line) =>
        (Text(Run) is not { Length: > 0 } run || GoRegex.IsMatch(run, line.FullText, line.Location))
        && !(Text(Skip) is { Length: > 0 } skip && GoRegex.IsMatch(skip, line.FullText, line.Location));

    private string? Text(Setting setting) => flags.Text(setting) ?? defaults?.Text(setting);
}
