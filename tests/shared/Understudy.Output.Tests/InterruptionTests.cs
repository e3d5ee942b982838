namespace Understudy.Output.Tests;

public sealed class InterruptionTests : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("understudy-").FullName;

    public void Dispose() => Directory.Delete(_root, recursive: true);

    [Fact]
    public void An_interrupted_write_leaves_nothing_behind()
    {
        var change = new FileChange(new GeneratedFile(Path.Join(_root, "a/b.go"), [1]), Previous: null);

        var error = Assert.Throws<OutputException>(() => FileTransaction.Write([change], new CancellationToken(true)));

        Assert.Contains("interrupted", error.Message);
        Assert.Empty(Directory.GetFileSystemEntries(_root));
    }

    [Fact]
    public void A_write_sweeps_what_killed_runs_left_and_spares_what_live_ones_are_using()
    {
        string[] gone = [$".understudy-{int.MaxValue}-0a.tmp", ".understudy-0123456789abcdef.tmp"];
        string[] spared = [$".understudy-{Environment.ProcessId}-0a.tmp", ".understudy-fedcba9876543210.tmp", "x.tmp"];
        Array.ForEach([.. gone, .. spared], name => File.WriteAllText(Path.Join(_root, name), ""));
        Array.ForEach([gone[1], spared[2]], name =>
            File.SetLastWriteTimeUtc(Path.Join(_root, name), DateTime.UtcNow.AddHours(-1)));

        OutputPlan.For([new GeneratedFile(Path.Join(_root, "a.go"), [1])]).Apply();

        Assert.Equal(spared.Append("a.go").Order(), Directory.GetFiles(_root).Select(Path.GetFileName).Order());
    }
}
