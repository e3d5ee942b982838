using Understudy.Data;

namespace Understudy;

/// <summary>A stub or an expectation for a statement that returns one value. By default it finds no row.</summary>
public sealed class SqlScalarSetup : SqlStatementSetup<SqlScalarSetup>
{
    internal SqlScalarSetup()
    {
    }

    /// <summary>Returns this value. Null is SQL's NULL, which ExecuteScalar gives as DBNull.</summary>
    public SqlScalarSetup Returns(object? value)
    {
        var sets = OneCell(value);
        Reply.ResultSets = _ => sets;
        return this;
    }

    /// <summary>Returns the value that a function makes of each call. Null for the function returns NULL.</summary>
    public SqlScalarSetup Returns(Func<SqlCall, object?>? create)
    {
        Reply.ResultSets = call => OneCell(create?.Invoke(call));
        return this;
    }

    private static ResultSet[] OneCell(object? value) => value is Delegate or SqlRows or Task
        ? throw new ArgumentException(
            "A scalar is one value. To compute it, write Returns(call => ...); for rows, set up a Query.", nameof(value))
        : [new SqlRows("value") { Source = RowSource.Positions }.Add([value]).ToResultSet()];
}
