using System.Text.RegularExpressions;

namespace Understudy.Cli.Tests;

/// <summary>Runs the examples of the Go pages in a copy of the sample.</summary>
public sealed partial class GoDocsTests : IDisposable
{
    private readonly GoProject _project = new();

    public GoDocsTests()
    {
        _project.Copy(Path.Join(TempTree.Repository, "samples/go"), ".");
        _project.Write("go.mod", "module example.com/m\ngo 1.19\n");
    }

    [GeneratedRegex(@"'(?<word>[^']*)'|(?<word>\S+)")]
    private static partial Regex Word { get; }

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/go.md")]
    [InlineData("docs/go-switching.md")]
    public void Each_command_works_and_what_it_writes_compiles(string page)
    {
        var commands = Blocks(page, "sh").SelectMany(block => block.Split('\n'))
            .Select(line => Word.Matches(line.Split(" #")[0]).Select(match => match.Groups["word"].Value).ToArray())
            .Where(words => words is ["understudy", ..])
            .ToList();

        Assert.NotEmpty(commands);
        Assert.All(commands, words => _project.Run(words[1..]).Succeeded());
        _project.RequireValidGo();
    }

    [Fact]
    public void The_config_works()
    {
        _project.Write("understudy.yaml", Assert.Single(Blocks("docs/go.md", "yaml")));

        Assert.Contains("3 files written", _project.Run("generate").Error);
        _project.RequireValidGo();
    }

    [Fact]
    public void The_template_writes_what_its_page_shows()
    {
        const string Templates = "docs/go-templates.md";
        _project.Write("logged.tmpl", Assert.Single(Blocks(Templates, "gotemplate")));
        _project.Write("understudy.yaml", Assert.Single(Blocks(Templates, "yaml")));

        _project.Run(Assert.Single(Blocks(Templates, "sh")).Trim()["understudy".Length..]).Succeeded();

        Assert.Equal(Assert.Single(Blocks(Templates, "go")), _project.Read("logged/io.gen.go"));
        Assert.DoesNotContain("logged/", _project.Run("generate --check").Output);
        _project.Go("vet", "./logged").Succeeded();
    }

    [Fact]
    public void Every_flag_is_documented()
    {
        var pages = Page("docs/go.md") + Page("docs/go-styles.md");

        Assert.All(
            Verbs.Verb.All.SelectMany(verb => verb.AllSettings).Concat(Generate.GenerateSettings.Flags),
            flag => Assert.Contains($"`--{flag.Name}", pages));
    }

    private static string Page(string path) => File.ReadAllText(Path.Join(TempTree.Repository, path));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Page(page).Split($"```{language}\n").Skip(1).Select(rest => rest.Split("```")[0]);
}
