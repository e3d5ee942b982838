using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Projects;

/// <summary>Where the library runs.</summary>
internal static class SupportedTargets
{
    private const int Oldest = 8;

    /// <summary>The first with C# 14.</summary>
    private const int OldestSdk = 10;

    /// <summary>Why a project cannot use the library and what to do about it, or null.</summary>
    public static string? ObstacleIn(ProjectFacts restored) =>
        restored.Frameworks.Count == 0 ? "it is no SDK-style project; convert it"
        : restored.Frameworks.FirstOrDefault(static framework => VersionOf(framework) < Oldest) is { } old
            ? $"it targets {old}; target only net{Oldest}.0 or later"
        : restored.Property("NETCoreSdkVersion") is var sdk && VersionOf(sdk) is > 0 and < OldestSdk
            ? $"it is built with SDK {sdk}; choose {OldestSdk} or later in global.json, whatever the project targets"
        : null;

    /// <summary>The major version of .NET, and 0 for .NET Framework and .NET Standard.</summary>
    public static int VersionOf(string framework) =>
        Version.TryParse(framework.Split('-')[0].Replace("net", ""), out var version) ? version.Major : 0;
}
