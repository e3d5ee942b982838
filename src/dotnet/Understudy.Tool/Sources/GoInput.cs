using System.Text.RegularExpressions;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Recognises input that is meant for the other executable.</summary>
internal static partial class GoInput
{
    public static bool IsGo(string text) => PackageClause().IsMatch(text);

    public static ToolException Refuse(string path) => new(
        new(path),
        "this is Go, and dotnet understudy reads C#; run `understudy extract` on it (package Understudy.Cli)");

    [GeneratedRegex(@"^package \w+[ \t]*(//.*)?$", RegexOptions.Multiline)]
    private static partial Regex PackageClause();
}
