namespace Understudy.Go.Packages;

/// <summary>A Go release on this machine: where the standard library's source is.</summary>
internal sealed class Toolchain(string root)
{
    private static readonly string[] OwnFiles = ["src/runtime/extern.go", "src/io/io.go"];

    public string Root { get; } = root;

    public string SourceDirectory { get; } = Path.Join(root, "src");

    /// <summary>Such as "go1.22.3"; empty for a development build.</summary>
    public string Version => field ??= ReadVersion();

    public static Toolchain? At(string? root) =>
        !string.IsNullOrEmpty(root) && Directory.Exists(Path.Join(root, "src"))
            ? new Toolchain(Path.TrimEndingDirectorySeparator(root))
            : null;

    /// <summary>The release whose bin folder holds an executable. Null when that is a launcher or a shim.</summary>
    public static Toolchain? Around(string executable)
    {
        var root = Path.GetDirectoryName(Path.GetDirectoryName(new LinkResolver().Real(executable)));

        return root is not null && Array.Exists(OwnFiles, file => File.Exists(Paths.Join(root, file)))
            ? new Toolchain(root)
            : null;
    }

    private string ReadVersion()
    {
        var path = Path.Join(Root, "VERSION");

        return File.Exists(path) ? File.ReadLines(path).FirstOrDefault() ?? "" : "";
    }
}
