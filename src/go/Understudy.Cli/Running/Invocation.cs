using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Running;

/// <summary>A command line with its surroundings: typed by the user, or found in a //go:generate line.</summary>
/// <param name="Arguments">What follows the command's name.</param>
/// <param name="WorkingDirectory">What relative paths start from.</param>
/// <param name="Variable">Reads an environment variable.</param>
internal sealed record Invocation(string[] Arguments, string WorkingDirectory, Func<string, string?> Variable)
{
    /// <summary>
    /// How a //go:generate line named the tool, which tells versions and forks apart. Otherwise empty.
    /// </summary>
    public string ToolPath { get; init; } = "";

    public bool IsDirective => ToolPath != "";

    public Invocation Shift() => this with { Arguments = Arguments[1..] };
}

/// <summary>The command line itself is wrong.</summary>
internal sealed class UsageException(string message) : InputException(null, message);
