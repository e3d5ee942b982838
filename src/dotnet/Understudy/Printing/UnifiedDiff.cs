using DiffPlex;
using DiffPlex.Model;

namespace Understudy;

/// <summary>A unified diff in which line endings and trailing spaces can be seen.</summary>
internal sealed class UnifiedDiff
{
    private const int Context = 2;

    /// <summary>A diff costs lines times changes, and only its start is shown, so only so much is diffed.</summary>
    private const int MostLines = 3_000;

    private readonly List<string> _output = [];
    private readonly PrintOptions _options;
    private readonly string[] _expected;
    private readonly string[] _actual;
    private readonly int _skipped;
    private readonly bool _isCut;

    private UnifiedDiff(string expected, string actual, PrintOptions options)
    {
        var (left, right) = (expected.Split('\n'), actual.Split('\n'));
        var window = (int)Math.Min(int.MaxValue, (long)MostLines + options.MaxDiffLines);

        _options = options;
        _skipped = Math.Max(0, left.AsSpan().CommonPrefixLength(right) - Context);
        _expected = [.. left.Skip(_skipped).Take(window)];
        _actual = [.. right.Skip(_skipped).Take(window)];
        _isCut = Math.Max(left.Length, right.Length) - _skipped > window;
    }

    public static string Render(string expected, string actual, PrintOptions options) =>
        new UnifiedDiff(expected, actual, options).Render();

    private string Render()
    {
        // The prefix keeps an empty first line from being taken for no text at all.
        var blocks = Differ.Instance
            .CreateDiffs(
                "\n" + string.Join('\n', _expected),
                "\n" + string.Join('\n', _actual),
                ignoreWhiteSpace: false,
                ignoreCase: false,
                new Lines())
            .DiffBlocks
            .Where(block => !_isCut || block.DeleteStartA < MostLines / 2)
            .ToList();

        for (var first = 0; first < blocks.Count;)
        {
            var last = first;
            while (last + 1 < blocks.Count && blocks[last + 1].DeleteStartA - EndOf(blocks[last]) <= 2 * Context)
            {
                last++;
            }

            AddHunk(blocks[first..(last + 1)]);
            first = last + 1;
        }

        var shown = _output.Take(_options.MaxDiffLines).ToList();
        if (_isCut)
        {
            shown.Add("... later lines are not shown");
        }
        else if (_output.Count > shown.Count)
        {
            shown.Add($"... and {Wording.Count(_output.Count - shown.Count, "more line")}");
        }

        return string.Join('\n', shown);
    }

    private void AddHunk(List<DiffBlock> blocks)
    {
        var start = Math.Max(0, blocks[0].DeleteStartA - Context);
        var end = Math.Min(_expected.Length, EndOf(blocks[^1]) + Context);
        var actualStart = blocks[0].InsertStartB - (blocks[0].DeleteStartA - start);
        var actualCount = end - start + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);

        _output.Add($"@@ -{_skipped + start + 1},{end - start} +{_skipped + actualStart + 1},{actualCount} @@");

        foreach (var block in blocks)
        {
            var removed = _expected[block.DeleteStartA..EndOf(block)];
            var added = _actual[block.InsertStartB..(block.InsertStartB + block.InsertCountB)];

            AddLines(' ', _expected[start..block.DeleteStartA], []);
            AddLines('-', removed, added);
            AddLines('+', added, removed);
            start = EndOf(block);
        }

        AddLines(' ', _expected[start..end], []);
    }

    private void AddLines(char sign, string[] lines, string[] opposite)
    {
        for (var index = 0; index < lines.Length; index++)
        {
            // A long line is shown from shortly before where it leaves its counterpart.
            var line = lines[index];
            var limit = _options.MaxStringLength;
            var common = index < opposite.Length ? line.AsSpan().CommonPrefixLength(opposite[index]) : 0;
            var from = common < limit ? 0 : common - (limit / 3);
            var text = (from > 0 ? "..." : "") + StringPrinter.Escape(line[from..], limit);

            _output.Add(sign + (sign == ' ' ? text : text.TrimEnd(' ').PadRight(text.Length, '·')));
        }
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private sealed class Lines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text) => text[1..].Split('\n');
    }
}
