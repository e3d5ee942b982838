using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;
using Understudy.Data;

namespace Understudy;

/// <summary>
/// The columns and rows of one result set. A setup takes a copy, and every call reads it from the start.
/// </summary>
public sealed class SqlRows
{
    internal const DynamicallyAccessedMemberTypes RowMembers =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicFields;

    private readonly SqlColumn[] _columns;
    private readonly List<object?[]> _rows = [];
    private Exception? _readFailure;
    private Exception? _closeFailure;

    /// <summary>Creates a result set without rows.</summary>
    /// <param name="columns">Names, or columns with a type and more.</param>
    public SqlRows(params SqlColumn[] columns)
    {
        ArgumentNullException.ThrowIfNull(columns);

        _columns = columns.Contains(null)
            ? throw new ArgumentException("A column is null.", nameof(columns))
            : [.. columns];
    }

    internal RowSource Source { get; init; }

    /// <summary>
    /// Makes a row of each object, with a column for each public property and field, or of each dictionary. Numbers,
    /// strings and the like make one column. A statement that names its columns gets those, in its order.
    /// </summary>
    public static SqlRows From<[DynamicallyAccessedMembers(RowMembers)] T>(params IEnumerable<T> rows) =>
        rows switch
        {
            // The compiler takes a lone null, string, blob or dictionary for the list of rows.
            null => ObjectRows.Read(typeof(T), [null]),
            string or byte[] or IDictionary => ObjectRows.Read(typeof(object), [rows]),
            _ => ObjectRows.Read(typeof(T), [.. rows.Cast<object?>()]),
        };

    /// <summary>
    /// Reads values parted by commas, semicolons or tabs, whose first line names the columns. A column of only numbers
    /// or only true and false gets that type. An empty field or NULL is null. Quotes make a field text.
    /// </summary>
    /// <param name="csv">The text.</param>
    /// <param name="columns">Definitions for any of the columns, such as one whose text is to be read as dates.</param>
    public static SqlRows FromCsv(string csv, params SqlColumn[] columns)
    {
        ArgumentNullException.ThrowIfNull(csv);
        ArgumentNullException.ThrowIfNull(columns);

        return CsvRows.Read(csv, columns);
    }

    /// <summary>Adds a row: a value for each column, with null for NULL.</summary>
    public SqlRows Add(params object?[]? values)
    {
        // The compiler takes a lone null, or a lone array of strings, for the whole row.
        values = values is null ? [null]
            : _columns.Length == 1 && values.GetType() != typeof(object[]) ? [values]
            : values;

        if (values.Length != _columns.Length)
        {
            throw new ArgumentException(
                $"Row {_rows.Count + 1} has {Wording.Count(values.Length, "value")} for "
                + $"{Wording.Count(_columns.Length, "column")}: "
                + $"{string.Join(", ", _columns.Select(static c => c.Name))}.",
                nameof(values));
        }

        _rows.Add([.. values.Zip(_columns, Store)]);
        return this;
    }

    /// <summary>Fails half-way: after the last row, Read throws this instead of returning false.</summary>
    public SqlRows ThenThrows(Exception exception)
    {
        _readFailure = FailedAssertions.Excuse(exception ?? throw new ArgumentNullException(nameof(exception)));
        return this;
    }

    /// <summary>Makes closing or disposing the reader throw this.</summary>
    public SqlRows ThrowsOnClose(Exception exception)
    {
        _closeFailure = exception ?? throw new ArgumentNullException(nameof(exception));
        return this;
    }

    internal ResultSet ToResultSet()
    {
        Type[] types =
        [
            .. _columns.Select((column, i) =>
                column.Type is { } type ? Cells.StoredType(type) : Cells.CommonType(_rows.Select(row => row[i]))),
        ];
        var rows = _rows.ConvertAll(row =>
            row.Zip(types, static (value, type) => value is null ? null : Conversions.Convert(value, type)).ToArray());

        return new(_columns, types, rows, _readFailure, _closeFailure) { Source = Source };
    }

    private object? Store(object? value, SqlColumn column) => (Cells.Plain(value), column.Type) switch
    {
        (null, _) when !column.IsNullable => throw Misfit(null, column, "is not nullable"),
        ({ } given, { } type) =>
            Cells.Plain(Conversions.Convert(given, type) ?? Conversions.Convert(given, Cells.StoredType(type)))
            ?? throw Misfit(value, column, $"holds {TypeNames.Of(type)}{Conversions.Advice(value, type)}"),
        var (given, _) => given,
    };

    private ArgumentException Misfit(object? value, SqlColumn column, string reason) =>
        new($"Row {_rows.Count + 1} has {ValuePrinter.Print(value)} in the column {column.Name}, which {reason}.");
}
