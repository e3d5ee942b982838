using System.Text.RegularExpressions;

namespace Understudy.Release.Tests;

public partial class DocsTests
{
    private static readonly string Root = TempTree.Repository;
    private static readonly string[] FoldersThatRun = ["tests", "samples"];
    private static readonly (string Language, List<string> Texts)[] Sources =
        [("csharp", ReadSources("*.cs")), ("go", ReadSources("*.go"))];

    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Path.Join(Root, "docs"), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path))
            .Order(),
    ];

    [GeneratedRegex(@"\]\((?<path>[^)#\s:]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex Link { get; }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_example_is_a_run_of_lines_from_a_test_or_sample(string page)
    {
        foreach (var (language, sources) in Sources)
        {
            // The Go pages' own tests compare what a command is said to write with what it writes.
            var blocks = Read(page).Split($"```{language}\n").Skip(1).Select(rest => rest.Split("```")[0])
                .Where(block => !block.StartsWith("// Code generated", StringComparison.Ordinal));

            foreach (var block in blocks)
            {
                Assert.True(sources.Exists(source => source.Contains(Unindented(block))), $"No test has:\n{block}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_somewhere(string page)
    {
        var prose = string.Concat(Read(page).Split("```").Where((_, index) => index % 2 == 0));

        foreach (var link in Link.Matches(Regex.Replace(prose, "`[^`\n]*`", "")).Select(match => match.Groups))
        {
            var target = link["path"].Length == 0 ? page : Path.Join(Path.GetDirectoryName(page), link["path"].Value);

            Assert.True(Path.Exists(Path.Join(Root, target)), $"{target} does not exist");
            Assert.True(
                !link["heading"].Success || Anchors(target).Contains(link["heading"].Value),
                $"{link[0]} has no heading");
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_readme_lists_each_page(string page) =>
        Assert.True(page == "README.md" || Read("README.md").Contains($"]({page})"));

    private static string Read(string page) => File.ReadAllText(Path.Join(Root, page));

    private static List<string> ReadSources(string pattern) =>
    [
        .. FoldersThatRun
            .SelectMany(folder => Directory.GetFiles(Path.Join(Root, folder), pattern, SearchOption.AllDirectories))
            .Select(path => Unindented(File.ReadAllText(path))),
    ];

    private static string Unindented(string text) =>
        $"\n{string.Join('\n', text.Split('\n').Select(line => line.Trim()).Where(line => line != ""))}\n";

    private static IEnumerable<string> Anchors(string page) => Read(page).Split('\n')
        .Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
