using System.CommandLine;
using Understudy.Cli.Adopt;
using Understudy.Cli.Running;

namespace Understudy.Cli.Commands;

internal static class AdoptCommand
{
    public static readonly string[] Examples =
        ["understudy adopt", "understudy adopt --check", "understudy adopt ./internal/..."];

    public static Command Create(Invocation call, Terminal terminal)
    {
        var patterns = GenerateCommand.CreatePatterns("The packages whose mocks to adopt. Default: ./...");
        var check = new Option<bool>("--check") { Description = "Write nothing; print what would be added." };
        var command = new Command(
            "adopt", "Switch from another tool: check that each of its mocks is reproduced, and write understudy.yaml.")
        {
            patterns, check,
        };

        command.SetAction(line =>
            new AdoptRun(call, terminal, GenerateCommand.ReadPatterns(line, patterns), line.GetValue(check)).Run());

        return command;
    }
}
