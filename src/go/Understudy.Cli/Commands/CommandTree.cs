using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;
using Understudy.Cli.Verbs;

namespace Understudy.Cli.Commands;

/// <summary>The commands, their flags and their help.</summary>
internal static class CommandTree
{
    public static Command Create(Invocation call, Terminal terminal)
    {
        var examples = new Dictionary<Command, string[]>();
        var root = new Command("understudy", "Extracts Go interfaces and generates mocks for them.");
        var help = new HelpOption("--help", "-h");

        help.Action = new HelpWithExamples((HelpAction)help.Action!, examples);
        root.Options.Add(help);
        root.Options.Add(new VersionOption { Action = new PrintVersion() });
        examples[root] =
        [
            "understudy extract ./store",
            "understudy mock ./store -o store/mocks_test.go",
            "understudy adopt",
            "understudy generate",
        ];

        foreach (var verb in Verb.All)
        {
            var command = new VerbCommand(verb);
            command.SetAction(line => new JobRunner(call, terminal) { IsCheck = line.GetValue(command.Check) }
                .Run(command.CreateJob(line, call.WorkingDirectory)));
            Add(command, verb.Examples);
        }

        Add(AdoptCommand.Create(call, terminal), AdoptCommand.Examples);
        Add(GenerateCommand.Create(call, terminal), GenerateCommand.Examples);
        Add(Init(call, terminal), ["understudy init", "understudy init --schema > understudy.schema.json"]);
        Add(CompletionCommand.Create(root, terminal), CompletionCommand.Examples);

        foreach (var standIn in StandIn.All)
        {
            root.Subcommands.Add(new Command(standIn.Name, $"Stand in for {standIn.Original}, with its flags."));
        }

        return root;

        void Add(Command command, string[] lines)
        {
            root.Subcommands.Add(command);
            examples[command] = lines;
        }
    }

    private static Command Init(Invocation call, Terminal terminal)
    {
        var force = new Option<bool>("--force") { Description = $"Replace an existing {UnderstudyConfig.FileName}." };
        var schema = new Option<bool>("--schema") { Description = "Print the file's JSON schema instead." };
        var command = new Command("init", $"Write a starter {UnderstudyConfig.FileName} for this module.")
        {
            force, schema,
        };

        command.SetAction(line => new JobRunner(call, terminal).Run(line.GetValue(schema)
            ? Job.Printing(ConfigSchema.Create())
            : StarterConfig.CreateJob(call.WorkingDirectory, line.GetValue(force))));

        return command;
    }

    private sealed class HelpWithExamples(HelpAction help, Dictionary<Command, string[]> examples)
        : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            help.MaxWidth = 120;

            var code = help.Invoke(parseResult);
            var lines = examples.GetValueOrDefault(parseResult.CommandResult.Command, []).Select(line => $"  {line}\n");

            parseResult.InvocationConfiguration.Output.Write($"Examples:\n{string.Concat(lines)}");
            return code;
        }
    }

    private sealed class PrintVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Product.Version);
            return ExitCode.Success;
        }
    }
}
