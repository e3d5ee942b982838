using System.CommandLine;
using Understudy.Tool.Running;

namespace Understudy.Tool.Commands;

/// <summary>The syntax of `migrate`.</summary>
internal sealed class MigrateCommand : Command
{
    public const string Examples = """
          dotnet understudy migrate Shop.Tests.csproj --check
          dotnet understudy migrate Shop.slnx
        """;

    private readonly Argument<string> _target = new("PROJECT|SOLUTION")
    {
        Description = "A .csproj, a .sln or a .slnx, or a folder that holds one. Default: the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> _check = new("--check")
    {
        Description = "Write nothing; print the diff, and exit 1 if there is one.",
        Arity = ArgumentArity.Zero,
    };

    public MigrateCommand()
        : base("migrate", "Port tests from Moq and NSubstitute. What cannot be ported stays, and is listed.")
    {
        Arguments.Add(_target);
        Options.Add(_check);
    }

    public MigrateRun Read(ParseResult line, Terminal terminal) => (line.GetValue(_target) ?? ".") switch
    {
        "" => throw ToolException.Usage("the path is empty; name a project or a solution"),
        ['-', ..] and var option =>
            throw ToolException.Usage($"unknown option {option}; see `dotnet understudy migrate --help`"),
        var path => new(terminal.FullPath(path), line.GetValue(_check), terminal),
    };
}
