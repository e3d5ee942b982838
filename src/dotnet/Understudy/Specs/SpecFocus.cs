namespace Understudy;

/// <summary>Focus narrows a class to a few tests while one works on them, and must never reach CI unnoticed.</summary>
internal static class SpecFocus
{
    // Most services set CI. Azure Pipelines, Jenkins, TeamCity, CodeBuild and Bamboo do not promise to.
    private static readonly string[] CiVariables =
        ["CI", "GITHUB_ACTIONS", "TF_BUILD", "JENKINS_URL", "TEAMCITY_VERSION", "CODEBUILD_BUILD_ID", "bamboo_buildKey"];

    public static bool IsCi(Func<string, string?> environment) =>
        CiVariables.Any(name => environment(name)?.Trim().ToUpperInvariant() is not (null or "" or "0" or "FALSE"));

    /// <param name="tests">The tests of a class.</param>
    /// <param name="focused">Its groups and tests that have focus.</param>
    /// <param name="isCi">Whether to run everything, and add a failure for each focus.</param>
    public static IEnumerable<SpecTest> Apply(List<SpecTest> tests, List<SpecTest> focused, bool isCi)
    {
        if (isCi || focused.Count == 0)
        {
            return tests.Concat(focused.Select(Refused));
        }

        // A focus inside a focused group narrows it further.
        var innermost = focused.FindAll(outer =>
            !focused.Exists(inner => !ReferenceEquals(inner, outer) && inner.Route.Passes(outer.Route.Steps)));
        var reason = $"The focus is on {string.Join(", ", innermost.Select(focus => focus.Site).Distinct())}";

        return tests.Select(test =>
            test is { Fault: null, SkipReason: null } && !innermost.Exists(focus => test.Route.Passes(focus.Route.Steps))
                ? test with { SkipReason = reason }
                : test);
    }

    private static SpecTest Refused(SpecTest focus) => focus with
    {
        Path = $"{focus.Path} has focus",
        SkipReason = null,
        Fault = focus.Site.Failure($"\"{focus.Path}\" has focus, which is not allowed on CI. Remove `focus: true`."),
    };
}
