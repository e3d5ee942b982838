using System.Diagnostics;

namespace Understudy.Generator.Tests.Support;

internal static class Command
{
    public static string RepositoryRoot { get; } = UserProject.Metadata("RepositoryRoot");

    /// <summary>Runs a program in the repository, fails unless it succeeds, and returns its output.</summary>
    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = RepositoryRoot,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // A build node that lingers would keep the output open.
            Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
        };

        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)} failed:\n{string.Concat(output)}");
        return output[0].ReplaceLineEndings("\n");
    }
}
