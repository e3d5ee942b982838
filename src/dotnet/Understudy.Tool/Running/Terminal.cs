using System.Text;

namespace Understudy.Tool.Running;

/// <summary>The three standard streams and the working directory.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error, Func<string> workingDirectory)
{
    private readonly Lock _gate = new();
    private bool _showsProgress;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    public byte[] ReadInput()
    {
        using var content = new MemoryStream();
        input.CopyTo(content);

        return content.ToArray();
    }

    public string FullPath(string path) => Path.GetFullPath(path, workingDirectory());

    /// <summary>The path as seen from the working directory, if it is below it.</summary>
    public string Display(string path) =>
        Path.IsPathRooted(path) && Path.GetRelativePath(workingDirectory(), path) is not ['.', '.', ..] and var below
            ? below
            : path;

    public void Print(string text)
    {
        try
        {
            output.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(null, $"cannot write to standard output: {fault.Message}");
        }
    }

    public void Warn(Place? place, string message) => Report(place, $"warning: {message}");

    public void Report(Place? place, string message)
    {
        var prefix = place switch
        {
            null => "understudy",
            { Line: 0 } => Display(place.Path),
            _ => $"{Display(place.Path)}:{place.Line}:{place.Column}",
        };

        Show($"{prefix}: {message}\n");
    }

    /// <summary>Shows what is being done, on a line that the next message replaces.</summary>
    public void Progress(string step)
    {
        lock (_gate)
        {
            if (IsInteractive)
            {
                // A line that wraps could not be erased.
                Show(step.Length < 80 ? step : $"...{step[^76..]}");
                _showsProgress = step.Length > 0;
            }
        }
    }

    public void Show(string text)
    {
        try
        {
            error.Write(Encoding.UTF8.GetBytes(_showsProgress ? $"\r{new string(' ', 79)}\r{text}" : text));
            _showsProgress = false;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to complain; the exit code still tells.
        }
    }
}
