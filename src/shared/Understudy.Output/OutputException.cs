namespace Understudy.Output;

/// <summary>A file cannot be written. The message gives the cause and the remedy.</summary>
public sealed class OutputException(string path, string message) : Exception(message)
{
    /// <summary>The file that was to be written.</summary>
    public string Path { get; } = path;
}
