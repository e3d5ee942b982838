using System.Collections.Concurrent;

namespace Understudy.Go.Packages;

/// <summary>The release that the go command would run, and the nearest to it that is on this machine.</summary>
/// <param name="Found">That release, or else the installed one; null without Go.</param>
/// <param name="Wanted">Its name, where it is not the installed one.</param>
internal sealed record ToolchainChoice(Toolchain? Found, string? Wanted = null);

/// <summary>Finds the installed Go, and switches from it as GOTOOLCHAIN and go.mod make the go command do.</summary>
internal sealed class ToolchainFinder(GoEnvironment environment, GoCommand go)
{
    private const string Setting = "GOTOOLCHAIN";

    private readonly ConcurrentDictionary<string, Lazy<Toolchain?>> _answers = new();

    private readonly Lazy<Toolchain?> _evident = new(() =>
        environment.Get("GOROOT") is { } configured ? Toolchain.At(Path.GetFullPath(configured))
        : go.Executable is { } executable ? Toolchain.Around(executable)
        : null);

    /// <summary>
    /// What GOROOT or PATH points to. A version manager's shim knows its root only when asked, and chooses it by the
    /// folder that it is asked in.
    /// </summary>
    public Toolchain? InstalledFor(string directory) =>
        _evident.Value is not null || environment.Get("GOROOT") is not null
            ? _evident.Value
            : _answers.GetOrAdd(directory, key => new(() => Toolchain.At(go.AskRoot(go.Executable, key)))).Value;

    /// <summary>Chooses for a folder, whose go.work or else go.mod is <paramref name="top"/>.</summary>
    public ToolchainChoice Choose(string directory, ModFile? top)
    {
        var installed = InstalledFor(directory);
        var setting = environment.Get(Setting) ?? DefaultSetting(installed) ?? "auto";
        var (name, mode) = setting.Split('+', 2) switch
        {
            [var first, var second] => (first, second),
            _ => setting is "auto" or "path" ? ("local", setting) : (setting, null),
        };

        var wanted = name.StartsWith("go1", StringComparison.Ordinal) ? name : null;
        if (mode is not null && top is not null && !(top.Toolchain == "default" && wanted is not null))
        {
            foreach (var asked in (string?[])[top.Toolchain, $"go{top.GoVersion}"])
            {
                var least = wanted ?? installed?.Version ?? "go1.0";
                wanted = GoVersion.Minor(asked) >= 21 && GoVersion.IsLaterRelease(asked!, least) ? asked : wanted;
            }
        }

        // "go 1.22" names a language, whose first release is go1.22.0.
        wanted = wanted == $"go1.{GoVersion.Minor(wanted)}" && GoVersion.Minor(wanted) >= 21 ? $"{wanted}.0" : wanted;

        return wanted is null || wanted == installed?.Version.Split(' ')[0]
            ? new ToolchainChoice(installed)
            : new ToolchainChoice(
                (mode == "path" ? null : FindDownloaded(wanted)) ?? FindOnPath(wanted, directory) ?? installed, wanted);
    }

    private static string? DefaultSetting(Toolchain? installed) => installed is null
        ? null
        : GoEnvironment.ReadSettings(Path.Join(installed.Root, "go.env")).GetValueOrDefault(Setting);

    private Toolchain? FindDownloaded(string release)
    {
        var folder = $"toolchain@v0.0.1-{release}.{GoEnvironment.HostOS}-{GoEnvironment.HostArchitecture}";

        return environment.ModuleCache is { } cache ? Toolchain.At(Path.Join(cache, "golang.org", folder)) : null;
    }

    // The name may come from a go.mod, so it must not be able to name any other program.
    private Toolchain? FindOnPath(string release, string directory) =>
        release.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '_')
        && GoCommand.FindProgram(environment, release) is { } program
            ? Toolchain.Around(program) ?? Toolchain.At(go.AskRoot(program, directory))
            : null;
}
