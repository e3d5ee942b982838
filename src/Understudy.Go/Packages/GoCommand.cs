using System.ComponentModel;
using System.Diagnostics;

namespace Understudy.Go.Packages;

/// <summary>The go executable: the last resort when reading files does not answer a question.</summary>
internal sealed class GoCommand(GoEnvironment environment)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Lazy<string?> _executable = new(() => FindExecutable(environment));

    public string? Executable => _executable.Value;

    /// <summary>Runs go offline and returns what it printed, or null when it is absent or failed.</summary>
    public string? Ask(string directory, params string[] arguments)
    {
        if (Executable is null)
        {
            return null;
        }

        var start = new ProcessStartInfo(Executable, arguments)
        {
            WorkingDirectory = Paths.Ancestors(directory).FirstOrDefault(Directory.Exists),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A question must neither download anything nor edit go.mod.
        start.Environment["GOPROXY"] = "off";
        start.Environment["GONOPROXY"] = "none";
        start.Environment["GOFLAGS"] = (environment.Get("GOFLAGS") ?? "").Replace("-mod=mod", "-mod=readonly");

        try
        {
            using var process = Process.Start(start)!;
            var output = process.StandardOutput.ReadToEndAsync();
            process.BeginErrorReadLine();

            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                return null;
            }

            return process.ExitCode == 0 ? output.Result.Trim() : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static string? FindExecutable(GoEnvironment environment) =>
        (environment.Variable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Where(Path.IsPathFullyQualified)
        .Select(directory => Path.Join(directory, OperatingSystem.IsWindows() ? "go.exe" : "go"))
        .FirstOrDefault(File.Exists);
}
