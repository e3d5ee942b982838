using Understudy.Go.Packages;

namespace Understudy.Cli.Watch;

/// <summary>
/// Tells whether git is rewriting the files. Half of one branch and half of another would give wrong mocks, and
/// writing them could get in git's way.
/// </summary>
internal sealed class GitLock(string workingDirectory)
{
    private const string Pointer = "gitdir:";

    // A lock that is older was left by a crash, or is held while a commit message is written.
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(20);

    private string? _path;

    public bool IsHeld =>
        (_path ??= Find(workingDirectory)) is { } path
        && (DateTime.UtcNow - File.GetLastWriteTimeUtc(path)).Duration() < Lifetime;

    private static string? Find(string directory)
    {
        try
        {
            var git = Paths.Ancestors(directory)
                .Select(folder => Path.Join(folder, ".git"))
                .FirstOrDefault(Path.Exists);

            // In a worktree or a submodule, .git is a file that names the folder.
            if (File.Exists(git) && File.ReadLines(git).FirstOrDefault()?.Split(Pointer, 2) is ["", var target])
            {
                git = Paths.Absolute(target.Trim(), Path.GetDirectoryName(git)!);
            }

            return git is null ? null : Path.Join(git, "index.lock");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
