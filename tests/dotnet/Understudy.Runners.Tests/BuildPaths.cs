using System.Reflection;

namespace Understudy.Runners.Tests;

/// <summary>The paths that the build has written into this assembly.</summary>
internal static class BuildPaths
{
    public static string Repository => Named("RepositoryRoot");

    public static string Program(string fixture) => Named($"Understudy.{fixture}");

    private static string Named(string key) => typeof(BuildPaths).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == key).Value!;
}
