using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Commands;

/// <summary>Runs one command line, and turns every fault into a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string executableName, Invocation call, Terminal terminal)
    {
        try
        {
            // Stand-ins have flag syntaxes of their own, so they never pass through our parser.
            if (StandIn.Named(ToolCall.NameOf(executableName)) is { } linked)
            {
                return new JobRunner(call, terminal).Run(linked.CreateJob(call));
            }

            return call.Arguments is [var first, ..] && StandIn.Named(first) is { } standIn
                ? new JobRunner(call, terminal).Run(standIn.CreateJob(call.Shift()))
                : RunCommand(call, terminal);
        }
        catch (InputException error)
        {
            new DiagnosticReporter(terminal, call.WorkingDirectory).Report(error.ToDiagnostic());
            return error is UsageException ? ExitCode.Usage : ExitCode.Failure;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Say($"understudy: {error.Message}");
            return ExitCode.Failure;
        }
    }

    private static int RunCommand(Invocation call, Terminal terminal)
    {
        var root = CommandTree.Create(call, terminal);
        var line = root.Parse(call.Arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });

        var isBare = call.Arguments.Length == 0;
        if (line.Action is ParseErrorAction && !isBare)
        {
            throw new UsageException(Explain(line, root));
        }

        using var help = new StringWriter { NewLine = "\n" };
        var code = (isBare ? root.Parse(["--help"]) : line).Invoke(new InvocationConfiguration
        {
            Output = help,
            Error = help,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });

        if (isBare)
        {
            terminal.Show(help.ToString());
            return ExitCode.Usage;
        }

        terminal.Print(Encoding.UTF8.GetBytes(help.ToString()));
        return code;
    }

    private static string Explain(ParseResult line, Command root)
    {
        var command = line.CommandResult.Command;
        if (command != root || line.UnmatchedTokens is not [var word, ..])
        {
            var name = command == root ? root.Name : $"{root.Name} {command.Name}";
            return $"{line.Errors[0].Message.TrimEnd('.')}; see `{name} --help`";
        }

        var hint = DidYouMean.Hint(word, root.Subcommands.Select(each => each.Name), "see `understudy --help`");
        return $"unknown {(word.StartsWith('-') ? "option" : "command")} {word}; {hint}";
    }
}
