using System.CommandLine;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Verbs;

/// <summary>A verb as a command line.</summary>
internal sealed class VerbCommand : Command
{
    private readonly Verb _verb;
    private readonly Dictionary<Option, Setting> _settings = [];

    private readonly Argument<string[]> _sources = new("SOURCE")
    {
        Description =
            "A directory, a .go file, an import path, a pattern such as ./..., or - for standard input. Default: .",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public VerbCommand(Verb verb)
        : base(verb.Name, verb.Summary)
    {
        _verb = verb;
        Arguments.Add(_sources);

        foreach (var setting in verb.AllSettings)
        {
            var option = CreateOption(setting);
            _settings[option] = setting;
            Options.Add(option);
        }

        Options.Add(Check);
    }

    public Option<bool> Check { get; } = CreateCheckOption();

    public static Option<bool> CreateCheckOption() =>
        new("--check") { Description = "Write nothing; print a diff of what is stale, and exit 1 if anything is." };

    /// <summary>A list of sources takes anything, so a misspelt flag would otherwise pass for one.</summary>
    public static void RefuseFlags(IEnumerable<string> arguments, Command command)
    {
        if (arguments.FirstOrDefault(argument => argument is ['-', _, ..]) is { } flag)
        {
            var name = flag.Split('=')[0];
            var hint = DidYouMean.Hint(
                name, command.Options.Select(option => option.Name), $"see `understudy {command.Name} --help`");
            throw new UsageException($"unknown option {name}; {hint}");
        }
    }

    public Job CreateJob(ParseResult line, string workingDirectory)
    {
        var settings = new Settings(workingDirectory);
        settings.Sources.AddRange(line.GetValue(_sources) ?? []);
        RefuseFlags(settings.Sources, this);
        ReadOptions(line, _settings, settings);

        return line.GetValue(Check) && settings.Text(Verb.Output) is null or "-"
            ? throw new UsageException("--check compares with a file; name it with -o")
            : _verb.CreateJob(settings);
    }

    public static void ReadOptions(ParseResult line, Dictionary<Option, Setting> options, Settings settings)
    {
        foreach (var (option, setting) in options.Where(entry => line.GetResult(entry.Key) is { Implicit: false }))
        {
            settings.Set(setting, option is Option<bool> flag
                ? [line.GetValue(flag) ? "true" : "false"]
                : line.GetResult(option)!.Tokens.Select(token => token.Value));
        }
    }

    public static Option CreateOption(Setting setting)
    {
        var name = $"--{setting.Name}";
        Option option = setting.IsSwitch ? new Option<bool>(name, setting.Aliases)
            : setting.IsList || setting.IsMapping ? new Option<string[]>(name, setting.Aliases)
            : new Option<string>(name, setting.Aliases);

        option.Description = setting.Summary;
        option.HelpName = setting.ValueName;
        if (setting.Choices.Length > 0)
        {
            option.CompletionSources.Add(setting.Choices);
        }

        return option;
    }
}
