namespace Understudy.Cli.Tests.Support;

internal static class Inheritance
{
    /// <summary>Runs a command line, and makes the file that it wrote pass for another tool's.</summary>
    public static void Inherit(this GoProject project, string line, string path, string tool)
    {
        project.Run(line).Succeeded();
        project.Write(path, project.Read(path).Replace("by understudy;", $"by {tool};") + "\n// Not our text.\n");
    }

    /// <summary>The paths of the files that were added or changed.</summary>
    public static string[] ChangedSince(this GoProject project, SortedDictionary<string, string> before) =>
        [.. project.Snapshot().Except(before).Select(file => file.Key)];
}
