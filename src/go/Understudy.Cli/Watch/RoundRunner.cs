using System.Diagnostics;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>Runs the rounds of a watch and says a line for each. It never waits.</summary>
internal sealed class RoundRunner(Invocation call, Terminal terminal, Configure configure)
{
    private readonly DiagnosticReporter _reporter = new(terminal, call.WorkingDirectory);
    private WatchState _state = new(call, terminal, configure);
    private HashSet<Diagnostic> _warnings = [];

    public KnownDiskState Disk => _state.Disk;

    /// <summary>How many files the last round made anew, whether or not they came out the same.</summary>
    public int FilesMade { get; private set; }

    public void Start() => Run(changes: null);

    /// <summary>Runs a round if any of these paths has changed, and tells whether it did.</summary>
    public bool React(IEnumerable<string> paths)
    {
        var changes = Disk.Compare(paths);
        if (changes.IsEmpty)
        {
            return false;
        }

        if (!_state.TryAbsorb(changes))
        {
            _state = new WatchState(call, terminal, configure);
        }

        Run(changes);
        return true;
    }

    private void Run(DiskChanges? changes)
    {
        var (start, made) = (Stopwatch.GetTimestamp(), _state.FilesMade);
        var summary = Generate(isFirst: changes is null);
        var cause = changes is null ? "" : $"{Describe(changes)} changed: ";

        FilesMade = _state.FilesMade - made;
        terminal.Say($"understudy: {cause}{summary} ({Stopwatch.GetElapsedTime(start).TotalMilliseconds:0} ms)");
    }

    private string Generate(bool isFirst)
    {
        var said = _warnings;
        _warnings = [];

        try
        {
            return _state.Generate(IsNews, isFirst);
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            _reporter.Report(
                (error as InputException)?.ToDiagnostic() ?? new Diagnostic(Severity.Error, null, error.Message));
            return "1 error, no file changed";
        }

        // An error holds files back, so it is said for as long as it does.
        bool IsNews(Diagnostic message) =>
            message.Severity == Severity.Error || (_warnings.Add(message) && !said.Contains(message));
    }

    private string Describe(DiskChanges changes)
    {
        // A folder that came or went stands for all in it.
        var causes = changes.Causes.Where(path => !Paths.Ancestors(path).Skip(1).Any(changes.Causes.Contains)).ToList();

        return _reporter.Display(causes[0]) + (causes.Count > 1 ? $" and {causes.Count - 1} more" : "");
    }
}
