using System.Text.RegularExpressions;

namespace Understudy.Data;

internal readonly record struct CsvField(string Text, bool IsQuoted)
{
    public bool IsNull => !IsQuoted && Text is "" or "NULL" or "null";
}

/// <summary>Splits CSV into records. Unlike the framework's parser, it knows which fields had quotes.</summary>
internal sealed partial class CsvText
{
    public CsvText(string csv)
    {
        csv = csv.TrimStart('\uFEFF');

        var declared = Declaration().Match(csv);
        Separator = declared.Success ? declared.Groups[1].Value[0] : SeparatorOf(csv);
        Records = Split(csv, declared.Length);
    }

    public char Separator { get; }

    public List<List<CsvField>> Records { get; }

    /// <summary>The first line tells. Tabs may also pad the fields of the other two.</summary>
    private static char SeparatorOf(string csv)
    {
        var header = Quoted().Replace(csv, "q").TrimStart().Split('\r', '\n')[0].TrimEnd();

        return (header.Contains(','), header.Contains(';')) switch
        {
            (true, true) => throw Unclear("both commas and semicolons"),
            (true, _) => ',',
            (_, true) => ';',
            _ when header.Contains('\t') => '\t',
            _ when header.Contains('|') => throw Unclear("| between its names"),
            _ => ',',
        };

        static ArgumentException Unclear(string what) => new(
            $"The first line of the CSV has {what}. Part the columns with one of comma, semicolon and tab, and quote "
            + "a name that holds another.",
            nameof(csv));
    }

    // Excel reads and writes this line.
    [GeneratedRegex(@"\A\s*sep=([,;\t])(\r\n?|\n)", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    private List<List<CsvField>> Split(string csv, int start)
    {
        var blank = Separator == '\t' ? " " : @"[ \t]";
        var nextField = new Regex(
            $"""\G(?>{blank}*)(?:"(?<quoted>(?>[^"]+|"")*)"{blank}*|(?!")(?<bare>[^{Separator}\r\n]*))"""
            + $@"(?:(?<more>{Separator})|\r\n?|\n|\z)");

        List<List<CsvField>> records = [];
        List<CsvField> record = [];

        for (var position = start; position < csv.Length || record.Count > 0;)
        {
            if (nextField.Match(csv, position) is not { Success: true } match)
            {
                throw new ArgumentException(
                    $"Line {csv.AsSpan(0, position).Count('\n') + 1} of the CSV has a quote that is not closed, or text "
                    + "after a closing quote. Write a quote within quotes twice.",
                    nameof(csv));
            }

            position += match.Length;
            record.Add(match.Groups["quoted"] is { Success: true } quoted
                ? new(quoted.Value.Replace("\"\"", "\"", StringComparison.Ordinal), IsQuoted: true)
                : new(match.Groups["bare"].Value.Trim(), IsQuoted: false));

            if (!match.Groups["more"].Success)
            {
                if (record is not [{ Text: "", IsQuoted: false }])
                {
                    records.Add(record);
                }

                record = [];
            }
        }

        return records;
    }
}
