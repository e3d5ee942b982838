namespace Understudy.Cli.Running;

internal static class CommaList
{
    /// <summary>The items of "a, b,c".</summary>
    public static string[] Split(string? text) =>
        (text ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
