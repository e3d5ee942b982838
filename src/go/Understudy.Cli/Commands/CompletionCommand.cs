using System.CommandLine;
using System.Text;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns;

namespace Understudy.Cli.Commands;

/// <summary>Prints shell scripts that ask this program for completions, so that they never go out of date.</summary>
internal static class CompletionCommand
{
    public static readonly string[] Examples =
    [
        "source <(understudy completion bash)",
        "understudy completion fish | source",
        "understudy completion powershell | Out-String | Invoke-Expression",
    ];

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _understudy() {
                local IFS=$'\n'
                COMPREPLY=($(understudy completion bash --line "${COMP_LINE:0:COMP_POINT}"))
            }
            complete -o default -F _understudy understudy
            """,
        ["zsh"] = """
            _understudy() {
                local -a found=(${(f)"$(understudy completion zsh --line "${words[1,CURRENT]}")"})
                if (( $#found )); then compadd -a found; else _files; fi
            }
            compdef _understudy understudy
            """,
        ["fish"] = """
            complete -c understudy -a '(understudy completion fish --line (commandline -cp))'
            """,
        ["powershell"] = """
            Register-ArgumentCompleter -Native -CommandName understudy -ScriptBlock {
                param($word, $command, $cursor)
                $length = $cursor - $command.Extent.StartOffset
                understudy completion powershell --line "$command".PadRight($length).Substring(0, $length)
            }
            """,
    };

    public static Command Create(Command root, Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to write for." }
            .AcceptOnlyFromAmong([.. Scripts.Keys]);
        var typed = new Option<string>("--line") { Hidden = true };
        var command = new Command("completion", "Print a shell completion script.") { shell, typed };

        command.SetAction(line =>
        {
            var lines = line.GetValue(typed) is { } text ? Complete(root, text) : [Scripts[line.GetValue(shell)!]];
            terminal.Print(
                Encoding.UTF8.GetBytes(string.Concat(lines.Select(each => $"{each.ReplaceLineEndings("\n")}\n"))));
        });

        return command;
    }

    /// <summary>With no answer the shell offers file names, which is right for sources and outputs.</summary>
    private static IEnumerable<string> Complete(Command root, string typed)
    {
        var arguments = typed.TrimStart().Split(' ', 2) is [_, var rest] ? rest : "";
        var word = arguments[(arguments.LastIndexOf(' ') + 1)..];

        return StandIn.Named(arguments.Split(' ')[0]) is not null && arguments.Contains(' ')
            ? []
            : root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null })
                .GetCompletions()
                .Select(item => item.Label)
                .Where(label =>
                    label.StartsWith(word, StringComparison.Ordinal) && label.StartsWith('-') == word.StartsWith('-'));
    }
}
