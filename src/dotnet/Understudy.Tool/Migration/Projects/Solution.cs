using System.Text.RegularExpressions;
using Understudy.Tool.Running;

namespace Understudy.Tool.Migration.Projects;

/// <summary>Finds the C# projects that a path stands for.</summary>
internal static partial class Solution
{
    private const string Remedy = "name a .csproj, a .sln or a .slnx";

    public static List<string> Projects(string path)
    {
        if (Directory.Exists(path))
        {
            var files = Directory.GetFiles(path);

            return Array.FindAll(files, static file => Extension(file) is ".csproj" or ".sln" or ".slnx") switch
            {
                [var only] => Projects(only),
                [] => throw new ToolException(new(path), $"there is no project in this folder; {Remedy}"),
                _ => throw new ToolException(new(path), "this folder has several projects or solutions; name one"),
            };
        }

        return !File.Exists(path) ? throw new ToolException(new(path), $"no such file or folder; {Remedy}")
            : Extension(path) == ".csproj" ? [path]
            : Extension(path) is ".sln" or ".slnx" ? Listed(path)
            : throw new ToolException(new(path), $"this is no C# project; {Remedy}");
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static List<string> Listed(string solution)
    {
        var projects = QuotedProject().Matches(new TextFile(solution).Text)
            .Select(match =>
                Path.GetFullPath(match.Groups[1].Value.Replace('\\', '/'), Path.GetDirectoryName(solution)!))
            .Distinct().ToList();

        return projects.Find(static project => !File.Exists(project)) is { } missing
            ? throw new ToolException(new(solution), $"its project {missing} does not exist; restore or remove it")
            : projects.Count > 0 ? projects
            : throw new ToolException(new(solution), $"this lists no C# project; {Remedy}");
    }

    [GeneratedRegex(@"""([^""<>\r\n]+\.csproj)""(?!, ""[^{])", RegexOptions.IgnoreCase)]
    private static partial Regex QuotedProject();
}
