using System.Text;
using Understudy.Go.Syntax;

namespace Understudy.Go.Printing;

/// <summary>The imports of a file that gofmt has formatted, to be laid out as goimports does.</summary>
internal sealed class ImportSection
{
    private const string Keyword = "import ";

    private readonly byte[] _file;
    private readonly int _start;
    private readonly int _end;

    // What stays outside the one declaration, which goes where the first was: comments, and import "C".
    private readonly List<string> _outside = [];
    private readonly List<Line> _inside = [];
    private int _position = -1;
    private bool _isBlock;

    public ImportSection(byte[] file)
    {
        var syntax = Parser.ParseImports(new SourceFile("", _ => file), file);

        (_file, Imports) = (file, syntax.Imports);
        (_start, _end) = (LineEnd(syntax.ImportSection.Start.Value), LineEnd(syntax.ImportSection.End.Value));
        Read(syntax.Imports.ToDictionary(import => LineEnd(import.Offset)));
    }

    public List<ImportSyntax> Imports { get; }

    /// <summary>Where the rest of the file begins.</summary>
    public int End => _end;

    public void Remove(ImportSyntax import) => _inside.RemoveAll(line => ReferenceEquals(line.Import, import));

    public void Add(string path)
    {
        if (_position < 0)
        {
            _outside.Add("");
            _position = _outside.Count;
        }

        _inside.Add(new Line($"\t\"{path}\"", new ImportSyntax(0, null, path)));
    }

    /// <summary>The whole file, with each run of imports split into Go's own, the others, and the local ones.</summary>
    public byte[] Grouped(IReadOnlyList<string> localPrefixes)
    {
        if (_position < 0)
        {
            return _file;
        }

        var body = string.Join('\n', Runs().SelectMany(run => Group(run, localPrefixes))).Trim('\n').Split('\n');
        string[] declaration = body is [""] ? []
            : body is [var only] && !_isBlock ? [Keyword + only.TrimStart()]
            : ["import (", .. body.Where((line, index) => line != "" || body[index - 1] != ""), ")"];

        var lines = _outside[.._position].Concat(declaration).Concat(_outside[_position..]);
        var text = string.Concat(lines.Select(line => $"\n{line}")).TrimEnd('\n').Replace("\n\n\n", "\n\n");

        return [.. _file.AsSpan(0, _start), .. Encoding.UTF8.GetBytes(text), .. _file.AsSpan(_end)];
    }

    private static IEnumerable<string> Group(List<Line> run, IReadOnlyList<string> localPrefixes) =>
        run[0].Import is null
            ? [run[0].Text]
            : run.DistinctBy(line => line.Text)
                .OrderBy(line => line.Import!.Path, StringComparer.Ordinal)
                .ThenBy(line => line.Import!.Alias, StringComparer.Ordinal)
                .GroupBy(line => Rank(line.Import!.Path, localPrefixes), line => line.Text)
                .OrderBy(group => group.Key)
                .SelectMany(group => group.Prepend(""))
                .Skip(1);

    private static int Rank(string path, IReadOnlyList<string> localPrefixes) =>
        localPrefixes.Any(prefix => $"{path}/".StartsWith(prefix, StringComparison.Ordinal)) ? 2
        : path.Split('/')[0].Contains('.') ? 1
        : 0;

    private int LineEnd(int offset) =>
        Array.IndexOf(_file, (byte)'\n', offset) is var end and >= 0 ? end : _file.Length;

    /// <summary>Their ends. A line of a comment may look the same.</summary>
    private HashSet<int> LinesOfKeywordsAndClosers()
    {
        var ends = new HashSet<int>();
        var scanner = new Scanner(new SourceFile("", _ => _file), _file, _start);

        for (scanner.Next(); scanner.Start < _end && scanner.Kind != TokenKind.EndOfFile; scanner.Next())
        {
            if (scanner.Kind is TokenKind.Import or TokenKind.CloseParen)
            {
                ends.Add(LineEnd(scanner.Start));
            }
        }

        return ends;
    }

    private void Read(Dictionary<int, ImportSyntax> importsByLineEnd)
    {
        var (marked, isInside) = (LinesOfKeywordsAndClosers(), false);

        for (var (start, end) = (_start + 1, 0); start <= _end; start = end + 1)
        {
            end = LineEnd(start);
            var text = Encoding.UTF8.GetString(_file, start, end - start);
            var import = importsByLineEnd.GetValueOrDefault(end);

            if (isInside)
            {
                isInside = !marked.Contains(end);
                _inside.AddRange(isInside ? [new Line(text, import)] : []);
            }
            else if (marked.Contains(end) && import?.Path != "C" && text.StartsWith(Keyword, StringComparison.Ordinal))
            {
                _position = _position < 0 ? _outside.Count : _position;
                _isBlock |= import is null;
                isInside = import is null && !text.StartsWith("import ()", StringComparison.Ordinal);
                _inside.AddRange(import is null ? [] : [new Line($"\t{text[Keyword.Length..]}", import)]);
            }
            else if (text != "" || _outside is not [.., ""] || _position == _outside.Count)
            {
                _outside.Add(text);
            }
        }
    }

    /// <summary>Each run of adjacent imports, and each other line by itself.</summary>
    private List<List<Line>> Runs()
    {
        var runs = new List<List<Line>>();

        foreach (var line in _inside)
        {
            if (line.Import is null || runs is not [.., [{ Import: not null }, ..]])
            {
                runs.Add([]);
            }

            runs[^1].Add(line);
        }

        return runs;
    }

    private sealed record Line(string Text, ImportSyntax? Import);
}
