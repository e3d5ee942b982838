namespace Understudy.Tool.Running;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Bad input, or stale output under --check.</summary>
    public const int Failure = 1;

    public const int Usage = 2;
}
