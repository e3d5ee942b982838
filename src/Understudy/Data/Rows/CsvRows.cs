using System.Text.RegularExpressions;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>
/// Makes rows of comma-separated values. Unlike the framework's parser, it knows which fields had quotes.
/// </summary>
internal static partial class CsvRows
{
    public static SqlRows Read(string csv, SqlColumn[] definitions)
    {
        if (Records(csv.TrimStart('\uFEFF')) is not [var header, .. var records])
        {
            throw new ArgumentException("The CSV is empty. Its first line must name the columns.", nameof(csv));
        }

        var names = header.ConvertAll(static field => field.Text);
        if (Array.Find(definitions, column => !names.Contains(column.Name, StringComparer.OrdinalIgnoreCase))
            is { } stray)
        {
            throw new ArgumentException(
                $"The CSV has no column {stray.Name}. Its first line names {string.Join(", ", names)}.", nameof(csv));
        }

        var columns = names.ConvertAll(name =>
            Array.Find(definitions, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name);
        var types = columns.Select((column, i) =>
            column.Type ?? Infer([.. records.Where(record => i < record.Count).Select(record => record[i])])).ToList();

        // What cannot be parsed stays text, for Add to refuse by row and column.
        return records.Aggregate(new SqlRows([.. columns]), (rows, record) =>
            rows.Add([.. record.Select((field, i) => Parse(field, types.ElementAtOrDefault(i)))]));
    }

    private static object? Parse(Field field, Type? type) =>
        field.IsNull ? null : Conversions.Parse(field.Text, type ?? typeof(string)) ?? field.Text;

    private static Type Infer(List<Field> column)
    {
        var values = column.FindAll(static field => !field.IsNull);

        // A leading zero, as in a postcode, would be lost in a number.
        Type[] candidates = values.Count == 0 || values.Exists(static field => field.IsQuoted) ? []
            : values.TrueForAll(static field => Number().IsMatch(field.Text))
                ? [typeof(int), typeof(long), typeof(decimal)]
            : [typeof(bool)];

        return Array.Find(
            candidates,
            type => values.TrueForAll(field => Conversions.Parse(field.Text, type) is not null))
            ?? typeof(string);
    }

    private static List<List<Field>> Records(string csv)
    {
        List<List<Field>> records = [];
        List<Field> record = [];

        for (var position = 0; position < csv.Length || record.Count > 0;)
        {
            if (NextField().Match(csv, position) is not { Success: true } match)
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

            if (match.Groups["end"].Value != ",")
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

    [GeneratedRegex("""\G(?>[ \t]*)(?:"(?<quoted>(?>[^"]+|"")*)"[ \t]*|(?!")(?<bare>[^,\r\n]*))(?<end>,|\r\n?|\n|\z)""")]
    private static partial Regex NextField();

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?\z")]
    private static partial Regex Number();

    private readonly record struct Field(string Text, bool IsQuoted)
    {
        public bool IsNull => !IsQuoted && Text is "" or "NULL" or "null";
    }
}
