using System.CommandLine;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.Verbs;
using Understudy.Cli.Watch;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Commands;

internal static class GenerateCommand
{
    public static readonly string[] Examples =
    [
        "understudy generate",
        "understudy generate ./internal/...",
        "understudy generate --check",
        "understudy generate --watch",
        "understudy generate --others --skip protoc",
    ];

    public static Command Create(Invocation call, Terminal terminal)
    {
        var check = VerbCommand.CreateCheckOption();
        var patterns = CreatePatterns("The packages to generate for. Default: ./...");
        var config = new Option<string>("--config")
        {
            Description = "Read this config file instead of looking for them.",
            HelpName = "FILE",
        };

        var watch = new Option<bool>("--watch") { Description = "Regenerate on each save, until interrupted." };

        var command = new Command(
            "generate", "Do all that understudy.yaml, .mockery.yaml, moldable.yaml and //go:generate lines ask for.")
        {
            patterns, check, watch, config,
        };

        var options = GenerateSettings.Flags.ToDictionary(VerbCommand.CreateOption);
        options.Keys.ToList().ForEach(command.Options.Add);

        command.SetAction(line =>
        {
            var packages = ReadPatterns(line, patterns);
            var flags = new Settings(call.WorkingDirectory);
            VerbCommand.ReadOptions(line, options, flags);

            var named = line.GetValue(config) is { } file ? Paths.Absolute(file, call.WorkingDirectory) : null;
            GenerateSettings.Checked(flags);

            if (line.GetValue(watch))
            {
                return line.GetValue(check)
                    ? throw new UsageException("--check ends with a verdict, and --watch never ends; drop one")
                    : WatchRun.UntilSignal(call, terminal, Configure);
            }

            var (collector, settings) = Configure();
            return new GenerateRun(call, terminal, collector, settings, line.GetValue(check)).Run();

            (WorkCollector, GenerateSettings) Configure()
            {
                var current = new GenerateSettings(flags, ReadDefaults(call, named, flags));
                return (new WorkCollector(call, packages, named, current), current);
            }
        });

        return command;
    }

    public static Argument<string[]> CreatePatterns(string description) =>
        new("PATTERN") { Description = description, Arity = ArgumentArity.ZeroOrMore };

    public static string[] ReadPatterns(ParseResult line, Argument<string[]> patterns)
    {
        var given = line.GetValue(patterns) ?? [];
        VerbCommand.RefuseFlags(given, line.CommandResult.Command);

        return given.Length > 0 ? given : ["./..."];
    }

    private static Settings? ReadDefaults(Invocation call, string? named, Settings flags)
    {
        try
        {
            var path = named is not null && UnderstudyConfig.IsOne(named)
                ? named
                : UnderstudyConfig.Governing(call.WorkingDirectory);

            return path is null ? null : UnderstudyConfig.ReadDefaults(path);
        }
        catch (InputException) when (named is null && !flags.IsOn(GenerateSettings.KeepGoing))
        {
            // The run reports it with all other faults, and writes nothing. One that kept going would write
            // without the config's `gradual`.
            return null;
        }
    }
}
