using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;

namespace Understudy.Data;

internal sealed class MockCommand : DbCommand, IStatement
{
    private readonly MockParameterCollection _parameters = [];
    private readonly Execution _execution;

    public MockCommand() => _execution = new(() => [this], isBatch: false);

    [AllowNull]
    public override string CommandText
    {
        get;
        set
        {
            _execution.DemandNoReader();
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
        get => _execution.Connection;
        set => _execution.Connection = value;
    }

    protected override DbTransaction? DbTransaction
    {
        get => _execution.Transaction;
        set => _execution.Transaction = value;
    }

    protected override DbParameterCollection DbParameterCollection => _parameters;

    public override void Cancel() => _execution.Cancel();

    public override int ExecuteNonQuery() => Synchronously.Run(() => _execution.NonQueryAsync(default));

    public override Task<int> ExecuteNonQueryAsync(CancellationToken cancellationToken) =>
        _execution.NonQueryAsync(cancellationToken);

    public override object? ExecuteScalar() => Synchronously.Run(() => _execution.ScalarAsync(default));

    public override Task<object?> ExecuteScalarAsync(CancellationToken cancellationToken) =>
        _execution.ScalarAsync(cancellationToken);

    public override void Prepare() => Synchronously.Run(() => _execution.PrepareAsync(default));

    public override Task PrepareAsync(CancellationToken cancellationToken = default) =>
        _execution.PrepareAsync(cancellationToken);

    void IStatement.Affected(int rows)
    {
    }

    protected override DbParameter CreateDbParameter() => new MockParameter();

    protected override DbDataReader ExecuteDbDataReader(CommandBehavior behavior) =>
        Synchronously.Run(() => _execution.ReaderAsync(behavior, default));

    protected override Task<DbDataReader> ExecuteDbDataReaderAsync(
        CommandBehavior behavior, CancellationToken cancellationToken) =>
        _execution.ReaderAsync(behavior, cancellationToken);
}
