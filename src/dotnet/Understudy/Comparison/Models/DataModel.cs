using System.Data;

namespace Understudy;

/// <summary>Turns System.Data's sets, tables and rows into their names, columns and current values.</summary>
internal static class DataModel
{
    public static readonly string[] TypeNames = ["System.Data.DataSet", "System.Data.DataTable", "System.Data.DataRow"];

    public static DocumentObject From(object data) => new(data switch
    {
        DataSet set => [(nameof(set.DataSetName), set.DataSetName), (nameof(set.Tables), Tables(set))],
        DataTable table =>
        [
            (nameof(table.TableName), table.TableName),
            (nameof(table.Columns), Columns(table).Select(column => (column.ColumnName, column.DataType)).ToList()),
            (nameof(table.Rows), Rows(table)),
        ],
        _ => Cells((DataRow)data),
    });

    private static List<DataTable> Tables(DataSet set) => [.. set.Tables.Cast<DataTable>()];

    private static IEnumerable<DataColumn> Columns(DataTable table) => table.Columns.Cast<DataColumn>();

    private static List<DataRow> Rows(DataTable table) =>
        [.. table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted)];

    private static IEnumerable<(string, object?)> Cells(DataRow row) =>
        Columns(row.Table).Select(column => (column.ColumnName, row.IsNull(column) ? null : row[column]));
}
