using System.Text.RegularExpressions;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Running;

/// <summary>
/// Prints diagnostics as <c>file:line:col: message</c>, with paths as seen from the working directory.
/// </summary>
internal sealed partial class DiagnosticReporter(Terminal terminal, string workingDirectory)
{
    /// <summary>List every place that a cause shows at, not only the first.</summary>
    public bool IsVerbose { get; init; }

    /// <summary>Whether a message is worth saying. A watch does not repeat its warnings.</summary>
    public Func<Diagnostic, bool> IsNews { private get; init; } = _ => true;

    // Each package of a module fails in words of its own, and one download mends them all.
    [GeneratedRegex(@"the module \S+ is not downloaded")]
    private static partial Regex AbsentModule { get; }

    public string Display(string path) =>
        Paths.Below(workingDirectory, path) is { } below ? below == "" ? "." : below : path;

    public string Display(Location? location) => location switch
    {
        null => "understudy",
        { Line: 0 } file => Display(file.Path),
        var exact => $"{Display(exact.Path)}:{exact.Line}:{exact.Column}",
    };

    public void Report(Diagnostic diagnostic) => terminal.Say(
        $"{Display(diagnostic.Location)}: {(diagnostic.Severity == Severity.Warning ? "warning: " : "")}"
        + diagnostic.Message);

    /// <summary>Prints each cause once, at its first place and with a count. Returns how many are errors.</summary>
    public int ReportAll(IEnumerable<Diagnostic> diagnostics)
    {
        var causes = diagnostics.Distinct()
            .Where(IsNews)
            .OrderBy(diagnostic => diagnostic.Severity)
            .ThenBy(diagnostic => diagnostic.Location?.Path, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location?.Line)
            .GroupBy(diagnostic => $"{diagnostic.Severity} {CauseOf(diagnostic.Message)}")
            .Select(cause => cause.DistinctBy(diagnostic => diagnostic.Location).ToList())
            .ToList();

        foreach (var cause in causes)
        {
            Report(
                cause is [var only] ? only : cause[0] with { Message = $"{cause[0].Message} ({cause.Count} places)" });

            foreach (var other in IsVerbose ? cause.Skip(1) : [])
            {
                terminal.Say($"  also {Display(other.Location)}");
            }
        }

        return causes.Count(cause => cause[0].Severity == Severity.Error);
    }

    private static string CauseOf(string message) =>
        AbsentModule.Match(message) is { Success: true } module ? module.Value : message;
}
