using Understudy.Go.Syntax;

namespace Understudy.Go.Packages;

/// <summary>Decides which files are part of a build, from their names and build constraints.</summary>
internal sealed class BuildContext
{
    private static readonly string[] UnixSystems =
    [
        "aix", "android", "darwin", "dragonfly", "freebsd", "hurd", "illumos", "ios", "linux", "netbsd", "openbsd",
        "solaris",
    ];

    private static readonly HashSet<string> Systems =
        [.. UnixSystems, "js", "nacl", "plan9", "wasip1", "windows", "zos"];

    private static readonly HashSet<string> Architectures =
    [
        "386", "amd64", "amd64p32", "arm", "armbe", "arm64", "arm64be", "loong64", "mips", "mipsle", "mips64",
        "mips64le", "mips64p32", "mips64p32le", "ppc", "ppc64", "ppc64le", "riscv", "riscv64", "s390", "s390x",
        "sparc", "sparc64", "wasm",
    ];

    private readonly HashSet<string> _tags;
    private readonly Lazy<int> _release;
    private readonly Lazy<HashSet<string>> _toolTags;

    public BuildContext(GoEnvironment environment, PackageLocator locator, string? tags)
    {
        Architecture = environment.Architecture;
        IsCgoEnabled = environment.IsCgoEnabled;

        _tags = [environment.OS, Architecture, "gc", .. ImpliedTags(environment)];
        _tags.UnionWith(SplitList(tags ?? environment.Flag("tags")));

        _release = new(() => locator.Release);
        _toolTags = new(() => ToolTags.For(environment, _release.Value));
    }

    public string Architecture { get; }

    public bool IsCgoEnabled { get; }

    public static bool IsTest(string path) => path.EndsWith("_test.go", StringComparison.Ordinal);

    public bool Accepts(BuildConstraint? constraint) => constraint?.Holds(HasTag) ?? true;

    /// <summary>Applies the rule for names such as <c>poll_linux_arm64.go</c>.</summary>
    public bool AcceptsName(string fileName)
    {
        var stem = fileName.AsSpan(0, fileName.IndexOf('.'));
        var last = TakeLastPart(ref stem);
        last = last is "test" ? TakeLastPart(ref stem) : last;

        if (Has(Architectures, last) && TakeLastPart(ref stem) is var system && Has(Systems, system))
        {
            return Has(_tags, system) && Has(_tags, last);
        }

        return Has(_tags, last) || !(Has(Systems, last) || Has(Architectures, last));

        static bool Has(HashSet<string> names, ReadOnlySpan<char> name) =>
            names.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name);
    }

    /// <summary>Takes what follows the last underscore. What precedes the first one never counts.</summary>
    private static ReadOnlySpan<char> TakeLastPart(ref ReadOnlySpan<char> stem)
    {
        var underscore = stem.LastIndexOf('_');
        var part = underscore < 0 ? [] : stem[(underscore + 1)..];
        stem = stem[..Math.Max(underscore, 0)];

        return part;
    }

    private static string[] SplitList(string? list) =>
        (list ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static List<string> ImpliedTags(GoEnvironment environment)
    {
        List<string> tags = environment.OS switch
        {
            "android" => ["linux"],
            "illumos" => ["solaris"],
            "ios" => ["darwin"],
            _ => [],
        };

        tags.AddRange(UnixSystems.Contains(environment.OS) ? ["unix"] : []);
        tags.AddRange(environment.IsCgoEnabled ? ["cgo"] : []);

        return tags;
    }

    private bool HasTag(string tag) => _tags.Contains(tag) || tag switch
    {
        ['g', 'o', '1', '.', .. var minor] => minor.All(char.IsAsciiDigit) && GoVersion.Minor(tag) <= _release.Value,
        "boringcrypto" => HasTag("goexperiment.boringcrypto"),
        _ => tag.Contains('.') && _toolTags.Value.Contains(tag),
    };
}
