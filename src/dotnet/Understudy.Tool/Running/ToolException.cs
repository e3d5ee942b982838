namespace Understudy.Tool.Running;

/// <summary>Ends the run with a message that gives the cause and the remedy.</summary>
internal sealed class ToolException(Place? place, string message, int exitCode = ExitCode.Failure) : Exception(message)
{
    public Place? Place => place;

    public int Code => exitCode;

    public static ToolException Usage(string message) => new(null, message, ExitCode.Usage);
}
