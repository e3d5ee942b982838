namespace Understudy.Cli.Tests.StandIns;

public sealed class MockgenTests : IDisposable
{
    private const string Archived = "require github.com/golang/mock v1.6.0\n";
    private const string Uber = "require go.uber.org/mock v0.6.0\n";

    private readonly GoProject _project = new("""
        -- oven/oven.go --
        package oven
        type Heater interface{ Heat(Degrees) }
        type Timer interface{ Ring() }
        """);

    public MockgenTests() => _project.Write("oven/units.go", "package oven\ntype Degrees int");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("mockgen", "Heater", Uber, true)]
    [InlineData("mockgen", "gone", Archived, true)]
    [InlineData("mockgen", ". Heater more", "", true)]
    [InlineData("go run go.uber.org/mock/mockgen@latest", "Heater", "", true)]
    [InlineData("go run github.com/golang/mock/mockgen@v1.6.0", "Heater", "", true)]
    [InlineData("go run go.uber.org/mock/mockgen@v0.7.0", "Heater", Uber, false)]
    [InlineData("go tool mockgen", "Heater", "require go.uber.org/mock v0.6.1-0.20251217000000-349aac6\n", false)]
    public void Words_after_a_source_filter_only_for_a_mockgen_that_does(
        string tool, string words, string require, bool hasTimer)
    {
        GoMod(require);
        _project.Write(
            "oven/gen.go", $"package oven\n//go:generate {tool} -source=oven.go -destination=m/m.go {words}");

        _project.Run("generate").Succeeded();

        Assert.Contains("type MockHeater ", _project.Read("oven/m/m.go"));
        Assert.Equal(hasTimer, _project.Read("oven/m/m.go").Contains("type MockTimer "));
    }

    [Fact]
    public void With_both_forks_required_each_file_keeps_its_own_and_a_new_one_follows_its_neighbours()
    {
        GoMod(Archived + Uber);
        _project.Write("m/a.go", "package m\nimport gomock \"github.com/golang/mock/gomock\"");
        _project.Write("m/b.go", "package m\nimport \"go.uber.org/mock/gomock\"");

        string[] outputs = ["m/b.go", "m/a.go", "m/b.go", "m/a.go", "m/new.go", "fresh/new.go"];
        var isArchived = outputs.Select(output =>
        {
            _project.Run($"mockgen -destination {output} -package m ./oven Timer").Succeeded();
            return _project.Read(output).Contains("\"github.com/golang/mock/gomock\"");
        });

        Assert.Equal([false, true, false, true, true, false], isArchived);
    }

    [Theory]
    [InlineData(Archived, "go-pay", "example.com/m/go-pay I", "mock_go_pay")]
    [InlineData(Archived, "api/v2", "./api/v2 I", "mock_v2")]
    [InlineData(Archived, "yaml.v3", "./yaml.v3 I", "mock_yaml_v3")]
    [InlineData(Archived, "3d", "./3d I", "mock__d")]
    [InlineData(Archived, "go-pay", "-source go-pay/a.go", "mock_pay")]
    [InlineData(Uber, "go-pay", "./go-pay I", "mock_pay")]
    public void The_default_package_is_the_forks(string require, string folder, string arguments, string package)
    {
        GoMod(require);
        _project.Write($"{folder}/a.go", "package pay\ntype I interface{ Do() }");

        Assert.Contains($"\npackage {package}\n", _project.Run($"mockgen {arguments}").Succeeded());
    }

    [Theory]
    [InlineData("mockgen io Closer", ") Close() error")]
    [InlineData("mockery --srcpkg io --name Closer --print", ") Close() error")]
    [InlineData("mockery --srcpkg encoding -r --name TextMarshaler --print", ") MarshalText(")]
    [InlineData("mockery --config c.yml", ") Close() error")]
    [InlineData("mockgen ./io Closer", ") Shut()")]
    [InlineData("mockgen oven Timer", ") Ring()")]
    [InlineData("moq io Closer", ") Shut()")]
    public void An_import_path_beats_a_folder_of_its_name_where_the_tool_takes_one(string line, string method)
    {
        _project.Write("io/io.go", "package io\ntype Closer interface{ Shut() }");
        _project.Write("encoding/e.go", "package encoding\ntype TextMarshaler interface{ Shut() }");
        _project.Write("c.yml", "print: true\npackages: { io: { interfaces: { Closer: } } }");

        Assert.Contains(method, _project.Run(line).Succeeded());
    }

    [Theory]
    [InlineData("mockgen -source oven/oven.go")]
    [InlineData("gomock -f oven/oven.go")]
    [InlineData("ifacemaker -f oven/oven.go -s Heater -i I -p oven")]
    public void A_broken_sibling_matters_only_when_a_declaration_is_needed(string line)
    {
        _project.Write("oven/units.go", "package oven\nfunc unfinished( {");
        Assert.Contains("Degrees", _project.Run(line).Succeeded());

        _project.Write("oven/oven.go", "package oven\ntype Heater interface{ Base }");
        Assert.StartsWith("oven/units.go:2:", _project.Run(line).Failed());
    }

    [Theory]
    [InlineData("Base", "", "Plan9")]
    [InlineData("Twin", "", "Built")]
    [InlineData("Twin", "-aux_files example.com/m/oven=oven/base_plan9.go", "Plan9")]
    [InlineData("far.Base", "-aux_files far=far/far_plan9.go", "Far")]
    public void An_embedded_interface_may_lie_outside_the_build(string embedded, string flags, string method)
    {
        _project.Add($$"""
            -- oven/pipe_plan9.go --
            package oven
            import "example.com/m/far"
            type Pipe interface{ {{embedded}} }
            -- oven/base_plan9.go --
            package oven
            type Base interface{ Plan9() }
            type Twin interface{ Plan9() }
            -- oven/twin.go --
            //go:build !plan9
            package oven
            type Twin interface{ Built() }
            -- far/far_plan9.go --
            package far
            type Base interface{ Far() }
            """);

        var code = _project.Run($"mockgen -source oven/pipe_plan9.go {flags}").Succeeded();

        Assert.Contains($"*MockPipe) {method}()", code);
        Assert.DoesNotContain("MockBase", code);
    }

    private void GoMod(string directives) => _project.Write("go.mod", $"module example.com/m\ngo 1.19\n{directives}");
}
