namespace Understudy.Cli.Tests;

/// <summary>--gradual, --keep-going, --run, --skip, --others and -v, and their defaults in the config.</summary>
public sealed class GenerateFlagTests : IDisposable
{
    private const string Source = "package p\ntype Store interface{ Get() int }\n";
    private const string Moq = "//go:generate moq -out m.go . Store\n";

    private readonly GoProject _project = new($"-- p/p.go --\n{Source}");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("generate --gradual", null, true)]
    [InlineData("generate", "understudy.yaml", true)]
    [InlineData("generate", "p/understudy.yaml", true)]
    [InlineData("generate", "q/understudy.yaml", false)]
    [InlineData("generate --gradual=false", "understudy.yaml", false)]
    [InlineData("generate", null, false)]
    public void Gradual_keeps_an_inherited_file_whose_api_is_right(string line, string? config, bool isKept)
    {
        _project.Write("p/gen.go", $"package p\n{Moq}");
        _project.Write(config ?? "unused.txt", "version: 1\ngenerate:\n  gradual: true\n");
        _project.Inherit("moq -out p/m.go p Store", "p/m.go", "moq");

        Assert.Equal(isKept ? 0 : 1, _project.Run($"{line} --check").Code);
        _project.Run(line).Succeeded();
        Assert.Equal(isKept, _project.Read("p/m.go").Contains("Not our text"));
    }

    [Theory]
    [InlineData("generate")]
    [InlineData("generate --others")]
    public void Another_tools_line_after_a_byte_order_mark_is_not_counted(string line)
    {
        _project.Write("p/a.go", "\uFEFF//go:generate absent\npackage p\n");
        _project.Write("p/b.go", $"\uFEFF{Moq}package p\n");

        var result = _project.Run(line);

        Assert.Equal(0, result.Code);
        Assert.DoesNotContain("line", result.Error);
        Assert.True(_project.Has("p/m.go"));
    }

    [Fact]
    public void Gradual_passes_a_mockery_config_that_forbids_overwriting()
    {
        _project.Write(".mockery.yml", "force-file-write: false\nall: true\npackages:\n  example.com/m/p:\n");
        _project.Inherit("mockery", "p/mocks_test.go", "mockery");

        Assert.Contains("force-file-write is false", _project.Run("generate").Failed());
        Assert.Contains("1 of them inherited", _project.Run("generate --gradual").Error);
    }

    [Fact]
    public void Gradual_still_rewrites_our_own_files()
    {
        _project.Write("p/gen.go", $"package p\n{Moq}");
        _project.Inherit("moq -out p/m.go p Store", "p/m.go", "understudy");

        Assert.Contains("1 file written", _project.Run("generate --gradual").Error);
    }

    [Fact]
    public void Overwriting_an_inherited_file_warns_of_a_lost_name_or_another_runtime()
    {
        _project.Inherit("mock ./p --style gomock --runtime golang -o m/m.go", "m/m.go", "MockGen");
        _project.Write("p/p.go", Source.Replace("Get", "Find"));

        Assert.Equal(
            "m/m.go: warning: the new file imports go.uber.org/mock/gomock in place of github.com/golang/mock/gomock, "
            + "and drops MockStore.Get, MockStoreMockRecorder.Get; check the tests that use the old one\n",
            _project.Run("mock ./p --style gomock --runtime uber -o m/m.go").Error);
    }

    [Fact]
    public void Keep_going_writes_only_whole_files_and_a_failed_run_names_it()
    {
        _project.Write("p/hand.go", "package p\n");
        _project.Write("p/gen.go", $"""
            package p
            {Moq}//go:generate moq -out part.go . Store:Part Gone
            //go:generate understudy mock -t Store:Hand -o hand.go
            """);
        var before = _project.Snapshot();

        Assert.Contains("2 errors, no file changed (--keep-going writes the rest)", _project.Run("generate").Failed());
        Assert.Contains("2 errors, 1 file stale", _project.Run("generate --keep-going --check").Failed());
        Assert.Contains("2 errors, 1 file written", _project.Run("generate --keep-going").Failed());
        Assert.Equal(["p/m.go"], _project.ChangedSince(before));
    }

    [Fact]
    public void Keep_going_never_costs_a_shared_file_a_mock()
    {
        _project.Write(".mockery.yml", "template: testify\npackages:\n  example.com/m/p:\n    config: { all: true }\n");
        _project.Write("p/q.go", "package p\ntype Wide interface{ Do() }\n");
        _project.Run("generate").Succeeded();

        _project.Write("p/q.go", "package p\nimport \"example.org/absent\"\ntype Wide interface{ absent.Doer }\n");
        _project.Run("generate --keep-going").Failed();

        Assert.Contains("MockWide", _project.Read("p/mocks_test.go"));
    }

    [Theory]
    [InlineData("--keep-going", 1)]
    [InlineData("--skip custom", 0)]
    public void A_refused_template_does_not_stop_the_rest(string flag, int code)
    {
        _project.Write(
            "p/custom.yml",
            "template: https://example.org/t\npackages:\n  example.com/m/p:\n    config: { all: true }\n");
        _project.Write("p/gen.go", $"package p\n//go:generate mockery --config custom.yml\n{Moq}");

        Assert.Equal(code, _project.Run($"generate {flag}").Code);
        Assert.True(_project.Has("p/m.go"));
    }

    [Theory]
    [InlineData("--run a.go", "", "p/a.go")]
    [InlineData("--run ^//go:generate.moq --skip A$", "", "p/b.go")]
    [InlineData("", "skip: b\\.go", "p/a.go")]
    [InlineData("--skip a.go", "skip: b\\.go", "p/b.go")]
    public void Run_and_skip_choose_lines_by_their_text(string flags, string defaults, string written)
    {
        _project.Write("understudy.yaml", $"version: 1\ngenerate:\n  {defaults}\n");
        _project.Write(
            "p/gen.go", "package p\n//go:generate moq -out a.go . Store:A\n//go:generate moq -out b.go . Store:B\n");
        var before = _project.Snapshot();

        _project.Run($"generate {flags}").Succeeded();

        Assert.Equal([written], _project.ChangedSince(before));
    }

    [Theory]
    [InlineData("--run (", "", 2, "--run ( is not a valid regular expression")]
    [InlineData("", "skip: (", 1, "understudy.yaml:3:9: skip ( is not a valid")]
    [InlineData("--keep-going", "gradul: true", 1, "understudy.yaml:3:3: unknown key gradul; did you mean gradual?")]
    [InlineData("", "modules: [./gone]", 1, "modules lists gone, which has no go.mod")]
    public void A_bad_option_stops_the_run(string flags, string defaults, int code, string message)
    {
        _project.Write("understudy.yaml", $"version: 1\ngenerate:\n  {defaults}\n");
        _project.Write("p/gen.go", $"package p\n{Moq}");

        Assert.Contains(message, _project.Run($"generate {flags}").Failed(code));
        Assert.False(_project.Has("p/m.go"));
    }

    [Fact]
    public void Others_runs_only_the_other_lines_and_each_in_its_turn()
    {
        _project.Write("p/late.txt", "package p\ntype Late interface{ Do() }\n");
        _project.Write("p/gen.go", """
            package p
            //go:generate -command copy cp
            //go:generate copy late.txt late.go
            //go:generate ./not/there/moq -out m.go . Late
            //go:generate sh -c "cat m.go > seen.txt; echo '(ran)+'"

            """);

        Assert.Contains("2 lines left for go generate", _project.Run("generate --others --check").Error);
        var result = _project.Run("generate --others");

        Assert.Equal("(ran)+\n", result.Succeeded());
        Assert.Contains("1 file written, 0 unchanged; 2 lines run by go generate (", result.Error);
        Assert.Contains("LateMock", _project.Read("p/seen.txt"));
    }

    [Fact]
    public void A_failed_other_line_stops_the_run_or_with_keep_going_its_package()
    {
        _project.Write("a/a.go", $"{Source}//go:generate false\n{Moq}");
        _project.Write("p/gen.go", $"package p\n{Moq}");
        var before = _project.Snapshot();

        Assert.Contains("a/a.go:3:1: go generate failed", _project.Run("generate --others").Failed());
        Assert.Empty(_project.ChangedSince(before));

        _project.Run("generate --others --keep-going").Failed();
        Assert.Equal(["p/m.go"], _project.ChangedSince(before));
    }

    [Fact]
    public void A_failed_line_of_ours_stops_the_other_lines_of_its_package_alone()
    {
        _project.Write("a/a.go", $"package a\n{Moq}//go:generate echo a\n");
        _project.Write("p/gen.go", $"package p\n{Moq}//go:generate echo p\n");

        var result = _project.Run("generate --others --keep-going");

        Assert.Contains("a/a.go:2:1: unknown type Store", result.Failed());
        Assert.Equal("p\n", result.Output);
    }

    [Fact]
    public void Equal_lines_around_one_of_ours_run_once_each_and_in_their_turn()
    {
        const string Report = "//go:generate sh -c \"echo $GOLINE ${DOLLAR}GOPACKAGE ${DOLLAR}GOFILE: *.go\"\n";
        _project.Write("p/gen.go", $"package p\n{Report}{Moq}{Report}");

        Assert.Equal(
            "2 p gen.go: gen.go p.go\n4 p gen.go: gen.go m.go p.go\n", _project.Run("generate --others").Succeeded());

        _project.Write("p/gen.go", $"package p\n//go:generate false\n{Moq}//go:generate false\n");
        Assert.Contains("p/gen.go:2:1: false failed", _project.Run("generate --others").Failed());
    }

    [Theory]
    [InlineData("{dir}/m/m.go")]
    [InlineData("{dir}/m/{type}.go")]
    public void A_listed_source_that_has_lost_its_type_is_warned_of(string output)
    {
        _project.Write("q/q.go", "package q\ntype Store interface{ Put() }\n");
        _project.Write(
            "understudy.yaml",
            $"version: 1\nmock:\n  - {{ source: [./p, ./q], types: [Store], output: '{output}' }}\n");
        Assert.DoesNotContain("warning", _project.Run("generate").Error);

        _project.Write("q/q.go", "package q\ntype Depot interface{ Put() }\n");
        Assert.Contains(
            "understudy.yaml:3:5: warning: example.com/m/q has none of these types",
            _project.Run("generate --check").Error);
    }

    [Fact]
    public void The_summary_counts_all_that_was_passed_over_and_verbose_lists_it()
    {
        _project.Write("p/gen.go", $"package p\n{Moq}//go:generate stringer -type X\n");
        _project.Write("sub/go.mod", "module sub\n");
        _project.Write("testdata/x/go.mod", "module x\n");
        _project.Run("mock ./p -o m/m.go").Succeeded();

        Assert.StartsWith(
            """
            p/m.go: written
            p/gen.go:3:1: left for go generate: stringer -type X
            m/m.go: no job writes it
            sub: a nested module, not entered
            understudy: 1 file written, 0 unchanged; 1 line left for go generate (--others runs just those);
            """
            + " 1 generated mock that no job writes (`understudy adopt` adds the jobs); 1 nested module not entered (",
            _project.Run("generate -v").Error);
        _project.Run("generate --check").Succeeded();
    }

    [Fact]
    public void A_check_with_mocks_and_no_job_fails()
    {
        _project.Run("generate --check").Succeeded();
        _project.Run("mock ./p -o m/m.go").Succeeded();

        _project.Run("generate").Succeeded();
        Assert.Contains("nothing was checked; 1 generated mock that no job", _project.Run("generate --check").Failed());
    }

    [Theory]
    [InlineData("mock ./p -o m/{snake_type}.go", "m/store.go m/user_db.go")]
    [InlineData("mock ./p -t UserDB,UserDB:Other -o {dir}/m/{type}.go", "p/m/UserDB.go")]
    [InlineData("extract ./p -o c/{type}.go", "c/Disk.go")]
    public void An_output_with_the_types_name_gives_each_a_file(string line, string files)
    {
        _project.Write("p/q.go", "package p\ntype UserDB interface{ Do() }\ntype Disk int\nfunc (Disk) Spin() {}\n");
        var before = _project.Snapshot();

        Assert.Equal("", _project.Run(line).Error);
        Assert.Equal(files.Split(' '), _project.ChangedSince(before));
        Assert.Contains("unknown type Gone", _project.Run($"{line} -t Gone").Failed());
    }
}
