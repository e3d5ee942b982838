using System.Runtime.InteropServices;

namespace Understudy.Go.Packages;

/// <summary>The settings that <c>go env</c> would print: from variables, then Go's env file, then defaults.</summary>
internal sealed class GoEnvironment(Func<string, string?> variable)
{
    public static string HostOS =>
        OperatingSystem.IsWindows() ? "windows"
        : OperatingSystem.IsMacOS() ? "darwin"
        : OperatingSystem.IsFreeBSD() ? "freebsd"
        : "linux";

    public static string HostArchitecture => RuntimeInformation.OSArchitecture switch
    {
        System.Runtime.InteropServices.Architecture.X64 => "amd64",
        System.Runtime.InteropServices.Architecture.X86 => "386",
        System.Runtime.InteropServices.Architecture.LoongArch64 => "loong64",
        var other => other.ToString().ToLowerInvariant(),
    };

    public string OS => Get("GOOS") ?? HostOS;

    public string Architecture => Get("GOARCH") ?? HostArchitecture;

    public bool IsCgoEnabled => Get("CGO_ENABLED") is { } value
        ? value == "1"
        : OS == HostOS && Architecture == HostArchitecture;

    public IReadOnlyList<string> GoPath => field ??=
    [
        .. (Get("GOPATH") ?? Path.Join(Home, "go"))
            .Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(root => Paths.Absolute(root, root)),
    ];

    public string? ModuleCache => Get("GOMODCACHE") is { } cache
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(cache))
        : GoPath is [var first, ..] ? Path.Join(first, "pkg", "mod") : null;

    public string? Home => Variable(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME");

    private Dictionary<string, string> EnvFile =>
        field ??= ReadSettings(Variable("GOENV") ?? Path.Join(ConfigDirectory(), "go", "env"));

    /// <summary>A variable of the process. An empty one counts as unset.</summary>
    public string? Variable(string name) => variable(name) is { Length: > 0 } value ? value : null;

    /// <summary>A Go setting such as GOFLAGS.</summary>
    public string? Get(string name) => Variable(name) ?? EnvFile.GetValueOrDefault(name);

    /// <summary>The value that GOFLAGS gives a flag such as "tags".</summary>
    public string? Flag(string name)
    {
        var flags = (Get("GOFLAGS") ?? "").Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

        return flags
            .Select(flag => flag.Trim('"', '\'').TrimStart('-').Split('=', 2))
            .LastOrDefault(parts => parts.Length == 2 && parts[0] == name)?[1];
    }

    /// <summary>Reads a file of NAME=value lines. One that is absent sets nothing.</summary>
    public static Dictionary<string, string> ReadSettings(string path)
    {
        var settings = new Dictionary<string, string>();

        try
        {
            foreach (var line in path != "off" && File.Exists(path) ? File.ReadAllLines(path) : [])
            {
                if (line.Split('=', 2) is [var name, { Length: > 0 } value])
                {
                    settings[name] = value;
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The go command, too, goes on without an env file that it cannot read.
        }

        return settings;
    }

    private string? ConfigDirectory() =>
        OperatingSystem.IsWindows() ? Variable("AppData")
        : OperatingSystem.IsMacOS() ? Path.Join(Home, "Library", "Application Support")
        : Variable("XDG_CONFIG_HOME") ?? Path.Join(Home, ".config");
}
