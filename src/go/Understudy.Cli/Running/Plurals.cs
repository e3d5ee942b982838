namespace Understudy.Cli.Running;

internal static class Plurals
{
    /// <summary>"1 file", or "2 files".</summary>
    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
