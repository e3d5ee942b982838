using System.Diagnostics;
using System.Runtime.InteropServices;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.Watch.Notifiers;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary><c>understudy generate --watch</c>: waits for notices, lets them settle, and has a round run.</summary>
internal sealed class WatchRun(Invocation call, Terminal terminal, Configure configure, INotifier notifier)
    : IDisposable
{
    // An editor saves in several steps, and a formatter or a refactoring saves several files.
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(15);

    // A file that never stops changing must not hold up the others.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly RoundRunner _rounds = new(call, terminal, configure);
    private readonly GitLock _git = new(call.WorkingDirectory);
    private INotifier _notifier = notifier;

    public TimeSpan PollingInterval { get; init; } = TimeSpan.FromMilliseconds(500);

    /// <summary>Watches until SIGINT or SIGTERM. A second signal does not wait for the round.</summary>
    public static int UntilSignal(Invocation call, Terminal terminal, Configure configure)
    {
        if (!string.IsNullOrEmpty(call.Variable("GOFILE")))
        {
            throw new UsageException("--watch would keep go generate from ending; run it from a shell");
        }

        RunOthers(call, terminal, configure);

        // Never disposed: it has no timer, and a handler may still be on its way.
        var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var run = new WatchRun(call, terminal, configure, SystemNotifier(call));

        run.Run(stop.Token);
        return ExitCode.Success;

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    public void Run(CancellationToken stop)
    {
        try
        {
            _rounds.Start();
            var noticed = Follow();
            terminal.Say("understudy: watching for changes; Ctrl-C stops");

            while (true)
            {
                Gather(noticed, stop);
                _rounds.React(noticed);
                noticed = Follow();
            }
        }
        catch (OperationCanceledException)
        {
            // This is how a watch ends, and it happens only between rounds.
        }
    }

    public void Dispose() => _notifier.Dispose();

    /// <summary>Other generators do not tell what they read, so they run once.</summary>
    private static void RunOthers(Invocation call, Terminal terminal, Configure configure)
    {
        try
        {
            if (configure() is (var collector, { RunsOthers: true } settings))
            {
                new GenerateRun(call, terminal, collector, settings, isCheck: false).Run();
            }
        }
        catch (InputException)
        {
            // The first round meets the same fault, and reports it.
        }
    }

    private static INotifier SystemNotifier(Invocation call) => OperatingSystem.IsLinux()
        ? new Inotify()
        : new PortableNotifier(
            Paths.Ancestors(call.WorkingDirectory).FirstOrDefault(folder => File.Exists(Path.Join(folder, "go.mod")))
            ?? call.WorkingDirectory);

    /// <summary>Returns the folders that were read before they were followed.</summary>
    private HashSet<string> Follow()
    {
        try
        {
            return [.. _notifier.Follow(_rounds.Disk.Folders)];
        }
        catch (WatchLimitException limit)
        {
            terminal.Say($"understudy: warning: {limit.Message}, so changes are found by polling; {limit.Remedy}");

            // The watches that it did get are of more use to the user's editor.
            _notifier.Dispose();
            _notifier = new Poller(PollingInterval);
            return Follow();
        }
    }

    /// <summary>Waits until there are notices that matter, and then until they cease.</summary>
    private void Gather(HashSet<string> noticed, CancellationToken stop)
    {
        while (noticed.Count == 0)
        {
            Take(Timeout.InfiniteTimeSpan);
        }

        var first = Stopwatch.GetTimestamp();
        var last = first;
        bool isBusy;

        do
        {
            var isLocked = _git.IsHeld;
            isBusy = Take(Quiet) || isLocked;

            first = isLocked ? Stopwatch.GetTimestamp() : first;
            last = isBusy ? Stopwatch.GetTimestamp() : last;
        }
        while (_git.IsHeld
               || ((isBusy || Stopwatch.GetElapsedTime(last) < Quiet) && Stopwatch.GetElapsedTime(first) < Patience));

        bool Take(TimeSpan timeout)
        {
            var paths = _notifier.Wait(timeout, stop);
            stop.ThrowIfCancellationRequested();

            paths.RemoveAll(path => !_rounds.Disk.Concerns(path));
            noticed.UnionWith(paths);
            return paths.Count > 0;
        }
    }
}
