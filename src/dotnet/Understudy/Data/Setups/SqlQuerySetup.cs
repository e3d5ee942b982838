using System.Diagnostics.CodeAnalysis;
using Understudy.Data;

namespace Understudy;

/// <summary>A stub or an expectation for a statement that returns rows. By default it returns none.</summary>
public sealed class SqlQuerySetup : SqlStatementSetup<SqlQuerySetup>
{
    internal SqlQuerySetup()
    {
    }

    /// <summary>Returns these rows.</summary>
    public SqlQuerySetup Returns(SqlRows rows) => ReturnsResultSets(rows);

    /// <summary>Returns the rows that a function makes of each call.</summary>
    public SqlQuerySetup Returns(Func<SqlCall, SqlRows> create)
    {
        ArgumentNullException.ThrowIfNull(create);

        Reply.ResultSets = call =>
        [
            create(call)?.ToResultSet()
                ?? throw new UnderstudyException($"{Label} returned null. For no rows, return SqlRows without any."),
        ];
        return this;
    }

    /// <summary>Returns a row for each object, as <see cref="SqlRows.From"/> makes them.</summary>
    public SqlQuerySetup ReturnsRows<[DynamicallyAccessedMembers(SqlRows.RowMembers)] T>(params IEnumerable<T> rows) =>
        Returns(SqlRows.From(rows));

    /// <summary>Returns several result sets from one call, for NextResult to step through.</summary>
    public SqlQuerySetup ReturnsResultSets(params SqlRows[] resultSets)
    {
        ArgumentNullException.ThrowIfNull(resultSets);

        var sets = Array.ConvertAll(resultSets, static rows =>
            rows?.ToResultSet() ?? throw new ArgumentNullException(nameof(resultSets), "A result set is null."));
        Reply.ResultSets = _ => sets;
        return this;
    }

    /// <summary>
    /// Has the reader report this many changed rows, as after UPDATE ... RETURNING. By default it is -1.
    /// </summary>
    public SqlQuerySetup Affects(int rows)
    {
        Details.Affected = _ => rows;
        return this;
    }
}
