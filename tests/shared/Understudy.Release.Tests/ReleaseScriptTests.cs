namespace Understudy.Release.Tests;

/// <summary>Records what scripts/release publishes. This platform's files stand for those of the others.</summary>
public sealed class ReleaseScriptTests : IDisposable
{
    private readonly TempTree _tree = new();
    private readonly string _version = Distribution.Version;

    public ReleaseScriptTests()
    {
        _tree.Write("fakes/gh", "#!/bin/sh\nmkdir -p $SITE && shift 5 && cp \"$@\" $SITE\n");
        _tree.Write("fakes/dotnet", "#!/bin/sh\nbasename \"$3\" >>$SITE/../../pushed\n");

        Bash($$"""
            chmod +x fakes/*
            mkdir dist && cp '{{Distribution.Folder}}'/*.nupkg dist
            for each in linux_{amd64,arm64}.tar.gz darwin_{amd64,arm64}.tar.gz windows_{amd64,arm64}.zip; do
                cp '{{Distribution.Folder}}'/*_linux_amd64.tar.gz dist/understudy_{{_version}}_$each
            done
            touch -d yesterday dist/understudy_* dist/Understudy.Cli.{linux,osx,win}-{x64,arm64}.{{_version}}.nupkg
            """).Succeeded();
    }

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void The_published_script_installs_from_the_release_that_it_came_with()
    {
        using var server = new FileServer(_tree.At("site"));

        Release($"v{_version}", server.Address).Succeeded();
        var said = Bash($"""
            mkdir site/download && cp -r site/latest/download site/download/v{_version}
            curl -fsS {server.Address}/latest/download/install.sh | sh -s -- --to newest
            curl -fsS {server.Address}/latest/download/install.sh | sh -s -- --to chosen --version {_version}
            """).Succeeded();

        var pushed = File.ReadAllLines(_tree.At("site/pushed"));
        Assert.Contains($"understudy {_version} as {_tree.At("newest/understudy")}", said);
        Assert.Contains($"understudy {_version} as {_tree.At("chosen/understudy")}", said);
        Assert.Equal(6, File.ReadAllLines(_tree.At("site/latest/download/checksums.txt")).Length);
        Assert.Equal(Directory.GetFiles(_tree.At("dist"), "*.nupkg").Length, pushed.Length);
        Assert.Equal($"Understudy.Cli.{_version}.nupkg", pushed[^1]);
    }

    [Theory]
    [InlineData("v0.0.1", "true", "Directory.Build.props says")]
    [InlineData(null, "rm dist/*_darwin_arm64.tar.gz", "run 'scripts/pack native' on darwin-arm64")]
    [InlineData(null, "touch -d tomorrow dist/*.win-x64.*", "run 'scripts/pack packages'")]
    public void Nothing_is_published_unless_all_is_right(string? tag, string spoil, string message)
    {
        Bash(spoil).Succeeded();

        Assert.Contains(message, Release(tag ?? $"v{_version}", "http://127.0.0.1").Failed());
        Assert.False(Directory.Exists(_tree.At("site")));
    }

    private Result Release(string tag, string address) => Bash(
        $"SITE=$PWD/site/latest/download NUGET_SOURCE=feed PATH=$PWD/fakes:$PATH "
        + $"'{TempTree.Repository}/scripts/release' {tag} {address} dist");

    private Result Bash(string script) => Shell.Run(_tree.Top, null, "bash", "-ec", script);
}
