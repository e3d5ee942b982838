namespace Understudy.Cli.Tests;

/// <summary>Which //go:generate lines are ours, and how their faults are told.</summary>
public sealed class GenerateLineTests : IDisposable
{
    private const string Source = "package p\ntype Store interface{ Get() int }\n";

    private readonly GoProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("""sh -c "go tool moq -out 'a b.go' . Store" """)]
    [InlineData("""/usr/bin/env bash -ec "exec moq -out=\"a b\".go . Store" """)]
    [InlineData("""/bin/sh -e -c "mockgen -source=$GOFILE -package p -destination a\\ b.go" """)]
    public void Does_a_plain_call_inside_a_shell_and_leaves_its_inherited_file_fresh(string line)
    {
        _project.Write("p.go", $"{Source}//go:generate {line}\n");

        _project.Run("generate --check").Failed();
        _project.Inherit("generate", "a b.go", "moq");
        _project.Run("generate --check").Succeeded();
    }

    [Theory]
    [InlineData("moq . Store > m.go")]
    [InlineData("cd . &&moq -out m.go . Store")]
    [InlineData("for i in Store; do moq -out m.go . ${DOLLAR}i; done")]
    [InlineData("GOOS=plan9 moq -out m.go . Store")]
    [InlineData("moq -out `echo m.go` . Store")]
    [InlineData("moq -out 'm.go . Store")]
    [InlineData("moq -out $GOPATH/src/example.com/m/m.go . Store")]
    [InlineData("mockgen -archive x.a -destination m.go . Store")]
    public void Warns_of_a_call_inside_a_shell_that_it_cannot_do(string script)
    {
        _project.Write("p.go", $"{Source}//go:generate sh -c \"{script}\"\n");

        var result = _project.Run("generate");

        Assert.Equal("", result.Succeeded());
        Assert.StartsWith("p.go:3:1: warning: this line is left for go generate: ", result.Error);
        Assert.False(_project.Has("m.go"));
    }

    [Theory]
    [InlineData("go run example.com/m/cmd/moq", false)]
    [InlineData("go tool moq", false)]
    [InlineData("go tool example.com/m/cmd/moq", false)]
    [InlineData("go run github.com/matryer/moq", true)]
    public void Leaves_the_users_own_program_whatever_it_is_called(string program, bool isOurs)
    {
        _project.Write("go.mod", "module example.com/m\ngo 1.24\ntool (\n\texample.com/m/cmd/moq\n)\n");
        _project.Write("cmd/moq/main.go", "package main\n");
        _project.Write("p.go", $"{Source}//go:generate {program} -out m.go . Store\n");

        _project.Run("generate").Succeeded();

        Assert.Equal(isOurs, _project.Has("m.go"));
    }

    [Theory]
    [InlineData("mockgen -source=gone.go", "gone.go: no such file")]
    [InlineData("mockgen -source=p.go -copyright_file=notice.txt", "notice.txt: no such file")]
    [InlineData("mockery --config gone.yml", "gone.yml: no such file")]
    [InlineData("moq ./$SDK_DIR/gone Store", "(not set: $SDK_DIR)")]
    [InlineData("understudy mock -o other.go", "other.go: the file has no generated-code header")]
    public void A_fault_in_a_path_starts_with_the_line_that_gave_it(string line, string message)
    {
        _project.Write("other.go", "package p\n");
        _project.Write("p.go", $"{Source}//go:generate {line}\n");

        var first = _project.Run("generate").Failed().Split('\n')[0];

        Assert.StartsWith("p.go:3:1: ", first);
        Assert.Contains(message, first);
    }

    [Fact]
    public void A_fault_in_a_path_starts_with_the_entry_that_gave_it()
    {
        _project.Write("understudy.yaml", "version: 1\nmock:\n  - { output: m.go, header-file: gone.txt }\n");

        Assert.StartsWith("understudy.yaml:3:5: gone.txt: no such file", _project.Run("generate").Failed());
    }

    [Fact]
    public void A_missing_module_is_one_error_however_many_files_import_its_packages()
    {
        _project.Write("go.mod", "module example.com/m\ngo 1.19\nrequire (\nx.org/one v1.0.0\nx.org/two v1.0.0\n)\n");
        foreach (var (folder, path) in new[] { ("a", "one"), ("b", "one/sub"), ("c", "one"), ("d", "two") })
        {
            _project.Write(
                $"{folder}/p.go",
                $"package p\nimport x \"x.org/{path}\"\ntype I interface{{ M(x.T) }}\n"
                + "//go:generate moq -out m.go . I\n");
        }

        var lines = _project.Run("generate -v").Failed().Split('\n');

        Assert.Matches(@"^a/p.go:2:10: .*x.org/one@v1.0.0 is not downloaded.* \(3 places\)$", lines[0]);
        Assert.Equal(["  also b/p.go:2:10", "  also c/p.go:2:10"], lines[1..3]);
        Assert.StartsWith("d/p.go:2:10: ", lines[3]);
        Assert.StartsWith("understudy: 2 errors", lines[4]);
    }
}
