namespace Understudy.Go.Packages;

/// <summary>An installed Go release: where the standard library's source is.</summary>
internal sealed class Toolchain(string root)
{
    public string SourceDirectory { get; } = Path.Join(root, "src");

    /// <summary>Such as "go1.22.3"; empty for a development build.</summary>
    public string Version => field ??= ReadVersion();

    /// <summary>The toolchain that GOROOT or PATH points to, or null when Go is not installed.</summary>
    public static Toolchain? FindInstalled(GoEnvironment environment, GoCommand go)
    {
        if (environment.Get("GOROOT") is { } configured)
        {
            return At(Path.GetFullPath(configured));
        }

        if (go.Executable is not { } executable)
        {
            return null;
        }

        // Version managers put a shim on PATH, and then only go itself knows its root.
        var directory = Path.GetDirectoryName(new LinkResolver().Real(executable))!;
        return At(Path.GetDirectoryName(directory)) ?? At(go.Ask(directory, "env", "GOROOT"));
    }

    /// <summary>The release that the go command downloaded for a module that asks for a newer one.</summary>
    public static Toolchain? FindDownloaded(GoEnvironment environment, string version)
    {
        var release = version.Count('.') == 1 && !version.Contains("rc") ? $"{version}.0" : version;
        var folder = $"toolchain@v0.0.1-{release}.{GoEnvironment.HostOS}-{GoEnvironment.HostArchitecture}";

        return environment.ModuleCache is { } cache ? At(Path.Join(cache, "golang.org", folder)) : null;
    }

    private static Toolchain? At(string? root) =>
        !string.IsNullOrEmpty(root) && Directory.Exists(Path.Join(root, "src"))
            ? new Toolchain(Path.TrimEndingDirectorySeparator(root))
            : null;

    private string ReadVersion()
    {
        var path = Path.Join(root, "VERSION");

        return File.Exists(path) ? File.ReadLines(path).FirstOrDefault() ?? "" : "";
    }
}
