using System.Text.RegularExpressions;

namespace Understudy.Cli.Running;

/// <summary>Expands environment variables as Go does.</summary>
internal static partial class VariableExpander
{
    /// <summary>Replaces $NAME and ${NAME}; an unset variable is empty.</summary>
    public static string Expand(string text, Func<string, string?> variable) => text.Contains('$')
        ? Reference.Replace(text, match => variable(match.Groups["name"].Value) ?? "")
        : text;

    [GeneratedRegex(@"\$(?:\{(?<name>[^}$]+)\}|(?<name>[*#$@!?\-0-9]|[A-Za-z0-9_]+))")]
    private static partial Regex Reference { get; }
}
