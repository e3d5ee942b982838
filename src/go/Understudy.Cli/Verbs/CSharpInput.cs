using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Verbs;

/// <summary>Sends those who bring C# to the tool that reads it.</summary>
internal static class CSharpInput
{
    private static readonly string[] Extensions = [".cs", ".csproj", ".dll", ".sln", ".slnx"];

    public static void RefusePath(string source, string workingDirectory, Codebase codebase)
    {
        if (source.Contains('\0'))
        {
            return;
        }

        var path = Paths.Absolute(source, workingDirectory);
        var isCSharp = codebase.Tree.DirectoryExists(path)
            ? !codebase.Tree.HasGoFiles(path)
                && Directory.Exists(path)
                && Directory.EnumerateFiles(path).Any(HasCSharpName)
            : HasCSharpName(path) && File.Exists(path);

        if (isCSharp)
        {
            throw Refusal(path, source);
        }
    }

    public static void RefuseStandardInput(List<string> sources, string workingDirectory, Codebase codebase)
    {
        if (!sources.Contains(SourceFinder.StandardInput))
        {
            return;
        }

        var path = Codebase.StandardInputPath(workingDirectory);
        var text = codebase.Tree.Borrow(path);
        var hasCSharpWords = text.IndexOf("class "u8) >= 0
            || text.IndexOf("namespace "u8) >= 0
            || text.IndexOf("public "u8) >= 0;

        if (hasCSharpWords && text.IndexOf("package "u8) < 0)
        {
            throw Refusal(path, SourceFinder.StandardInput);
        }
    }

    private static bool HasCSharpName(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static InputException Refusal(string path, string source) => new(
        new Location(path),
        $"this is C#, and understudy reads Go; run `dotnet understudy extract {source}` (package Understudy.Tool)");
}
