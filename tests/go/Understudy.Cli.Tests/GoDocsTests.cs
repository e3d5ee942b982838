namespace Understudy.Cli.Tests;

/// <summary>Runs the examples of the Go pages in a copy of a sample.</summary>
public sealed class GoDocsTests : IDisposable
{
    private const string FirstTest = "samples/go-first-test";

    private readonly GoProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("docs/go/commands.md")]
    [InlineData("docs/go/switching.md")]
    [InlineData("docs/go/templates.md")]
    public void A_page_does_what_it_shows_and_what_it_writes_compiles(string page)
    {
        CopyCode("samples/go");

        // The one text block is a watch, which does not end.
        Follow(Read(page), block => block.Language != "text");

        _project.RequireValidGo();
    }

    [Fact]
    public void The_readmes_first_test_is_the_sample_and_fails_as_shown()
    {
        CopyCode(FirstTest);

        Follow(Read("README.md"), block => block.Language == "go" || block.Text.Contains("$ go test"));

        Assert.All(
            ["shop.go", "shop_test.go"],
            file => Assert.Contains(Read($"{FirstTest}/{file}"), Read("README.md")));
        Assert.True(_project.Has("store_mock_test.go"));
    }

    [Fact]
    public void The_readmes_other_commands_work_and_what_they_write_compiles()
    {
        CopyCode("samples/go");

        var commands = Walkthrough.Blocks(Read("README.md"))
            .Where(block => block.Language == "sh")
            .SelectMany(block => block.Lines.Select(line => block with { Text = line }))
            .Where(command => command.Text.StartsWith("understudy ", StringComparison.Ordinal));

        new Walkthrough(_project).Follow(commands);

        _project.RequireValidGo();
    }

    [Fact]
    public void The_example_of_each_style_passes()
    {
        var sections = Read("docs/go/styles.md").Split("\n## ");
        Follow(sections[1], _ => true);

        // The opening example is gomock's. The others share one test program, since linking takes most of the time.
        var styles = Judge.Styles.Where(style => style != "gomock").ToList();
        foreach (var style in styles)
        {
            var section = sections.Single(each => each.StartsWith($"{style}\n", StringComparison.Ordinal));
            var test = Assert.Single(Walkthrough.Blocks(section)).Text;

            _project.Write($"all/{style}s/shop.go", _project.Read("shop.go"));
            _project.Write($"all/{style}s/pay.go", $"package shop\nimport \"testing\"\n{test}");
            _project.Run($"mock -t Store --style {style} -o mock.go", $"all/{style}s").Succeeded();
            _project.Write($"all/{style}_test.go", $$"""
                package all
                import ("testing"; shop "example.com/m/all/{{style}}s")
                func Test_{{style}}(t *testing.T) { shop.TestPay(t) }
                """);
        }

        var output = _project.Go("test", "-v", "-vet=off", "./all").Succeeded();

        Assert.All(styles, style => Assert.Contains($"--- PASS: Test_{style} ", output));
    }

    [Fact]
    public void Every_flag_is_documented()
    {
        var pages = Read("docs/go/commands.md") + Read("docs/go/styles.md");

        Assert.All(
            Verbs.Verb.All.SelectMany(verb => verb.AllSettings).Concat(Generate.GenerateSettings.Flags),
            flag => Assert.Contains($"`--{flag.Name}", pages));
    }

    private static string Read(string path) => File.ReadAllText(Path.Join(TempTree.Repository, path));

    private void CopyCode(string sample)
    {
        foreach (var file in Directory.GetFiles(Path.Join(TempTree.Repository, sample), "shop*.go"))
        {
            File.Copy(file, _project.At(Path.GetFileName(file)));
        }
    }

    private void Follow(string markdown, Func<Walkthrough.Block, bool> isRun) =>
        new Walkthrough(_project).Follow(Walkthrough.Blocks(markdown).Where(isRun));
}
