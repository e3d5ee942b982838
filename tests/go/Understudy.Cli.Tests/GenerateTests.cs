using System.Text;
using Understudy.Cli.Running;

namespace Understudy.Cli.Tests;

public class GenerateTests
{
    private const string Store =
        "package store\ntype Store interface{ Get() int }\ntype Db struct{}\nfunc (*Db) Ping() {}\n";

    [Theory]
    [InlineData("mockgen -source=$GOFILE -destination=out/m.go")]
    [InlineData("go run go.uber.org/mock/mockgen@v0.5.0 -source ${GOFILE} -destination out/m.go")]
    [InlineData("go run -mod=mod -tags tools github.com/matryer/moq -out out/m.go . Store")]
    [InlineData("go run ../vendor/github.com/matryer/moq -out out/m.go . Store")]
    [InlineData("go run github.com/vektra/mockery/v2@latest --name Store --output out --filename m.go")]
    [InlineData("go tool -modfile=tools.mod moq -out out/m.go . Store")]
    [InlineData("$UNSET/bin/moq-v0.3.4.exe\t-out \"\\x6fut/m.go\"  . Store\r")]
    [InlineData("-command gen go run github.com/matryer/moq -out out/m.go\n//go:generate gen . Store")]
    [InlineData("understudy mock -o out/m.go --package mock$GOPACKAGE$GOLINE")]
    [InlineData("understudy moq -out out/m.go . Store")]
    public void Takes_over_a_directive_however_it_names_its_tool(string directive)
    {
        using var project = new GoProject($"-- store/s.go --\n{Store}//go:generate {directive}");

        Assert.StartsWith("understudy: 1 file written, 0 unchanged (", project.Run("generate").Error);
        Assert.Contains(") Get() int {", project.Read("store/out/m.go"));
    }

    [Fact]
    public void Runs_no_other_command_and_counts_those_that_it_leaves()
    {
        using var project = new GoProject($"""
            -- store/s.go --
            {Store}
            //go:generate touch touched
            //go:generate sh -c "ls | sort"
            //go:generate go run ./cmd/mockgen
            //go:generate understudy generate
            // go:generate moq -out m.go . Store
                //go:generate moq -out m.go . Store
            -- store/s_windows.go --
            package store
            //go:generate moq -out m.go . Store
            -- store/gen.go --
            //go:build generate

            package store
            //go:generate stringer
            """);
        project.Variables["GOOS"] = "linux";
        var before = project.Snapshot();

        Assert.Contains("0 files written, 0 unchanged; 4 lines left for go generate", project.Run("generate").Error);
        Assert.Equal(before, project.Snapshot());
    }

    [Fact]
    public void A_job_sees_another_jobs_output_in_the_same_run_even_under_check()
    {
        using var project = new GoProject($"""
            -- store/s.go --
            {Store}
            //go:generate moq -out ../mocks/db.go -pkg mocks ../contract Pinger
            //go:generate ifacemaker -f s.go -s Db -i Pinger -p contract -o ../contract/db.go
            """);

        project.Run("generate").Succeeded();
        project.RequireCompiles("mocks", "mocks", "", "(&PingerMock{}).Ping()");

        project.Write("store/s.go", $"{project.Read("store/s.go")}func (*Db) Close() {{}}\n");
        var before = project.Snapshot();
        var check = project.Run("generate --check");

        Assert.Contains("2 files stale, 0 up to date", check.Failed());
        Assert.Contains("+func (m *PingerMock) Close() {", check.Output);
        Assert.Equal(before, project.Snapshot());
    }

    [Fact]
    public void A_second_run_touches_nothing()
    {
        using var project = new GoProject($"-- store/s.go --\n{Store}");
        project.Write("understudy.yaml", """
            version: 1
            extract:
              - source: net/http
                types: [Client]
                name: "{type}API"
                output: internal/contract/{package}.gen.go
            mock:
              - source: ./...
                style: gomock
                output: "{dir}/mocks/mocks.gen.go"
            """);

        Assert.Contains("3 files written", project.Run("generate").Error);
        var written = File.GetLastWriteTimeUtc(project.At("internal/contract/mocks/mocks.gen.go"));

        Assert.Contains("0 files written, 3 unchanged", project.Run("generate").Error);
        Assert.Equal(written, File.GetLastWriteTimeUtc(project.At("internal/contract/mocks/mocks.gen.go")));
        project.Run("generate --check").Succeeded();
        project.RequireValidGo();
    }

    [Fact]
    public void Reports_all_faults_together_and_writes_nothing()
    {
        using var project = new GoProject($"""
            -- store/s.go --
            {Store}//go:generate moq -out good.go . Store
            //go:generate moq -out a.go . Stor
            //go:generate mockgen -archive x.a pkg
            //go:generate moq -out "a.go . Store
            -- understudy.yaml --
            version: 1
            mock:
              - {"{"} source: ./store, output: x/x.go {"}"}
              - {"{"} source: ./store, output: x/x.go, style: struct {"}"}
              - {"{"} source: ./gone, output: y.go {"}"}
            """);
        var before = project.Snapshot();

        var lines = project.Run("generate").Failed().Split('\n');

        Assert.Equal(
            [
                "store/s.go:6:1", "store/s.go:7:1", "store/s.go:8:1", "understudy.yaml:4:5", "understudy.yaml:5:5",
                "understudy", "",
            ],
            lines.Select(line => line.Split(": ")[0]));
        Assert.StartsWith("understudy: 5 errors, no file changed", lines[^2]);
        Assert.Equal(before, project.Snapshot());
    }

    [Theory]
    [InlineData("generate ./a/...", ".")]
    [InlineData("generate", "a")]
    public void Patterns_narrow_a_config_that_lies_above_them(string line, string directory)
    {
        using var project = new GoProject($$"""
            -- a/s.go --
            {{Store}}
            -- b/s.go --
            {{Store}}//go:generate moq -out m.go . Store
            -- understudy.yaml --
            version: 1
            mock: [{ source: ./..., output: "{dir}/mocks/m.go" }]
            """);

        Assert.Contains("1 file written", project.Run(line, directory).Error);
        Assert.True(project.Has("a/mocks/m.go"));
    }

    [Fact]
    public void Finds_the_configs_of_mockery_and_moldable_and_runs_each_once_from_its_folder()
    {
        using var project = new GoProject($"""
            -- store/s.go --
            {Store}//go:generate mockery --name Store
            -- .mockery.yaml --
            with-expecter: true
            packages:
              example.com/m/store:
                config:
                  all: true
            """);
        project.Run("moldable init").Succeeded();
        project.Write("moldable.yaml", project.Read("moldable.yaml").Replace("your/package", "m/store"));

        Assert.Contains("2 files written", project.Run("generate").Error);
        Assert.True(
            project.Has("mocks/example.com/m/store/mock_Store.go") && project.Has("generated/store.generated.go"));
    }

    [Fact]
    public void A_long_run_shows_progress_on_a_terminal_and_clears_it()
    {
        using var project = new GoProject($"-- s.go --\n{Store}");
        var screen = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, () => Stream.Null, () => screen, isInteractive: () => true);
        var call = new Invocation([".", "Store"], project.Root, _ => null);

        new JobRunner(call, terminal) { Patience = TimeSpan.Zero }.Run(Cli.StandIns.StandIn.Named("moq")!.CreateJob(call));

        Assert.Equal($"\rgenerating: 1 of 1 files\r{new string(' ', 24)}\r", Encoding.UTF8.GetString(screen.ToArray()));
    }
}
