using Understudy.Data;

namespace Understudy;

/// <summary>A stub or an expectation for a command that ExecuteNonQuery runs. By default it affects no rows.</summary>
public sealed class SqlExecuteSetup : SqlStatementSetup<SqlExecuteSetup>
{
    internal SqlExecuteSetup()
    {
    }

    /// <summary>Reports this many affected rows.</summary>
    public SqlExecuteSetup Returns(int affectedRows) => Returns(_ => affectedRows);

    /// <summary>Reports as many affected rows as a function makes of each call.</summary>
    public SqlExecuteSetup Returns(Func<SqlCall, int> count)
    {
        Reply.Affected = count ?? throw new ArgumentNullException(nameof(count));
        return this;
    }
}
