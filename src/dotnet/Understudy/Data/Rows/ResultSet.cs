using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Data;

/// <summary>What rows were made of, which tells how much the order of their columns means.</summary>
internal enum RowSource
{
    /// <summary>The test named the columns, in an order of its choice.</summary>
    NamedColumns,

    /// <summary>Single values and tuples, whose columns have no names of their own.</summary>
    Positions,

    /// <summary>Anonymous objects and dictionaries.</summary>
    AdHocObjects,

    /// <summary>Objects of a declared type, whose order has nothing to do with any statement.</summary>
    Objects,
}

/// <summary>A finished <see cref="SqlRows"/>. It never changes, so any number of readers can share it.</summary>
internal sealed record ResultSet(
    SqlColumn[] Columns, Type[] Types, List<object?[]> Rows, Exception? ReadFailure, Exception? CloseFailure)
{
    public static ResultSet None { get; } = new([], [], [], null, null);

    public RowSource Source { get; init; }

    /// <summary>These columns, in this order, under these names where they are not null.</summary>
    public ResultSet Project(List<int> ordinals, List<string?> names) => this with
    {
        Columns = [.. ordinals.Zip(names, (i, name) => Columns[i].Named(name ?? Columns[i].Name))],
        Types = [.. ordinals.Select(i => Types[i])],
        Rows = Rows.ConvertAll(row => ordinals.Select(i => row[i]).ToArray()),
    };

    public string TypeName(int ordinal) => Columns[ordinal].TypeName ?? Types[ordinal].Name;

    [UnconditionalSuppressMessage(
        "Trimming", "IL2111", Justification = "The column holds Type objects, and calls none of their members.")]
    public DataTable ToSchemaTable()
    {
        var table = new DataTable("SchemaTable");
        table.Columns.Add(SchemaTableColumn.ColumnName, typeof(string));
        table.Columns.Add(SchemaTableColumn.BaseColumnName, typeof(string));
        table.Columns.Add(SchemaTableColumn.ColumnOrdinal, typeof(int));
        table.Columns.Add(SchemaTableColumn.DataType, typeof(Type));
        table.Columns.Add(nameof(DbColumn.DataTypeName), typeof(string));
        table.Columns.Add(SchemaTableColumn.ColumnSize, typeof(int));
        table.Columns.Add(SchemaTableColumn.NumericPrecision, typeof(int));
        table.Columns.Add(SchemaTableColumn.NumericScale, typeof(int));
        table.Columns.Add(SchemaTableColumn.AllowDBNull, typeof(bool));
        table.Columns.Add(SchemaTableColumn.IsKey, typeof(bool));
        table.Columns.Add(SchemaTableColumn.IsUnique, typeof(bool));
        table.Columns.Add(SchemaTableColumn.IsLong, typeof(bool));

        foreach (var (i, column) in Columns.Index())
        {
            table.Rows.Add(
                column.Name, column.Name, i, Types[i], TypeName(i), column.Length ?? -1, column.Precision, column.Scale,
                column.IsNullable, column.IsKey, false, false);
        }

        return table;
    }
}
