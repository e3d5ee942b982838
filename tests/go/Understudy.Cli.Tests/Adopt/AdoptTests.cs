namespace Understudy.Cli.Tests.Adopt;

public sealed class AdoptTests : IDisposable
{
    private const string Store = "type Store interface{ Get(id int, tags ...string) error }\n";

    private readonly GoProject _project = new($"-- store/s.go --\npackage store\n{Store}");

    private string Entries => _project.Read("understudy.yaml").Split("gradual: true\n")[1].Trim();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Adopts_what_the_real_tools_wrote_and_then_follows_the_interface()
    {
        _project.Write("go.mod", "module example.com/m\ngo 1.19\nrequire github.com/golang/mock v1.6.0\n");
        _project.Write("hack/boilerplate.txt", "Copyright the shop.\n");
        Real("mockgen -source store/s.go -destination store/mock_store/s.go -copyright_file hack/boilerplate.txt");
        Real("mockery --quiet --dir store --name Store --output mocks --unroll-variadic=false");
        var before = _project.Snapshot();

        Assert.Equal("mocks/Store.go: same API\nstore/mock_store/s.go: same API\n", RequireCleanSwitch());
        Assert.Equal(
            """
            mock:
              - source: ./store
                types: [Store:Store]
                output: mocks/Store.go
                style: testify
                skip-ensure: true
                unroll-variadic: false
                no-expecter: true
              - source: ./store/s.go
                output: store/mock_store/s.go
                style: gomock
                skip-ensure: true
                header-file: hack/boilerplate.txt
            """,
            Entries);

        _project.Write("store/s.go", $"package store\n{Store.Replace(" }", "; Close() }")}");
        Assert.Contains("mocks/Store.go: stale (ours adds Store.Close)", _project.Run("generate --check").Failed());
        Assert.Contains("2 files written", _project.Run("generate").Error);
        Assert.Contains("Copyright the shop.", _project.Read("store/mock_store/s.go"));
        Assert.Contains("github.com/golang/mock/gomock", _project.Read("store/mock_store/s.go"));
        Assert.Equal(4, _project.ChangedSince(before).Length);
        _project.RequireValidGo();

        void Real(string line) => Shell.Run(_project.Root, _project.GoPathMode, line.Split(' ')).Succeeded();
    }

    [Theory]
    [InlineData(
        "moq -out store/m_test.go -stub -with-resets store Store:Fake",
        "moq",
        "[Store:Fake]|stub: true|with-resets: true")]
    [InlineData(
        "moq -out store/m_test.go -pkg store_test -skip-ensure store Store", "moq", "package: store_test|skip-ensure")]
    [InlineData(
        "mockgen -typed -build_constraint=a&&b -package store -destination store/m_test.go example.com/m/store Store",
        "MockGen",
        "typed: true|build-constraint: \"a && b\"")]
    [InlineData("mock io -t Closer -o store/m_test.go", "mockery", "source: io|mockery-fields: true")]
    [InlineData(
        "mock ./store --style testify --no-expecter --skip-ensure -o store/m_test.go", "mockery", "no-expecter: true")]
    [InlineData("mock ./store --style smock -o store/m_test.go", "smock", "style: smock")]
    [InlineData(
        "mock ./store --header SPDX-License-Identifier:MIT -o store/m_test.go", "moq", "-\n      // SPDX")]
    public void Reads_the_options_from_the_file(string line, string tool, string expected)
    {
        _project.Inherit(line, "store/m_test.go", tool);

        RequireCleanSwitch();
        Assert.All(expected.Split('|'), part => Assert.Contains(part, Entries));
    }

    [Fact]
    public void Finds_an_interface_in_an_imported_package_under_a_tag_or_of_another_platform()
    {
        _project.Variables["GOOS"] = "linux";
        _project.Add("""
            -- store/use.go --
            package store
            import "io"
            var _ io.Closer
            -- store/tagged.go --
            //go:build extra && !other

            package store
            type Tagged interface{ Tag() }
            -- store/port_linux.go --
            package store
            type Port interface{ Linux() }
            -- store/port_windows.go --
            package store
            type Port interface{ Windows() }
            """);

        var mocked = new[] { ("io", "Closer"), ("store/tagged.go", "Tagged"), ("store/port_windows.go", "Port") };
        foreach (var (source, type) in mocked)
        {
            _project.Inherit(
                $"mock {source} -t {type} --style testify --skip-ensure -o m/{type}_.go", $"m/{type}_.go", "mockery");
        }

        RequireCleanSwitch();
        Assert.All(["[io, ", "./store/tagged.go", "tags: [extra]", "./store/port_windows.go"], part =>
            Assert.Contains(part, Entries));
    }

    [Fact]
    public void Joins_the_entries_that_follow_a_pattern()
    {
        var mocked = new[] { ("a", "UserStore", "user_store"), ("a", "Mailer", "mailer"), ("b", "Clock", "clock") };
        foreach (var (package, type, file) in mocked)
        {
            _project.Write($"{package}/{file}.go", $"package {package}\ntype {type} interface{{ Do() }}\n");
            _project.Inherit(
                $"mock ./{package} -t {type} -o {package}/{package}mocks/{file}.go",
                $"{package}/{package}mocks/{file}.go",
                "moq");
        }

        RequireCleanSwitch();
        Assert.Equal(
            """
            mock:
              - source: [./a, ./b]
                types: [Mailer, UserStore, Clock]
                output: "{dir}/{package}mocks/{snake_type}.go"
                style: moq
            """,
            Entries);
    }

    [Fact]
    public void Tells_namesakes_apart_by_their_methods_and_never_guesses_between_twins()
    {
        foreach (var package in new[] { "a", "b", "c", "d" })
        {
            _project.Write(
                $"{package}/s.go", $"package {package}\ntype Item int\ntype Store interface{{ Get() Item }}\n");
            _project.Inherit(
                $"mock ./{package} --style testify --skip-ensure -o m/{package}/m.go", $"m/{package}/m.go", "mockery");
        }

        _project.Write("twin/s.go", "package twin\nimport \"example.com/m/d\"\ntype Store interface{ Get() d.Item }\n");
        _project.Write("alias/s.go", "package alias\nimport \"example.com/m/c\"\ntype Store = c.Store\n");
        var result = _project.Run("adopt");

        Assert.Contains("3 same API, 0 different, 1 not reproduced", result.Failed());
        Assert.Contains("m/d/m.go: not reproduced: both Store in ./d and Store in ./twin give its API", result.Output);
        Assert.Contains("source: [./a, ./b, ./c]", Entries);
    }

    [Fact]
    public void A_stale_or_orphaned_file_gets_its_reason_and_no_entry()
    {
        _project.Write("store/old.go", "package store\ntype Old interface{ Go() }\n");
        _project.Inherit("mock ./store -t Store --style testify --skip-ensure -o m/a.go", "m/a.go", "mockery");
        _project.Inherit("mock ./store -t Old --style testify --skip-ensure -o m/b.go", "m/b.go", "mockery");
        _project.Write("m/c.go", "// Code generated by mockery; DO NOT EDIT.\npackage m\nfunc Wrapped() {}\n");
        _project.Write("m/d.go", "// Code generated by moq; DO NOT EDIT.\npackage m\nfunc {\n");
        _project.Write("store/s.go", $"package store\n{Store.Replace("id int", "id int64")}");
        File.Delete(_project.At("store/old.go"));

        var result = _project.Run("adopt");

        Assert.Contains("0 same API, 1 different, 3 not reproduced", result.Failed());
        Assert.Contains("m/a.go: different API: ours, from Store in ./store, changes MockStore.Get", result.Output);
        Assert.Contains("m/a.go: warning: generate will not update it, since it got no entry", result.Error);
        Assert.Contains("m/b.go: not reproduced: found no type Old", result.Output);
        Assert.Contains("m/c.go: not reproduced: a custom template made it", result.Output);
        Assert.Contains("m/d.go: not reproduced: m/d.go:3:", result.Output);
        Assert.Equal("", Entries);
    }

    [Theory]
    [InlineData("")]
    [InlineData("type Plain interface{ Do() }\n")]
    public void The_reason_is_that_of_the_entry_that_names_every_mock(string exported)
    {
        _project.Write("go.mod", "module example.com/m\ngo 1.19\nrequire example.com/absent v1.0.0\n");
        _project.Write(
            "aws/a.go",
            $"package aws\nimport \"example.com/absent\"\ntype api interface{{ Get() absent.Item }}\n{exported}");
        _project.Inherit("mockgen -source aws/a.go -destination aws/m/m.go", "aws/m/m.go", "MockGen");

        Assert.Matches("^aws/m/m.go: not reproduced: aws/a.go:2:8: .* is not downloaded", _project.Run("adopt").Output);
    }

    [Fact]
    public void An_extracted_interface_may_lack_whole_files_but_no_method_of_a_file_that_was_read()
    {
        _project.Write("store/db.go", "package store\ntype Db struct{}\nfunc (*Db) Ping() {}\n");
        _project.Write("store/more.go", "package store\nfunc (*Db) Close() {}\n");
        _project.Run("ifacemaker -f store/db.go -s Db -i Pinger -p store -o store/pinger.go").Succeeded();

        Assert.Contains("+    exclude: [Close]", _project.Run("adopt --check").Succeeded());
        Assert.False(_project.Has("understudy.yaml"));

        _project.Write("store/db.go", $"{_project.Read("store/db.go")}func (*Db) Pong() {{}}\n");
        Assert.Contains("adds Pinger.Pong", _project.Run("adopt").Output);
    }

    [Fact]
    public void Enters_nested_modules_and_has_generate_do_so_from_above_and_from_within()
    {
        _project.Add($"""
            -- dep/go.mod --
            module example.com/dep
            -- dep/d.go --
            package dep
            {Store}
            -- sub/go.mod --
            module example.com/sub
            go 1.19
            require example.com/dep v0.0.0
            replace example.com/dep => ../dep
            -- sub/s.go --
            package sub
            //go:generate moq -out line.go . Store
            {Store}
            """);
        _project.Inherit("moq -out sub/line.go sub Store", "sub/line.go", "moq");
        _project.Inherit("mock example.com/dep -o sub/m/m.go", "sub/m/m.go", "moq");

        RequireCleanSwitch();
        Assert.StartsWith("modules:\n    - ./sub\n", Entries);
        Assert.Contains(
            "2 up to date, 2 of them inherited; 1 nested module not", _project.Run("generate --check").Error);
        Assert.Contains("2 up to date, 2 of them inherited", _project.Run("generate --check", "sub").Error);
    }

    [Fact]
    public void Takes_in_our_own_mocks_that_a_makefile_makes()
    {
        _project.Run("moq -out store/m.go store Store").Succeeded();
        Assert.Contains("1 generated file: 1 same API", _project.Run("adopt --check").Error);

        RequireCleanSwitch();
        Assert.Contains("0 files stale, 1 up to date (", _project.Run("generate --check").Error);

        _project.Run("mockgen -source store/s.go -destination m/m.go").Succeeded();
        Assert.Contains("m/m.go: warning: generate will rewrite its text", _project.Run("adopt").Error);
    }

    [Fact]
    public void Gives_the_fault_of_a_files_job_as_its_reason_and_warns_of_what_generate_will_do_besides()
    {
        _project.Inherit("moq -out store/m.go store Store", "store/m.go", "moq");
        _project.Write("store/gen.go", """
            package store
            //go:generate moq -out m.go . Store Gone
            //go:generate moq -out ../new/m.go -pkg m . Store
            //go:generate moq -nonsense
            """);

        var result = _project.Run("adopt");

        Assert.StartsWith("store/m.go: not reproduced: store/gen.go:2:1: unknown type Gone", result.Output);
        Assert.Contains("store/gen.go:3:1: warning: generate will create new/m.go", result.Failed());
        Assert.Contains("store/gen.go:4:1: warning: generate will fail: ", result.Error);
    }

    [Fact]
    public void An_entry_supersedes_the_command_that_mockgen_echoed_into_the_file()
    {
        _project.Inherit(
            "mockgen -source store/s.go -destination m/m.go -write_generate_directive", "m/m.go", "MockGen");

        RequireCleanSwitch();
    }

    /// <summary>Requires that the switch is understudy.yaml alone, and that a second one changes nothing.</summary>
    private string RequireCleanSwitch()
    {
        var before = _project.Snapshot();
        var verdicts = _project.Run("adopt").Succeeded();
        var config = _project.Read("understudy.yaml");

        _project.Run("generate").Succeeded();
        _project.Run("generate --check").Succeeded();
        _project.Run("adopt").Succeeded();

        Assert.Equal(["understudy.yaml"], _project.ChangedSince(before));
        Assert.Equal(config, _project.Read("understudy.yaml"));
        return verdicts;
    }
}
