namespace Understudy.Release.Tests;

/// <summary>What scripts/pack writes. It is built once, by the first test that needs it.</summary>
internal static class Distribution
{
    private static readonly Lazy<string> Built = new(() =>
    {
        Shell.Run(TempTree.Repository, null, "bash", "scripts/pack").Succeeded();
        return Path.Join(TempTree.Repository, "dist");
    });

    public static string Folder => Built.Value;

    public static string Executable => Path.Join(Folder, "understudy");

    public static string Version => Shell.Run(Folder, null, Executable, "--version").Succeeded().Trim();
}
