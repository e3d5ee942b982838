using System.Diagnostics;
using Understudy.Cli.Watch;
using Understudy.Cli.Watch.Notifiers;

namespace Understudy.Cli.Tests.Watch;

public class LoopTests
{
    private const string Module = """
        -- understudy.yaml --
        version: 1
        mock:
          - source: ./...
            output: "{dir}/mocks/mocks.go"
        -- a/a.go --
        package a
        type A interface{ One() }
        """;

    private static string Source(string method) => $"package a\ntype A interface{{ {method}() }}\n";

    [Theory]
    [InlineData("system")]
    [InlineData("portable")]
    [InlineData("limit")]
    public void It_follows_renaming_editors_and_folders_that_come_move_and_go(string kind)
    {
        using var watched = new Watched(Module);
        var project = watched.Project;
        watched.StartLoop(kind switch
        {
            "limit" => new Exhausted(),
            "system" when OperatingSystem.IsLinux() => new Inotify(),
            _ => new PortableNotifier(project.Root),
        });

        project.Write("a/.a.go.tmp", Source("Two"));
        File.Move(project.At("a/.a.go.tmp"), project.At("a/a.go"), overwrite: true);
        watched.AwaitText("a/mocks/mocks.go", "Two()");

        project.Write("x/y/z/a.go", Source("Deep"));
        watched.AwaitText("x/y/z/mocks/mocks.go", "Deep()");

        // Another folder takes the name, and must be followed in place of the first.
        project.Write("_next/a.go", Source("Three"));
        Directory.Move(project.At("a"), project.At("_old"));
        Directory.Move(project.At("_next"), project.At("a"));
        watched.AwaitText("a/mocks/mocks.go", "Three()");
        project.Write("a/a.go", Source("Four"));
        watched.AwaitText("a/mocks/mocks.go", "Four()");

        Directory.Move(project.At("x"), project.At("w"));
        watched.AwaitText("w/y/z/mocks/mocks.go", "example.com/m/w/y/z");

        Assert.Equal(kind == "limit", watched.Said.Contains("no room, so changes are found by polling; make room"));
    }

    [Fact]
    public void No_round_runs_while_git_rewrites_the_files()
    {
        using var watched = new Watched(Module);
        var project = watched.Project;
        var waits = 0;

        watched.StartLoop(new Scripted(() =>
        {
            switch (++waits)
            {
                case 1:
                    project.Write(".git/index.lock", "");
                    project.Write("a/a.go", "package a\ntype A interface{ Missing }\n");
                    return [project.At("a/a.go")];
                case 10:
                    project.Write("a/b.go", "package a\ntype Missing interface{ Found() }\n");
                    File.Delete(project.At(".git/index.lock"));
                    return [project.At("a/b.go")];
                default:
                    return [];
            }
        }));

        watched.AwaitText("a/mocks/mocks.go", "Found()");
        Assert.DoesNotContain("error", watched.Said);
    }

    [Fact]
    public void The_lock_of_a_worktree_counts_until_it_is_stale()
    {
        using var project = new GoProject("-- tree/.git --\ngitdir: ../store\n-- store/index.lock --\n");
        var gitLock = new GitLock(project.At("tree"));

        File.SetLastWriteTimeUtc(project.At("store/index.lock"), DateTime.UtcNow);
        Assert.True(gitLock.IsHeld);
        File.SetLastWriteTimeUtc(project.At("store/index.lock"), DateTime.UtcNow.AddMinutes(-5));
        Assert.False(gitLock.IsHeld);
    }

    [Fact]
    public async Task A_signal_ends_it_with_success()
    {
        using var project = new GoProject(Module);
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(WatchRun).Assembly.Location, "generate", "--watch"])
            {
                WorkingDirectory = project.Root,
                RedirectStandardError = true,
            })!;

        try
        {
            Assert.Contains("1 file written", await process.StandardError.ReadLineAsync(limit.Token));
            Assert.Contains("watching", await process.StandardError.ReadLineAsync(limit.Token));

            Shell.Run(project.Root, null, "sh", "-c", $"kill -TERM {process.Id}").Succeeded();
            await process.WaitForExitAsync(limit.Token);
            Assert.Equal(0, process.ExitCode);
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void It_is_refused_where_something_waits_for_its_end()
    {
        using var project = new GoProject(Module);

        Assert.Contains("drop one", project.Run("generate --watch --check").Failed(2));
        project.Variables["GOFILE"] = "a.go";
        Assert.Contains("go generate", project.Run("generate --watch").Failed(2));
    }

    private sealed class Exhausted : INotifier
    {
        public List<string> Follow(IReadOnlySet<string> folders) =>
            throw new WatchLimitException("no room", "make room");

        public List<string> Wait(TimeSpan timeout, CancellationToken stop) => throw new InvalidOperationException();

        public void Dispose()
        {
        }
    }

    private sealed class Scripted(Func<List<string>> next) : INotifier
    {
        public List<string> Follow(IReadOnlySet<string> folders) => [];

        public List<string> Wait(TimeSpan timeout, CancellationToken stop) => stop.WaitHandle.WaitOne(20) ? [] : next();

        public void Dispose()
        {
        }
    }
}
