namespace Understudy.Go.Packages;

/// <summary>The build tags that a toolchain sets by itself: its experiments, and the processor's features.</summary>
internal static class ToolTags
{
    private static readonly string[] RegisterAbi = ["regabiwrappers", "regabiargs"];

    /// <summary>The tags of the release with the minor version <paramref name="release"/>.</summary>
    public static HashSet<string> For(GoEnvironment environment, int release) =>
    [
        .. Experiments(environment, release).Select(name => $"goexperiment.{name}"),
        .. Features(environment).Select(name => $"{environment.Architecture}.{name}"),
    ];

    private static HashSet<string> Experiments(GoEnvironment environment, int release)
    {
        var hasRegisterAbi = release >= environment.Architecture switch
        {
            "amd64" => 17,
            "arm64" or "ppc64" or "ppc64le" => 18,
            "loong64" or "riscv64" or "s390x" => 26,
            _ => (int?)null,
        };

        HashSet<string> names = [.. hasRegisterAbi ? RegisterAbi : []];
        names.UnionWith(release >= 26 && environment.OS is not ("aix" or "darwin" or "ios") ? ["dwarf5"] : []);
        names.UnionWith(release >= 26 ? ["greenteagc", "randomizedheapbase64"] : []);
        names.UnionWith(release >= 27 ? ["jsonv2", "sizespecializedmalloc"] : []);

        foreach (var word in (environment.Get("GOEXPERIMENT") ?? "").Split(',', StringSplitOptions.TrimEntries))
        {
            switch (word)
            {
                case "none":
                    names.Clear();
                    break;
                case ['n', 'o', .. var name]:
                    names.ExceptWith(name == "regabi" ? RegisterAbi : [name]);
                    break;
                case not "":
                    names.UnionWith(word == "regabi" ? RegisterAbi : [word]);
                    break;
            }
        }

        // Where the compiler has no other calling convention left, these cannot be turned off.
        names.UnionWith(hasRegisterAbi && environment.Architecture != "s390x" ? RegisterAbi : []);
        return names;
    }

    private static IEnumerable<string> Features(GoEnvironment environment)
    {
        return environment.Architecture switch
        {
            "386" => [Level("GO386", "sse2")],
            "amd64" => UpTo(Level("GOAMD64", "v1"), "v1", "v2", "v3", "v4"),
            "arm" => UpTo(Level("GOARM", "7"), "5", "6", "7"),
            "arm64" => Arm64(Level("GOARM64", "v8.0")),
            "mips" or "mipsle" => [Level("GOMIPS", "hardfloat")],
            "mips64" or "mips64le" => [Level("GOMIPS64", "hardfloat")],
            "ppc64" or "ppc64le" => UpTo(Level("GOPPC64", "power8"), "power8", "power9", "power10"),
            "riscv64" => UpTo(Level("GORISCV64", "rva20u64"), "rva20u64", "rva22u64", "rva23u64"),
            "wasm" => ["satconv", "signext"],
            _ => [],
        };

        // Options such as ",softfloat" may follow the level.
        string Level(string variable, string otherwise) => (environment.Get(variable) ?? otherwise).Split(',')[0];
    }

    private static string[] UpTo(string level, params string[] levels) =>
        levels[..(Math.Max(Array.IndexOf(levels, level), 0) + 1)];

    // Armv9.N has all that Armv8.(N+5) has.
    private static IEnumerable<string> Arm64(string level) => level switch
    {
        ['v', '9', '.', >= '0' and <= '9' and var minor] => Series(9, minor - '0').Concat(Series(8, minor - '0' + 5)),
        ['v', '8', '.', >= '0' and <= '9' and var minor] => Series(8, minor - '0'),
        _ => Series(8, 0),
    };

    private static IEnumerable<string> Series(int major, int lastMinor) =>
        Enumerable.Range(0, Math.Min(lastMinor, 9) + 1).Select(minor => $"v{major}.{minor}");
}
