using System.Text;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Cli.Verbs;
using Understudy.Cli.Watch;
using Understudy.Cli.Watch.Notifiers;

namespace Understudy.Cli.Tests.Watch;

/// <summary>A module under watch. A test either hands the rounds their notices, or starts the whole loop.</summary>
internal sealed class Watched : IDisposable
{
    private readonly MemoryStream _said = new();
    private readonly Stream _stream;
    private readonly Terminal _terminal;
    private readonly Invocation _call;
    private readonly CancellationTokenSource _stop = new();
    private WatchRun? _run;
    private Task _loop = Task.CompletedTask;

    public Watched(string archive)
    {
        Project = new GoProject(archive);
        _stream = Stream.Synchronized(_said);
        _terminal = new Terminal(() => Stream.Null, () => _stream, () => _stream, () => false);
        _call = new Invocation([], Project.Root, Project.Variables.GetValueOrDefault);
        Rounds = new RoundRunner(_call, _terminal, Configure);
    }

    public GoProject Project { get; }

    public RoundRunner Rounds { get; }

    public string Said
    {
        get
        {
            lock (_said)
            {
                return Encoding.UTF8.GetString(_said.ToArray());
            }
        }
    }

    public static void Await(Func<bool> condition, Func<string> explain)
    {
        for (var tries = 0; !condition(); tries++)
        {
            Assert.True(tries < 12_000, explain());
            Thread.Sleep(10);
        }
    }

    /// <summary>Gives notice of paths as the loop would, and returns what was said.</summary>
    public string Notice(params string[] paths)
    {
        var before = Said.Length;
        Rounds.React(paths.Select(Project.At).Where(Rounds.Disk.Concerns).ToList());
        return Said[before..];
    }

    public string Save(string path, string text)
    {
        Project.Write(path, text);
        return Notice(path);
    }

    public void StartLoop(INotifier notifier)
    {
        _run = new WatchRun(_call, _terminal, Configure, notifier)
        {
            PollingInterval = TimeSpan.FromMilliseconds(20),
        };

        _loop = Task.Factory.StartNew(() => _run.Run(_stop.Token), TaskCreationOptions.LongRunning);
        Await(() => Said.Contains("watching for changes") || _loop.IsCompleted, () => Said);
    }

    public void AwaitText(string path, string text) =>
        Await(() => Project.Has(path) && Project.Read(path).Contains(text), () => $"{Said}\n{_loop.Exception}");

    public void Dispose()
    {
        _stop.Cancel();
        Assert.True(_loop.Wait(TimeSpan.FromMinutes(2)));
        _run?.Dispose();
        _stop.Dispose();
        _stream.Dispose();
        _said.Dispose();
        Project.Dispose();
    }

    private (WorkCollector, GenerateSettings) Configure()
    {
        var config = UnderstudyConfig.Governing(Project.Root);
        var defaults = config is null ? null : UnderstudyConfig.ReadDefaults(config);
        var settings = new GenerateSettings(new Settings(Project.Root), defaults);

        return (new WorkCollector(_call, ["./..."], null, settings), settings);
    }
}
