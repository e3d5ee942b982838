using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Understudy.Generator.Diagnostics.Extraction;
using Understudy.Output;
using Understudy.Tool.Running;

namespace Understudy.Tool.Commands;

/// <summary>Runs one command line, and turns every fault into a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (ToolException error)
        {
            terminal.Report(error.Place, error.Message);
            return error.Code;
        }
        catch (OutputException error)
        {
            terminal.Report(new(error.Path), error.Message);
            return ExitCode.Failure;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Report(null, error.Message);
            return ExitCode.Failure;
        }
        catch (Exception error)
        {
            terminal.Report(null, $"internal error: {error.GetType().Name}: {error.Message}; please report this");
            return ExitCode.Failure;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        var extract = new ExtractCommand();
        var migrate = new MigrateCommand();
        var version = new Option<bool>("--version") { Description = "Show the version." };
        var root = new Command(
            "dotnet-understudy", "Makes C# code testable: writes interfaces and adapters, and ports tests.")
        {
            new HelpOption { Recursive = true },
            version,
            extract,
            migrate,
        };
        root.SetAction(static _ => ExitCode.Usage);

        var line = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (line.Action is HelpAction)
        {
            terminal.Print(Help(line));
            return ExitCode.Done;
        }

        if (line.Action is ParseErrorAction)
        {
            throw ToolException.Usage(Explain(line, root));
        }

        if (line.GetValue(version))
        {
            terminal.Print($"{typeof(Application).Assembly.GetName().Version!.ToString(3)}\n");
            return ExitCode.Done;
        }

        if (line.CommandResult.Command == migrate)
        {
            return migrate.Read(line, terminal).Run();
        }

        if (line.CommandResult.Command != extract)
        {
            terminal.Show(Help(root.Parse(["--help"])));
            return ExitCode.Usage;
        }

        return new ExtractRun(extract.Read(line, terminal), terminal).Run();
    }

    private static string Help(ParseResult line)
    {
        using var text = new StringWriter { NewLine = "\n" };
        line.Invoke(new InvocationConfiguration { Output = text, Error = text, ProcessTerminationTimeout = null });

        // A command's name cannot hold a space.
        var help = text.ToString().Replace("dotnet-understudy", "dotnet understudy");

        var examples = line.CommandResult.Command switch
        {
            ExtractCommand => ExtractCommand.Examples,
            MigrateCommand => MigrateCommand.Examples,
            _ => $"{ExtractCommand.Examples}\n{MigrateCommand.Examples}",
        };

        return $"{help.TrimEnd()}\n\nExamples:\n{examples}\n";
    }

    private static string Explain(ParseResult line, Command root)
    {
        var command = line.CommandResult.Command;
        if (command != root || line.UnmatchedTokens is not [var word, ..])
        {
            var help = command == root ? "--help" : $"{command.Name} --help";

            return $"{line.Errors[0].Message.TrimEnd('.')}; see `dotnet understudy {help}`";
        }

        var hint = word == "mock"
            ? "C# mocks come from the Understudy package, as IName.Mock(), and Go mocks from `understudy mock`"
            : NameSuggestion.Hint(word, ["extract", "migrate", "--help", "--version"], "see `dotnet understudy --help`");

        return $"unknown {(word.StartsWith('-') ? "option" : "command")} {word}; {hint}";
    }
}
