using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Understudy.Release.Tests;

/// <summary>Runs install.sh on a machine that has a shell's usual tools, and no .NET.</summary>
public sealed class InstallScriptTests : IDisposable
{
    private const string Tools = "sh uname getconf ldd mktemp rm cat tr sed awk sort tail head cut grep tar gzip sha256sum "
        + "mkdir chmod mv ln readlink dirname cmp";

    private const string Installed = "home/.local/bin/understudy";

    private static readonly string Script = Path.Join(TempTree.Repository, "install.sh");

    private readonly TempTree _tree = new();
    private readonly string _archive =
        Path.GetFileName(Directory.GetFiles(Distribution.Folder, "*_linux_amd64.tar.gz").Single());

    public InstallScriptTests()
    {
        Provide(Tools);
        foreach (var name in new[] { _archive, "checksums.txt" })
        {
            _tree.Write($"feed/{name}", File.ReadAllBytes(Path.Join(Distribution.Folder, name)));
        }
    }

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void It_installs_from_the_checkout_s_dist_and_the_result_mocks_a_package()
    {
        _tree.Copy(Path.Join(TempTree.Repository, "samples/go"), "shop");

        var said = Install("").Succeeded();

        Assert.Contains($"{_tree.At("home/.local/bin")} is not on your PATH", said);
        Assert.Contains("type StoreMock struct", Sh($"cd shop && ../{Installed} mock").Succeeded());
        Assert.Equal(["understudy"], Directory.GetFiles(_tree.At("home/.local/bin")).Select(Path.GetFileName));
    }

    [Fact]
    public void The_archive_holds_the_executable_the_licence_and_the_completions() => Assert.Equal(
        "LICENSE completions/ completions/understudy.bash completions/understudy.fish completions/understudy.ps1 "
            + "completions/understudy.zsh understudy ",
        Sh($"tar -tzf feed/{_archive} | sort | tr '\\n' ' '").Succeeded());

    [Theory]
    [InlineData("curl")]
    [InlineData("wget")]
    public void It_installs_from_a_server(string client)
    {
        Provide(client);
        using var server = new FileServer(_tree.At("feed"));

        Install($"--from {server.Address}/ --to='my tools'").Succeeded();

        Assert.Equal(File.ReadAllBytes(Distribution.Executable), File.ReadAllBytes(_tree.At("my tools/understudy")));
        Assert.Contains("cannot get checksums.txt", Install($"--from {server.Address}/absent --to other").Failed());
        Assert.False(Directory.Exists(_tree.At("other")));
    }

    [Fact]
    public void An_archive_in_place_of_its_folder_is_refused()
    {
        Assert.Contains("--from takes the folder", Install($"--from feed/{_archive} --to bin").Failed());
        Assert.False(Directory.Exists(_tree.At("bin")));
    }

    [Fact]
    public void It_links_every_tool_that_the_executable_stands_in_for_and_can_be_run_again()
    {
        var tools = Regex.Matches(Sh($"{Distribution.Executable} --help").Succeeded(), @"(\w+) +Stand in for")
            .Select(match => match.Groups[1].Value).ToList();
        _tree.Copy(Path.Join(TempTree.Repository, "samples/go"), "shop");

        Install($"--from feed --to bin --link {string.Join(',', tools)}").Succeeded();
        var said = Install("--from feed --to bin --link mockgen").Succeeded();

        Assert.DoesNotContain("PATH", said);
        Assert.InRange(tools.Count, 10, int.MaxValue);
        Assert.All(tools, tool => Assert.Equal("understudy", new FileInfo(_tree.At($"bin/{tool}")).LinkTarget));
        Assert.Contains("type MockStore struct", Sh("cd shop && mockgen -source shop.go").Succeeded());
    }

    [Fact]
    public void It_says_when_another_program_of_the_name_comes_first()
    {
        Pretend("mockgen", "echo old");

        Assert.Contains(
            $"{_tree.At("fakes/mockgen")} comes earlier", Install("--from feed --to bin --link mockgen").Succeeded());
    }

    [Theory]
    [InlineData("", "1.10.0")]
    [InlineData("--version v1.9.0", "1.9.0")]
    public void It_takes_the_newest_version_unless_told(string options, string version)
    {
        Offer(("1.10.0", "echo 1.10.0"), ("1.9.0", "echo 1.9.0"));

        Assert.Contains($"Installed understudy {version} ", Install($"--from feed {options}").Succeeded());
    }

