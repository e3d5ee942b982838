using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;

namespace Understudy.Data;

internal sealed class MockCommand : DbCommand, IStatement
{
    private readonly MockParameterCollection _parameters = [];
    private readonly StatementRunner _runner;

    public MockCommand() => _runner = new(() => [this], isBatch: false);

    [AllowNull]
    public override string CommandText
    {
        get;
        set
        {
            _runner.DemandNoReader();
            field = value ?? "";
        }
    } = "";

    public override int CommandTimeout { get; set; } = 30;

    public override CommandType CommandType { get; set; } = CommandType.Text;

    public override bool DesignTimeVisible { get; set; }

    public override UpdateRowSource UpdatedRowSource { get; set; }

    MockParameterCollection IStatement.Parameters => _parameters;

    protected override DbConnection? DbConnection
    {
        get => _runner.Connection;
        set => _runner.Connection = value;
    }

    protected override DbTransaction? DbTransaction
    {
        get => _runner.Transaction;
        set => _runner.Transaction = value;
    }

    protected override DbParameterCollection DbParameterCollection => _parameters;

    public override void Cancel() => _runner.Cancel();

    public override int ExecuteNonQuery() => Synchronously.Run(() => _runner.NonQueryAsync(default));

    public override Task<int> ExecuteNonQueryAsync(CancellationToken cancellationToken) =>
        _runner.NonQueryAsync(cancellationToken);

    public override object? ExecuteScalar() => Synchronously.Run(() => _runner.ScalarAsync(default));

    public override Task<object?> ExecuteScalarAsync(CancellationToken cancellationToken) =>
        _runner.ScalarAsync(cancellationToken);

    public override void Prepare() => Synchronously.Run(() => _runner.PrepareAsync(default));

    public override Task PrepareAsync(CancellationToken cancellationToken = default) =>
        _runner.PrepareAsync(cancellationToken);

    void IStatement.Affected(int rows)
    {
    }

    protected override DbParameter CreateDbParameter() => new MockParameter();

    protected override DbDataReader ExecuteDbDataReader(CommandBehavior behavior) =>
        Synchronously.Run(() => _runner.ReaderAsync(behavior, default));

    protected override Task<DbDataReader> ExecuteDbDataReaderAsync(
        CommandBehavior behavior, CancellationToken cancellationToken) =>
        _runner.ReaderAsync(behavior, cancellationToken);
}
