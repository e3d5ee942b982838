using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Asks the SDK that builds a project about it, so that the answer is the build's own.</summary>
internal static partial class MSBuild
{
    public static JsonNode Ask(string project, string remedy, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            ["msbuild", project, "-nologo", "-nodeReuse:false", .. arguments])
        {
            // The project's global.json chooses the SDK.
            WorkingDirectory = Path.GetDirectoryName(project),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_NOLOGO"] = "1" },
        };

        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();

            return process.ExitCode == 0 && output.IndexOf('{') is >= 0 and var at
                ? JsonNode.Parse(output[at..])!
                : throw Failure(project, remedy, $"{errors.GetAwaiter().GetResult()}\n{output}");
        }
        catch (Exception error) when (error is Win32Exception or JsonException)
        {
            throw new ToolException(new(project), $"cannot run dotnet msbuild: {error.Message}; install the .NET SDK");
        }
    }

    private static ToolException Failure(string project, string remedy, string log)
    {
        var cause = ErrorLine().Match(log) is { Success: true } match ? match.Value : log.Trim().Split('\n')[0];

        return new(new(project), $"cannot load the project: {cause.Trim().TrimEnd('.')}; {remedy}");
    }

    [GeneratedRegex(@"^.*\berror\b.*?(?=( \[[^\]]*\])?\r?$)", RegexOptions.Multiline)]
    private static partial Regex ErrorLine();
}
