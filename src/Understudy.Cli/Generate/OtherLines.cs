using System.ComponentModel;
using System.Diagnostics;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Generate;

/// <summary>Has <c>go generate</c> run chosen lines, and no others.</summary>
internal sealed class OtherLines(Invocation call, Terminal terminal)
{
    private const string Definitions = @"^//go:generate[ \t]+-command[ \t]";

    private readonly GoCommand _go = new(new GoEnvironment(call.Variable));

    /// <summary>
    /// Runs lines of one file. Returns the fault, if there is one; go has then said which line failed.
    /// </summary>
    public Diagnostic? Run(List<Directive> lines)
    {
        var first = lines[0].Location;
        if (_go.Executable is not { } go)
        {
            return new Diagnostic(Severity.Error, first, "--others needs the go command; put it on the PATH");
        }

        var chosen = lines.Select(line => $"^{Quote(line.FullText)}$").Prepend(Definitions);
        string[] arguments = ["generate", "-run", string.Join('|', chosen), $"./{Path.GetFileName(first.Path)}"];
        var start = new ProcessStartInfo(go, arguments)
        {
            WorkingDirectory = Path.GetDirectoryName(first.Path),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        try
        {
            using var process = Process.Start(start)!;
            Task.WaitAll(
                process.StandardOutput.BaseStream.CopyToAsync(terminal.Output),
                process.StandardError.BaseStream.CopyToAsync(terminal.Error));
            process.WaitForExit();

            return process.ExitCode == 0
                ? null
                : new Diagnostic(Severity.Error, first, "go generate failed here or below; see its message above");
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            return new Diagnostic(Severity.Error, first, $"cannot run {go}: {error.GetBaseException().Message}");
        }
    }

    private static string Quote(string text) =>
        string.Concat(text.Select(letter => @"\.+*?()|[]{}^$".Contains(letter) ? $@"\{letter}" : $"{letter}"));
}
