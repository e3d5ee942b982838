using System.Data.Common;

namespace Understudy.Doubles.Tests.Data;

internal static class Commands
{
    public static DbCommand Command(
        this DbConnection connection, string sql, params (string Name, object? Value)[] parameters)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;

        foreach (var (name, value) in parameters)
        {
            var parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = (name, value);
            command.Parameters.Add(parameter);
        }

        return command;
    }

    /// <summary>A reader that stands before the first of these rows.</summary>
    public static DbDataReader Reader(this SqlRows rows)
    {
        var db = new SqlMock();
        db.When.Query("q").Returns(rows);

        return db.OpenConnection().Command("q").ExecuteReader();
    }
}