    [Theory]
    [InlineData("--version 0.1.0", "no archive of version 0.1.0 for linux on amd64")]
    [InlineData("--link mockgen,gofmt", "does not stand in for 'gofmt'")]
    [InlineData("--link moq", "moq is another program")]
    [InlineData("--to", "--to needs a value")]
    [InlineData("--to --link moq", "--to needs a value")]
    [InlineData("--force", "unknown option --force")]
    [InlineData("--to feed/checksums.txt/bin", "cannot write to")]
    public void A_wrong_option_installs_nothing(string options, string message) => RequireRefusal(message, options);

    [Theory]
    [InlineData("uname", "[ $1 = -s ] && echo FreeBSD || echo amd64", "no executable for FreeBSD")]
    [InlineData("uname", "[ $1 = -s ] && echo Linux || echo riscv64", "no executable for riscv64")]
    [InlineData("uname", "[ $1 = -s ] && echo Darwin || echo arm64", "no archive for darwin on arm64")]
    [InlineData("getconf", "echo glibc 2.31", "needs glibc 2.34 or later, and this system has 2.31")]
    [InlineData("getconf", "echo glibc 2.4", "this system has 2.4")]
    [InlineData("getconf", "echo 'musl libc (x86_64)'", "this system has musl")]
    public void A_system_that_it_does_not_fit_gets_nothing(string tool, string answer, string message)
    {
        Pretend(tool, answer);

        RequireRefusal(message);
    }

    [Fact]
    public void A_damaged_archive_installs_nothing()
    {
        _tree.Write($"feed/{_archive}", File.ReadAllBytes(_tree.At($"feed/{_archive}"))[..^100]);
        RequireRefusal("its checksum is not the one");

        WriteChecksums(_archive);
        RequireRefusal("cannot be unpacked");
    }

    [Fact]
    public void An_executable_that_does_not_run_replaces_nothing()
    {
        Offer(("2.0.0", "echo no such library >&2; exit 127"));

        RequireRefusal("It said: no such library");
    }

    [Fact]
    public void The_oldest_glibc_that_it_allows_is_enough_for_the_executable()
    {
        var needed = Regex.Matches(File.ReadAllText(Distribution.Executable), @"GLIBC_2\.(\d+)")
            .Max(match => int.Parse(match.Groups[1].Value, provider: null));

        Assert.Contains($"oldest_glibc=2.{needed}\n", File.ReadAllText(Script));
    }

    private void RequireRefusal(string message, string options = "")
    {
        _tree.Write(Installed, "the old one");
        _tree.Write("home/.local/bin/moq", "the user's own");
        var before = _tree.Snapshot();

        var result = Install($"--from feed {options}");

        Assert.NotEqual(0, result.Code);
        Assert.Contains(message, result.Error);
        Assert.Equal(before, _tree.Snapshot());
    }

    /// <summary>Replaces the feed by archives whose executables are scripts.</summary>
    private void Offer(params (string Version, string Script)[] releases)
    {
        foreach (var (version, script) in releases)
        {
            Pretend("understudy", script);
            Sh($"tar -czf feed/understudy_{version}_linux_amd64.tar.gz -C fakes understudy; rm fakes/understudy")
                .Succeeded();
        }

        WriteChecksums([.. releases.Select(release => $"understudy_{release.Version}_linux_amd64.tar.gz")]);
    }

    private void WriteChecksums(params string[] archives) => _tree.Write("feed/checksums.txt", string.Concat(archives.Select(
        name => $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(_tree.At($"feed/{name}"))))}  {name}\r\n")));

    private void Pretend(string tool, string script)
    {
        _tree.Write($"fakes/{tool}", $"#!/bin/sh\n{script}\n");
        Sh($"chmod +x fakes/{tool}").Succeeded();
    }

    private void Provide(string tools) =>
        Shell.Run(_tree.Top, null, "bash", "-ec", $"mkdir -p system; ln -s $(type -P {tools}) system").Succeeded();

    private Result Install(string options) => Sh($"sh '{Script}' {options}");

    private Result Sh(string script) => Shell.Run(
        _tree.Top,
        null,
        "env", "-i", $"HOME={_tree.At("home")}", $"TMPDIR={_tree.Top}",
        $"PATH={_tree.At("fakes")}:{_tree.At("bin")}:{_tree.At("system")}", "/bin/sh", "-c", script);
}
