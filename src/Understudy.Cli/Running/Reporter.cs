using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>
/// Prints diagnostics as <c>file:line:col: message</c>, with paths as seen from the working directory.
/// </summary>
internal sealed class Reporter(Terminal terminal, string workingDirectory)
{
    public string Display(string path) =>
        Paths.Below(workingDirectory, path) is { } below ? below == "" ? "." : below : path;

    public void Report(Diagnostic diagnostic)
    {
        var place = diagnostic.Location switch
        {
            null => "understudy",
            { Line: 0 } file => Display(file.Path),
            var exact => $"{Display(exact.Path)}:{exact.Line}:{exact.Column}",
        };

        terminal.Say($"{place}: {(diagnostic.Severity == Severity.Warning ? "warning: " : "")}{diagnostic.Message}");
    }
}
