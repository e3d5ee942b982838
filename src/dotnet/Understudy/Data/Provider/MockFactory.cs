using System.Data.Common;

namespace Understudy.Data;

/// <summary>
/// What <c>DbProviderFactories.GetFactory(connection)</c> gives, for code that is written against factories.
/// </summary>
internal sealed class MockFactory(SqlMock mock) : DbProviderFactory
{
    public override bool CanCreateBatch => true;

    public override DbConnection CreateConnection() => mock.CreateConnection();

    public override DbDataSource CreateDataSource(string connectionString) => mock;

    public override DbConnectionStringBuilder CreateConnectionStringBuilder() => [];

    public override DbCommand CreateCommand() => new MockCommand();

    public override DbParameter CreateParameter() => new MockParameter();

    public override DbBatch CreateBatch() => new MockBatch();

    public override DbBatchCommand CreateBatchCommand() => new MockBatchCommand();

    public override DbDataAdapter CreateDataAdapter() => new Adapter();

    private sealed class Adapter : DbDataAdapter;
}
