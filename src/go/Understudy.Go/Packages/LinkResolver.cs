using System.Collections.Concurrent;

namespace Understudy.Go.Packages;

/// <summary>Sees through symbolic links, and asks the disk about each path once.</summary>
internal sealed class LinkResolver
{
    private const int MaxLinks = 40;

    private readonly ConcurrentDictionary<string, string> _real = new();

    /// <summary>The path without symbolic links. It need not exist.</summary>
    public string Real(string path) => Real(path, MaxLinks);

    public bool AreSame(string left, string right) => Below(left, right) == "";

    /// <summary>Like <see cref="Paths.Below"/>, as the paths are written or else as they really are.</summary>
    public string? Below(string root, string path) => Paths.Below(root, path) ?? Paths.Below(Real(root), Real(path));

    private static string? Target(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string Real(string path, int linksLeft)
    {
        if (_real.TryGetValue(path, out var real) || Path.GetDirectoryName(path) is not { } parent)
        {
            return real ?? path;
        }

        parent = Real(parent, linksLeft);
        real = Path.Join(parent, Path.GetFileName(path));

        return _real[path] = linksLeft > 0 && Target(real) is { } target
            ? Real(Paths.Absolute(target, parent), linksLeft - 1)
            : real;
    }
}
