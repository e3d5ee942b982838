using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.Verbs;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Reads understudy.yaml. Each entry is the settings of one <c>extract</c> or <c>mock</c> command.</summary>
internal static class UnderstudyConfig
{
    public const string FileName = "understudy.yaml";
    public const string VersionKey = "version";
    public const string SourceKey = "source";
    public const int Format = 1;

    /// <summary>Top-level keys with this prefix are the user's, to hold YAML anchors.</summary>
    public const string ExtensionPrefix = "x-";

    public static string FormatLine => $"{VersionKey}: {Format}";

    public static string[] FileNames { get; } = [FileName, "understudy.yml"];

    /// <summary>
    /// The config for a run in a folder: the nearest in its module, or one further up that lists that module.
    /// </summary>
    public static string? Governing(string directory)
    {
        var module = Paths.Ancestors(directory).FirstOrDefault(folder => File.Exists(Path.Join(folder, "go.mod")));

        return Paths.Ancestors(directory)
            .SelectMany(folder => FileNames.Select(name => Path.Join(folder, name)))
            .Where(File.Exists)
            .FirstOrDefault(path => Paths.Below(module ?? directory, path) is not null || Lists(path, module));
    }

    /// <summary>Whether a file that --config names is one of ours, and not mockery's or moldable's.</summary>
    public static bool IsOne(string path) => FileNames.Contains(Path.GetFileName(path))
        || (YamlReader.ReadFile(path) is YamlMapping root && root[VersionKey] is not null && root["packages"] is null);

    public static Settings ReadDefaults(string path) =>
        GenerateSettings.Read(YamlReader.ReadFile(path).AsMapping(FileName), Path.GetDirectoryName(path)!);

    /// <summary>One job per entry, and one that fails for each fault, so that all are reported together.</summary>
    public static List<Job> Read(string path, out Settings? defaults)
    {
        var (root, directory) = (YamlReader.ReadFile(path).AsMapping(FileName), Path.GetDirectoryName(path)!);
        RequireFormat(root, path);

        var known = root with
        {
            Entries = root.Entries.FindAll(entry => !entry.Key.StartsWith(ExtensionPrefix, StringComparison.Ordinal)),
        };
        var faults = known.UnknownKeys([VersionKey, .. Verb.All.Select(verb => verb.Name), GenerateSettings.Section])
            .ToList();
        var entries = Verb.All.SelectMany(verb =>
            (root[verb.Name]?.AsItems() ?? []).SelectMany(entry => ReadEntry(verb, entry, directory)));

        try
        {
            defaults = GenerateSettings.Read(root, directory);
        }
        catch (InputException fault)
        {
            defaults = null;
            faults.Add(fault);
        }

        return [.. faults.Select(Job.Failing), .. entries];
    }

    // A config above the module may be someone else's, so its faults are not this run's.
    private static bool Lists(string path, string? module)
    {
        try
        {
            return module is not null && GenerateSettings.ModulesIn(ReadDefaults(path)).Contains(module);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static void RequireFormat(YamlMapping root, string path)
    {
        if (root[VersionKey] is not { } version)
        {
            throw root.Entries.Find(entry => DidYouMean.IsNear(entry.Key, VersionKey)) is { } misspelt
                ? new InputException(misspelt.KeyLocation, $"unknown key {misspelt.Key}; did you mean {VersionKey}?")
                : new InputException(new Location(path, 1, 1), $"the format version is missing; add `{FormatLine}`");
        }

        if (version.AsText(VersionKey) is var text && text != $"{Format}")
        {
            var remedy = int.TryParse(text, out var number) && number > Format
                ? "upgrade understudy"
                : $"write `{FormatLine}`";
            throw version.Error($"this understudy reads format version {Format}, not {text}; {remedy}");
        }
    }

    public static List<Job> ReadEntry(Verb verb, YamlNode node, string directory)
    {
        var faults = new List<InputException>();
        var settings = new Settings(directory);

        Attempt(() =>
        {
            var entry = node.AsMapping($"an entry of {verb.Name}");
            var known = verb.AllSettings;

            faults.AddRange(entry.UnknownKeys([SourceKey, .. known.Select(setting => setting.Name)]));
            Attempt(() => settings.Sources.AddRange(entry[SourceKey]?.AsTexts(SourceKey) ?? []));

            foreach (var setting in known.Where(setting => entry[setting.Name] is not null))
            {
                Attempt(() => Set(setting, entry[setting.Name]!));
            }

            if (faults.Count == 0 && settings.Text(Verb.Output) is null)
            {
                throw entry.Error($"this entry has no {Verb.Output.Name}; add the file to write");
            }
        });

        Job? job = null;
        Attempt(() => job = faults.Count > 0 ? null : verb.CreateJob(settings) with { Origin = node.Location });

        return job is null ? faults.ConvertAll(fault => Job.Failing(fault) with { Origin = node.Location }) : [job];

        void Set(Setting setting, YamlNode value)
        {
            if (setting.IsMapping)
            {
                settings.Set(setting, value.AsMapping(setting.Name));
            }
            else
            {
                settings.Set(setting, Values(setting, value), value.Location);
            }
        }

        void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch (InputException fault)
            {
                faults.Add(fault);
            }
        }
    }

    public static List<string> Values(Setting setting, YamlNode value) =>
        setting.IsSwitch ? [value.AsSwitch(setting.Name) == true ? "true" : "false"]
        : setting.IsList ? value.AsTexts(setting.Name)
        : [value.AsText(setting.Name)!];
}
