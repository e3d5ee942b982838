namespace Understudy.Cli.Generate;

/// <summary>
/// The program that a directive runs, however it gets there, and the arguments that the program gets.
/// </summary>
/// <param name="Name">Its bare name, such as "mockgen".</param>
/// <param name="Path">How the directive names it.</param>
/// <param name="Arguments">What follows.</param>
internal sealed record ToolCall(string Name, string Path, string[] Arguments)
{
    /// <summary>"run" or "tool" when the go command builds the program from a package; otherwise null.</summary>
    public string? GoVerb { get; init; }

    // The flags of `go run` and `go tool` that take the next word as their value.
    private static readonly string[] ValueFlags =
    [
        "asmflags", "buildmode", "compiler", "gcflags", "installsuffix", "ldflags", "mod", "modfile", "overlay", "p",
        "pgo", "pkgdir", "tags", "toolexec",
    ];

    /// <summary>Null when the directive runs the user's own program, or does more than run one.</summary>
    public static ToolCall? From(string[] words)
    {
        if (words is not [var program, .. var rest])
        {
            return null;
        }

        if (NameOf(program) != "go" || rest is not [("run" or "tool") and var verb, ..])
        {
            return new ToolCall(NameOf(program), program, rest);
        }

        var index = 1;
        while (index < rest.Length && rest[index].StartsWith('-'))
        {
            if (rest[index].TrimStart('-').Split('=')[0] is "C" or "exec" or "n")
            {
                return null;
            }

            index += ValueFlags.Contains(rest[index].TrimStart('-')) ? 2 : 1;
        }

        if (index >= rest.Length)
        {
            return null;
        }

        // ./cmd/mockgen is the user's program, whatever it is called.
        var package = rest[index];
        var isLocal = verb == "run"
            && (package.StartsWith('.') || package.StartsWith('/'))
            && !package.Contains("/vendor/");

        return isLocal ? null : new ToolCall(NameOf(package), package, rest[(index + 1)..]) { GoVerb = verb };
    }

    /// <summary>"mockery" from bin/mockery.exe, bin/mockery-v2.53.3 or github.com/vektra/mockery/v2@latest.</summary>
    public static string NameOf(string path)
    {
        var elements = path.Replace('\\', '/').TrimEnd('/').Split('/');
        var last = elements[^1].Split('@')[0];

        if (elements.Length > 1 && last is ['v', _, ..] && last[1..].All(char.IsAsciiDigit))
        {
            last = elements[^2];
        }

        last = last.EndsWith(".exe", StringComparison.OrdinalIgnoreCase) ? last[..^4] : last;
        return last.Split("-v") is [var name, [>= '0' and <= '9', ..]] ? name : last;
    }
}
