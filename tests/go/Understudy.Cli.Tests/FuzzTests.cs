namespace Understudy.Cli.Tests;

/// <summary>Whatever the damage, a run ends with an exit code and a message. --check keeps it from writing.</summary>
public sealed class FuzzTests : IDisposable
{
    private const string Source =
        "package p\ntype Store interface{ Get(...int) error }\ntype Db struct{}\nfunc (Db) M() {}\n";

    private readonly GoProject _project = new($"-- p.go --\n{Source}");

    public FuzzTests() => _project.Variables.Remove("PATH");

    public void Dispose() => _project.Dispose();

    [Fact]
    public Task Generate_lines() => Fuzz(
        "gen.go",
        [
            "\"",
            "\\",
            "$",
            "${",
            "}",
            "=",
            "-",
            "--",
            " ",
            ",",
            ":",
            "*",
            "[",
            "@v1",
            "\n//go:generate ",
            "\\x00",
            "\"\"",
        ],
        [
            .. new[]
            {
                "go run -mod=mod go.uber.org/mock/mockgen@v1 -source=$GOFILE -mock_names Store=S -imports a=b "
                + "-destination m.go",
                "-command m moq -stub\n//go:generate m -out \"a b.go\" . Store:S",
                "ifacemaker -f *.go -s Db -i I -p p -Py \"go:x y\" -o i.go",
                "mockery --name St.* --case snake --replace-type a.B=c:d.E --note x",
                "understudy mock -t Store --style=gomock -o {dir}/m.go",
                "gomock -xd -f p.go --pkgs a=b -o m.go\n//go:generate smock\n//go:generate gointerface -i p.go",
                "schnittstelle -s Db --import \"a b\" --inject x -o i",
            }.Select(line => $"package p\n//go:generate {line}\n"),
        ]);

    [Fact]
    public Task Config_templates() => Fuzz(
        ".mockery.yaml",
        [
            "{{",
            "}}",
            "(",
            ")",
            "|",
            "\"",
            "`",
            "-",
            " ",
            ".",
            "$x",
            ":=",
            "if ",
            "else",
            "end",
            "with ",
            "9e99",
            "-1",
            "/*",
            "\"\"",
        ],
        [
            .. new[]
            {
                "{{.InterfaceName | snakecase | trimSuffix \"e\" | replace \"s\" \"x\" 1}}.go",
                "{{- $x := split \"/\" .SrcPackagePath -}}{{index $x (sub (len $x) 1)}}{{slice .Mock 1 2}}{{join "
                + "\"_\" $x}}.go",
                "{{if and (eq .Mock \"Mock\") (not false)}}a{{else if matchString \"^S\" "
                + ".StructName}}b{{else}}c{{end}}.go",
                "{{/* c */}}{{with .Mock}}{{printf \"%s%d\" . (div 4 2)}}{{end}}{{splitAfterN `` 2 (dir .Mock)}}.go",
            }.Select(template =>
                $"pkgname: p\npackages: {{example.com/m: {{config: {{all: true}}}}}}\nfilename: >-\n  {template}\n"),
        ]);

    [Theory]
    [InlineData(
        "understudy.yaml",
        "version: 1\nx-a: &a {stub: true}\nmock:\n  - <<: *a\n    source: [., p.go]\n    output: m.go\n")]
    [InlineData(
        ".mockery.yaml",
        "outpkg: m\npackages:\n  example.com/m:\n    interfaces:\n      Store:\n        configs: [{mockname: A}]\n")]
    [InlineData(
        "moldable.yaml",
        "output: {dir: a, package: b, filename: '{package}', naming: {suffix: C}}\npackages:\n  - path: .\n")]
    public Task Config_files(string name, string sample) => Fuzz(
        name,
        ["[", "]", "{", "}", ": ", "- ", "\n", "  ", "&a ", "*a", "<<", "\"", "'", "~", "? ", "!x ", "---\n", "|"],
        [sample]);

    private Task Fuzz(string name, string[] tokens, string[] samples) =>
        Mutator.Run(Mutator.Samples(samples), tokens, 1500, input =>
    {
        _project.Write(name, input);

        var result = _project.Run("generate --check");

        Assert.InRange(result.Code, 0, 1);
        Assert.EndsWith(" ms)\n", result.Error);
    });
}
