namespace Understudy.Data;

/// <summary>What the statements of a command or a batch have given so far.</summary>
internal sealed class SqlResult(MockConnection connection, SqlCall firstCall)
{
    public MockConnection Connection => connection;

    public SqlCall FirstCall => firstCall;

    public List<ResultSet> Sets { get; } = [];

    /// <summary>Null if no statement told of any.</summary>
    public int? Affected { get; private set; }

    /// <summary>A negative count means "not known", and takes nothing from the others.</summary>
    public void AddAffected(int? rows) => Affected = rows >= 0 ? Math.Max(Affected ?? 0, 0) + rows : Affected ?? rows;
}
