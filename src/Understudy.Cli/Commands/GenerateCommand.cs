using System.CommandLine;
using System.Diagnostics;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.Verbs;

namespace Understudy.Cli.Commands;

internal static class GenerateCommand
{
    public static readonly string[] Examples =
        ["understudy generate", "understudy generate ./internal/...", "understudy generate --check"];

    public static Command Create(Invocation call, Terminal terminal)
    {
        var check = VerbCommand.CreateCheckOption();
        var patterns = new Argument<string[]>("PATTERN")
        {
            Description = "The packages to generate for. Default: ./...",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var config = new Option<string>("--config")
        {
            Description = "Read this config file instead of looking for them.",
            HelpName = "FILE",
        };

        var command = new Command(
            "generate", "Do all that understudy.yaml, .mockery.yaml, moldable.yaml and //go:generate lines ask for.")
        {
            patterns, check, config,
        };

        command.SetAction(line =>
        {
            var given = line.GetValue(patterns) ?? [];
            VerbCommand.RefuseFlags(given, command);

            var start = Stopwatch.GetTimestamp();
            var collector = new WorkCollector(call, given.Length > 0 ? given : ["./..."], line.GetValue(config));
            var outcome = new Runner(call, terminal) { IsCheck = line.GetValue(check) }.RunTogether(collector.Collect);

            terminal.Say(Summarise(outcome, collector, Stopwatch.GetElapsedTime(start)));
            return outcome.Code;
        });

        return command;
    }

    private static string Summarise(Outcome outcome, WorkCollector collector, TimeSpan elapsed)
    {
        var result = outcome switch
        {
            { Errors: > 0 } => $"{Count(outcome.Errors, "error")}, no file changed",
            _ when !collector.FoundWork => "nothing to generate (`understudy init` writes a starter config)",
            { IsCheck: true } => $"{Count(outcome.Changed, "file")} stale, {outcome.Unchanged} up to date",
            _ => $"{Count(outcome.Changed, "file")} written, {outcome.Unchanged} unchanged",
        };

        var left = collector.LeftCount > 0 ? $"; {Count(collector.LeftCount, "line")} left for go generate" : "";
        return $"understudy: {result}{left} ({elapsed.TotalMilliseconds:0} ms)";
    }

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
