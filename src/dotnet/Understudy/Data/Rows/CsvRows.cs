using System.Text.RegularExpressions;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>Makes typed rows of the records of a CSV text.</summary>
internal static partial class CsvRows
{
    public static SqlRows Read(string csv, SqlColumn[] definitions)
    {
        var text = new CsvText(csv);
        if (text.Records is not [var header, .. var records])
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
        {
            List<CsvField> fields = [.. records.Where(record => i < record.Count).Select(record => record[i])];
            RefuseLocalNumbers(fields, column, text.Separator);

            return column.Type ?? Infer(fields);
        }).ToList();

        // What cannot be parsed stays text, for Add to refuse by row and column.
        return records.Aggregate(new SqlRows([.. columns]), (rows, record) =>
            rows.Add([.. record.Select((field, i) => Parse(field, types.ElementAtOrDefault(i)))]));
    }

    private static object? Parse(CsvField field, Type? type) =>
        field.IsNull ? null : Conversions.Parse(field.Text, type ?? typeof(string)) ?? field.Text;

    private static Type Infer(List<CsvField> column)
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

    /// <summary>A spreadsheet that parts its fields with semicolons writes 1234.5 as 1.234,5.</summary>
    private static void RefuseLocalNumbers(List<CsvField> column, SqlColumn definition, char separator)
    {
        var values = column.FindAll(static field => !field.IsNull);
        var isNumeric = definition.Type is { } type
            ? Conversions.IsNumber(Conversions.WithoutNullable(type))
            : values.TrueForAll(static field => !field.IsQuoted && LocalNumber().IsMatch(field.Text));
        var marked = values.FindAll(static field => field.Text.AsSpan().ContainsAny('.', ','));

        var doubtful = marked.Find(static field => field.Text.Contains(',')).Text
            ?? (separator == ';' && marked.TrueForAll(static field => Thousands().IsMatch(field.Text))
                ? marked.FirstOrDefault().Text
                : null);

        if (isNumeric && doubtful is not null)
        {
            throw new ArgumentException(
                $"The column {definition.Name} of the CSV has {doubtful}, whose mark may part thousands or start a "
                + "fraction. Write numbers like 1234 or 1.2340, or quote them to keep them text.");
        }
    }

    [GeneratedRegex(@"^-?[0-9]+([.,][0-9]+)*\z")]
    private static partial Regex LocalNumber();

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}(\.[0-9]{3})+\z")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?\z")]
    private static partial Regex Number();
}
