using System.Text.RegularExpressions;

namespace Understudy.Cli.Tests.Support;

/// <summary>Does what a page of the docs says, as its reader would, and requires the results that it shows.</summary>
/// <remarks>
/// An <c>sh</c> block holds commands. A <c>console</c> block holds commands after "$ ", each with what it prints. Any
/// other block is about the file last named in the text before it: a <c>diff</c> edits that file, and code is compared
/// with it if it exists, and otherwise saved as it. A line of three dots stands for any lines.
/// </remarks>
internal sealed partial class Walkthrough(GoProject project)
{
    [GeneratedRegex(@"\G(?<before>.*?)\n```(?<language>\w+)\n(?<text>.*?\n)```", RegexOptions.Singleline)]
    private static partial Regex Fence { get; }

    [GeneratedRegex(@"`(?<path>[\w./]+\.(go|yaml|tmpl))`", RegexOptions.RightToLeft)]
    private static partial Regex LastFileName { get; }

    [GeneratedRegex(@"'(?<word>[^']*)'|(?<word>\S+)")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"\d+\.\d+s\b|\d+ ms\b")]
    private static partial Regex Duration { get; }

    public static List<Block> Blocks(string markdown) =>
    [
        .. Fence.Matches(markdown).Select(match => new Block(
            match.Groups["language"].Value,
            match.Groups["text"].Value,
            LastFileName.Match(match.Groups["before"].Value).Groups["path"].Value)),
    ];

    public void Follow(IEnumerable<Block> blocks)
    {
        Assert.NotEmpty(blocks);

        foreach (var block in blocks)
        {
            Follow(block);
        }
    }

    private void Follow(Block block)
    {
        switch (block.Language)
        {
            case "sh":
                Array.ForEach(block.Lines, line => Run(line));
                break;

            case "console":
                foreach (var step in $"\n{block.Text.TrimEnd()}".Split("\n$ ")[1..].Select(step => step.Split('\n')))
                {
                    RequireShown(step[1..], Run(step[0]));
                }

                break;

            case "diff":
                Assert.Contains(Side(without: '+'), project.Read(block.File));
                project.Write(block.File, project.Read(block.File).Replace(Side(without: '+'), Side(without: '-')));
                break;

            case var _ when block.Text.StartsWith("// Code generated", StringComparison.Ordinal):
                RequireShown(block.Lines, project.Read(block.File));
                break;

            case var _ when project.Has(block.File):
                Assert.Contains(block.Text, project.Read(block.File));
                break;

            default:
                Assert.True(block.File != "", $"No file is named before:\n{block.Text}");
                project.Write(block.File, block.Text);
                break;
        }

        string Side(char without) =>
            string.Concat(block.Lines.Where(line => line[0] != without).Select(line => $"{line[1..]}\n"));
    }

    private string Run(string line)
    {
        var result = Word.Matches(line.Split(" #")[0]).Select(word => word.Groups["word"].Value).ToArray() switch
        {
            ["understudy", .. var arguments] => project.Run(arguments),
            var command => Shell.Run(project.Root, project.GoPathMode, command),
        };

        var printed = result.Output + result.Error;
        var code = line.EndsWith("# exits 1", StringComparison.Ordinal) ? 1 : 0;

        Assert.True(result.Code == code, $"{line}\nexit {result.Code}\n{printed}");
        return printed;
    }

    private static void RequireShown(string[] shown, string actual)
    {
        var pattern = string.Concat(shown.Select(line =>
            line is "..." or "// ..." ? @"(.*\n)*?" : Regex.Escape($"{Duration.Replace(line, "")}\n")));

        // The samples' module has another name than the one that a test's go command can build.
        var text = Duration.Replace(actual, "").Replace("example.com/m", "example.com/shop").TrimEnd('\n');

        Assert.True(
            Regex.IsMatch(text == "" ? "" : $"{text}\n", $@"\A{pattern}\z"),
            $"The page shows:\n{string.Join('\n', shown)}\n\nbut there is:\n{actual}");
    }

    internal sealed record Block(string Language, string Text, string File)
    {
        public string[] Lines => Text.TrimEnd('\n').Split('\n');
    }
}
