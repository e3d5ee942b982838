using System.Diagnostics;

namespace Understudy.Cli.Running;

/// <summary>Counts finished files on one line of a terminal, once a run has lasted long enough to wonder.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeSpan patience) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _gate = new();
    private TimeSpan _nextUpdate = patience;
    private int _width;

    public void Update(int done, int total)
    {
        lock (_gate)
        {
            var elapsed = Stopwatch.GetElapsedTime(_start);
            if (elapsed < _nextUpdate)
            {
                return;
            }

            _nextUpdate = elapsed + Interval;
            if (terminal.IsInteractive)
            {
                var text = $"generating: {done} of {total} files".PadRight(_width);
                _width = text.Length;
                terminal.Show($"\r{text}");
            }
        }
    }

    public void Dispose()
    {
        if (_width > 0)
        {
            terminal.Show($"\r{new string(' ', _width)}\r");
        }
    }
}
