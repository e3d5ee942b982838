using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Mocks;
using Understudy.Go.Syntax;

namespace Understudy.Go.Tests.Syntax;

public class FuzzTests
{
    private static readonly string[] GoTokens =
    [
        "(", ")", "[", "]", "{", "}", "*", "...", ",", ";", ".", "\n", " ", "\"", "`", "'", "/*", "*/", "//", "=", "~",
        "|", "<-", "chan ", "func", "struct", "interface", "map", "type ", "const ", "_", "T", "Subject", "any", "[T]",
        "[T any]", "iota", "len(", "0x", "1e", "<<", "/0", "\\", "é", "error", "unsafe.Sizeof(",
    ];

    [Fact]
    public async Task Damaged_Go_source_gives_code_that_parses_or_a_message()
    {
        var samples = Directory
            .GetFiles(
                Path.Join(TempTree.Repository, "tests/go/Understudy.Cli.Tests/Cases"), "p.go", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes)
            .ToList();

        using var tree = new GoTree();
        var round = 0;

        await Mutator.Run(samples, GoTokens, rounds: 3000, input =>
        {
            tree.Write("p/p.go", input);

            var output = tree.Output(++round % 2 == 0 ? null : "out");
            var style = StyleRegistry.All[round / 2 % StyleRegistry.All.Count]
                .Create(new StyleSettings(_ => null, (name, complaint) => new InputException(null, complaint)));

            RequireGo(
                tree.Run("./p", sources =>
                    new ExtractRequest(sources, output, new ExtractOptions()) { IsLenient = true }));
            RequireGo(tree.Run("./p", sources => new MockRequest(sources, output, style) { IsLenient = true }));
        });

        static void RequireGo(Generated result)
        {
            var code = Encoding.UTF8.GetBytes(result.Code);
            Assert.True(code.Length > 0 || result.Errors != "");

            if (code.Length > 0)
            {
                Parser.ParseFile(new SourceFile("out.go", _ => code), code);
            }
        }
    }

    [Theory]
    [InlineData("go.mod")]
    [InlineData("go.work")]
    public async Task A_damaged_module_file_gives_code_or_a_message(string name)
    {
        var samples = Mutator.Samples(
            "module example.com/m\ngo 1.22\ntoolchain go1.22.1\nrequire (\n\ta.com/b v1.0.0-x.1 // indirect\n)\n"
            + "replace a.com/b => ./b\n",
            "go 1.22\nuse (\n\t.\n\t\"./b\"\n)\nreplace a.com/b v1.0.0 => a.com/C v1.2.0\nignore ./x\nrequire a.com/b "
            + "v1.1.0\n");

        using var tree = new GoTree("""
            -- p.go --
            package m
            import "a.com/b"
            type I interface{ b.I }
            -- b/go.mod --
            module a.com/b
            -- b/b.go --
            package b
            type I interface{ M() }
            """);

        string[] tokens =
        [
            "(",
            ")",
            "=>",
            "\"",
            "`",
            "//",
            "\n",
            " ",
            "use ",
            "module ",
            "go ",
            "v2",
            "../",
            "/",
            "\\",
            "\\x00",
        ];
        await Mutator.Run(samples, tokens, rounds: 1500, input =>
        {
            tree.Write(name, input);

            var result = tree.Mock("./...", "I");
            Assert.True(result.Code != "" || result.Errors != "");
        });
    }

    [Fact]
    public Task A_constraint_that_parses_prints_to_one_that_means_the_same() => Mutator.Run(
        Mutator.Samples("a && !b", "(a || b) && !(c && go1.2)", "!a || b && c"),
        ["(", ")", "!", "&&", "||", " ", "a", "b", "c", ","],
        rounds: 5000,
        input =>
        {
            var text = Encoding.UTF8.GetString(input);
            BuildConstraint.ParseLegacy([text]).Holds(tag => tag == "a");

            if (BuildConstraint.Parse(text) is { } constraint)
            {
                var again = BuildConstraint.Parse($"{constraint}")!;

                Assert.Equal($"{constraint}", $"{again}");
                Assert.All(["", "a", "b", "ab", "ac", "abc"], set =>
                    Assert.Equal(constraint.Holds(set.Contains), again.Holds(set.Contains)));
            }
        });
}
