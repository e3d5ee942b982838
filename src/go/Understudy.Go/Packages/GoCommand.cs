using System.ComponentModel;
using System.Diagnostics;

namespace Understudy.Go.Packages;

/// <summary>The go executable: the last resort when reading files does not answer a question.</summary>
internal sealed class GoCommand(GoEnvironment environment)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Lazy<string?> _executable = new(() => FindProgram(environment, "go"));

    public string? Executable => _executable.Value;

    public static string FileName(string program) => OperatingSystem.IsWindows() ? $"{program}.exe" : program;

    public static string? FindProgram(GoEnvironment environment, string name) =>
        (environment.Variable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Where(Path.IsPathFullyQualified)
        .Select(directory => Path.Join(directory, FileName(name)))
        .FirstOrDefault(File.Exists);

    /// <summary>Runs go offline and returns what it printed, or null when it is absent or failed.</summary>
    public string? Ask(string directory, params string[] arguments) =>
        Run(Executable, directory, arguments, maySwitch: true);

    /// <summary>The root of a go program itself, not that of a release to which it would switch.</summary>
    public string? AskRoot(string? program, string directory) =>
        Run(program, directory, ["env", "GOROOT"], maySwitch: false);

    private string? Run(string? program, string directory, string[] arguments, bool maySwitch)
    {
        if (program is null)
        {
            return null;
        }

        var start = new ProcessStartInfo(program, arguments)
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

        if (!maySwitch)
        {
            start.Environment["GOTOOLCHAIN"] = "local";
        }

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
}
