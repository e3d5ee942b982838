using System.Text.RegularExpressions;

namespace Understudy.Cli.Tests.StandIns;

/// <summary>Which interfaces get a mock.</summary>
public sealed class MockeryChoiceTests : IDisposable
{
    private const string V2 = "with-expecter: false\ndir: out\nmockname: Mock{{.InterfaceName}}\n";
    private const string V3 = "template: testify\ndir: out\nfilename: '{{.InterfaceName}}.go'\n";
    private const string Root = "packages:\n  example.com/m:\n";

    private readonly GoProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData(V3 + "all: true\n", "")]
    [InlineData(V3 + "include-interface-regex: .\n", "")]
    [InlineData(V2 + "all: true\n", " YesFunc")]
    public void A_rule_takes_what_is_or_names_a_declared_interface(string settings, string more)
    {
        _project.Write("a.go", """
            package m
            import ("io"; "time")
            type (
                Yes interface{ M() }
                YesEmpty interface{}
                YesGeneric[T any] interface{ M(T) }
                YesAny any
                YesError error
                YesLocal Yes
                YesImported io.Reader
                YesInstance YesGeneric[int]
                YesOfAlias NoLiteral
                YesAlias = io.Writer
                YesChain = YesAlias
                YesAliasedInstance = YesGeneric[int]
                YesFunc func()
                NoAny = any
                NoError = error
                NoLiteral = interface{ M() }
                NoChain = NoLiteral
                NoBrackets (interface{ M() })
                NoUnion interface{ int | uint }
                NoComparable interface{ comparable }
                NoNumber time.Month
            )
            """);

        var expected = "Yes YesAlias YesAliasedInstance YesAny YesChain YesEmpty YesError YesGeneric YesImported "
            + $"YesInstance YesLocal YesOfAlias{more}";

        Assert.Equal(string.Join(' ', expected.Split(' ').Order(StringComparer.Ordinal)), Mocked(settings + Root));
    }

    [Fact]
    public void A_directive_above_a_group_holds_for_its_interfaces_and_one_inside_is_warned_of()
    {
        _project.Write("a.go", """
            package m

            //mockery:structname: Mock{{.InterfaceName}}2
            type (
                Loader interface{ Load() }
                Count int
                Saver interface{ Save() }
            )

            //mockery:generate: true
            type Size int

            type (
                //mockery:generate: true
                Inner interface{ M() }
            )
            """);

        Assert.Equal("Loader2 Saver2", Mocked(V3 + Root));
        Assert.StartsWith("a.go:15:5: warning: a //mockery: line inside a group", _project.Run("mockery").Error);
    }

    [Theory]
    [InlineData(V3 + "all: true\n", "From")]
    [InlineData(V3 + "all: true\ninclude-auto-generated: true\n", "By From NoStop")]
    [InlineData(V2 + "all: true\ninclude-auto-generated: false\n", "NoStop")]
    public void Each_version_has_its_own_rule_for_generated_files(string settings, string names)
    {
        Generated("By", "by spinner. DO NOT EDIT.");
        Generated("NoStop", "by spinner DO NOT EDIT");
        Generated("From", "from loom.idl. DO NOT EDIT.");

        Assert.Equal(names, Mocked(settings + Root));

        void Generated(string name, string header) =>
            _project.Write($"{name}.go", $"// Code generated {header}\n\npackage m\ntype {name} interface{{ M() }}");
    }

    [Theory]
    [InlineData(V3 + "all: true\n" + Root + "    interfaces: { A: { config: { generate: false } } }", "")]
    [InlineData(V3 + Root + "    interfaces: { A: { configs: [{ generate: false }] } }", "A")]
    [InlineData(V3 + "all: true\nbuild-tags: a,b\n" + Root + "    config: { build-tags: c }", "A Tagged")]
    [InlineData(V2 + "all: true\n" + Root + "    config: { disable-func-mocks: true, tags: a }", "A F")]
    public void Some_keys_count_at_some_levels_only(string config, string names)
    {
        _project.Write("a.go", "package m\ntype A interface{ M() }\ntype F func()");
        _project.Write("b.go", "//go:build a\n\npackage m\ntype Tagged interface{ M() }");

        Assert.Equal(names, Mocked(config));
    }

    [Theory]
    [InlineData("support", "Pay PaySupport")]
    [InlineData("pay/", "Pay Support Support2")]
    [InlineData("svc/support, ./support, example.com/m/svc/support", "Pay PaySupport Support Support2")]
    public void In_v2_an_exclusion_is_a_prefix_below_the_recursive_package(string excluded, string names)
    {
        Service();

        var settings = $"{V2}all: true\nrecursive: true\nexclude: [{excluded}]\n";

        Assert.Equal(names, Mocked(settings + "packages: { example.com/m/svc: }"));
    }

    [Theory]
    [InlineData("./svc/: { config: { all: true, recursive: true, exclude: [support] } }", "Pay PaySupport")]
    [InlineData("./svc/pay: { config: { recursive: true }, interfaces: { Pay: } }", "Pay")]
    [InlineData("example.com/m/svc/pay: { interfaces: { Pay: } }\n  example.com/m/svc/pay/:", "Pay")]
    [InlineData(
        "example.com/m/svc: { config: { all: true, recursive: true } }\n"
        + "  example.com/m/svc/pay: { config: { all: false } }",
        "PaySupport Support Support2")]
    public void One_entry_does_not_take_away_what_another_asks_for(string entries, string names)
    {
        Service();

        Assert.Equal(names, Mocked($"{V2}packages:\n  {entries}"));
    }

    [Theory]
    [InlineData("--exclude svc/support", "Pay PaySupport Skip")]
    [InlineData("--dir ./svc --exclude svc/pay", "Skip Support Support2")]
    [InlineData("--exclude ./svc --exclude svc/skip.go", "Pay PaySupport Support Support2")]
    [InlineData("--exclude svc/pay/a.go --exclude ROOT/svc/s", "PaySupport")]
    public void Without_packages_an_exclusion_is_a_prefix_of_a_path(string flags, string names)
    {
        Service();
        _project.Write("svc/skip.go", "package svc\ntype Skip interface{ M() }");

        _project.Run($"mockery --all --output out {flags.Replace("ROOT", _project.Root)}").Succeeded();

        Assert.Equal(names, Mocks());
    }

    [Fact]
    public void A_relative_file_is_excluded_only_with_all_of_its_package()
    {
        _project.Write("keep.go", "package m\ntype Keep interface{ M() }");
        _project.Write("skip.go", "package m\ntype Skip interface{ M() }");

        _project.Run($"mockery --all --output out --exclude {_project.At("skip.go")}").Succeeded();
        Assert.Equal("Keep", Mocks());

        _project.Run("mockery --all --output out --exclude skip.go").Succeeded();
        Assert.Equal("Keep Skip", Mocks());
    }

    [Theory]
    [InlineData(".mockery.toml")]
    [InlineData(".mockery.ini")]
    public void A_config_in_a_format_that_is_not_read_is_named(string name)
    {
        _project.Write(name, "output = \"fakes\"\n");
        _project.Write("sub/a.go", "package sub\n//go:generate mockery --name A\ntype A interface{ Do() }\n");

        Assert.StartsWith($"{name}:1:1: warning: this config is ignored", _project.Run("generate").Error);
        Assert.Contains($"{name} is ignored", _project.Run("mockery").Error);

        _project.Write(".mockery.yaml", "output: fakes\n");
        Assert.DoesNotContain("warning", _project.Run("generate").Error);
    }

    [Fact]
    public void Without_packages_every_folder_is_searched_and_one_that_does_not_work_is_warned_of()
    {
        _project.Add("""
            -- .mockery.json --
            {
            	"all": true, "output": "out",
            	"case": "snake"
            }
            -- .mockery.yaml --
            output: wrong
            -- a.go --
            package m
            type BigJob interface{ Own() }
            -- testdata/a/a.go --
            package a
            type Probe interface{ M() }
            type BigJob interface{ Fixture() }
            type Faulty interface{ M(Unknown) }
            -- testdata/broken/a.go --
            not Go
            -- vendor/x.com/x/a.go --
            package x
            type Vendored interface{ M() }
            -- nested/go.mod --
            module example.com/nested
            -- nested/a.go --
            package nested
            type Nested interface{ M() }
            -- _hidden/a.go --
            package hidden
            type Hidden interface{ M() }
            """);

        var result = _project.Run("mockery");

        result.Succeeded();
        Assert.Equal("BigJob Nested Probe Vendored", Mocks());
        Assert.Contains("Own()", _project.Read("out/big_job.go"));
        Assert.All(["broken/a.go:1:1: warning", "a/a.go:4:26: warning"], text => Assert.Contains(text, result.Error));

        Directory.Delete(_project.At("out"), recursive: true);
        _project.Run("generate").Succeeded();
        Assert.True(_project.Has("out/big_job.go"));
    }

    [Theory]
    [InlineData(V2, "example.com/m/gone:", 0)]
    [InlineData(V2, "example.com/m/gone: { interfaces: { I: } }", 0)]
    [InlineData(V2, "example.com/m/gone: { interfaces: { I: }, config: { fail-on-missing: true } }", 1)]
    [InlineData(V2, "a.com/unknown:", 1)]
    [InlineData(V3, "example.com/m/gone: { config: { recursive: true } }", 0)]
    [InlineData(V3, "example.com/m/gone: { interfaces: { I: } }", 1)]
    [InlineData(V3, "a.com/unknown:", 0)]
    [InlineData(V3, "oldname/gate:", 0)]
    [InlineData(V3, "a.com/required/x:", 1)]
    public void A_listed_package_that_is_gone_is_warned_of_at_its_line(string version, string entry, int code)
    {
        _project.Write("go.mod", "module example.com/m\ngo 1.19\nrequire a.com/required v1.0.0");
        _project.Write("a.go", "package m\ntype Latch interface{ M() }");
        _project.Write(".mockery.yml", $"{version}all: true\n{Root}  {entry}");

        var result = _project.Run("mockery");

        Assert.Equal(code, result.Code);
        Assert.StartsWith(".mockery.yml:7:3: ", result.Error);
        Assert.Equal(code == 0 ? "Latch" : "", Mocks());
    }

    private void Service()
    {
        foreach (var (folder, name) in (ReadOnlySpan<(string, string)>)
                 [("pay", "Pay"), ("pay/support", "PaySupport"), ("support", "Support"), ("support2", "Support2")])
        {
            _project.Write($"svc/{folder}/a.go", $"package p\ntype {name} interface{{ M() }}");
        }
    }

    private string Mocked(string config)
    {
        _project.Write(".mockery.yml", config);
        _project.Run("mockery").Succeeded();

        return Mocks();
    }

    private string Mocks() => string.Join(' ', _project.Snapshot()
        .Where(file => file.Key.StartsWith("out/", StringComparison.Ordinal))
        .SelectMany(file => Regex.Matches(file.Value, @"// (?:Mock)?(\w+) is a mock of"))
        .Select(match => match.Groups[1].Value)
        .Order(StringComparer.Ordinal));
}
