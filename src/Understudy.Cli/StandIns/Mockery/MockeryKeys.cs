namespace Understudy.Cli.StandIns.Mockery;

/// <summary>The keys of mockery's two config formats.</summary>
internal static class MockeryKeys
{
    private static readonly string[] Shared =
    [
        "_anchors", "all", "config", "dir", "filename", "include-auto-generated", "inpackage", "log-level", "packages",
        "recursive", "replace-type", "structname",
    ];

    public static readonly string[] OnlyV2 =
    [
        "boilerplate-file", "case", "cpuprofile", "disable-config-search", "disable-deprecation-warnings",
        "disable-func-mocks", "disable-version-string", "disabled-deprecation-warnings", "dry-run", "exclude",
        "exclude-regex", "exported", "fail-on-missing", "include-regex", "inpackage-suffix", "issue-845-fix",
        "keeptree", "mock-build-tags", "mockname", "name", "note", "outpkg", "output", "packageprefix", "print",
        "profile", "quiet", "resolve-type-alias", "srcpkg", "tags", "testonly", "unroll-variadic", "version",
        "with-expecter",
    ];

    public static readonly string[] OnlyV3 =
    [
        "build-tags", "exclude-interface-regex", "exclude-subpkg-regex", "force-file-write", "formatter",
        "formatter-options", "generate", "include-interface-regex", "pkgname", "require-template-schema-exists",
        "template", "template-data", "template-schema",
    ];

    private static readonly string[] AllV2 = [.. Shared, .. OnlyV2];
    private static readonly string[] AllV3 = [.. Shared, .. OnlyV3];

    /// <summary>The environment variable that sets each key.</summary>
    public static Dictionary<string, string> Variables { get; } =
        AllV2.Union(AllV3).ToDictionary(key => key, key => $"MOCKERY_{key.ToUpperInvariant().Replace('-', '_')}");

    public static string[] Of(bool isV3) => isV3 ? AllV3 : AllV2;
}
