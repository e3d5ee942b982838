using System.Data;
using System.Data.Common;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>A batch. Each of its commands is a call of its own, and the first that fails ends it.</summary>
internal sealed class MockBatch : DbBatch
{
    private readonly MockBatchCommandCollection _commands = [];
    private readonly StatementRunner _runner;

    public MockBatch() => _runner = new(() => [.. _commands.Cast<IStatement>()], isBatch: true);

    public override int Timeout { get; set; } = 30;

    protected override DbBatchCommandCollection DbBatchCommands => _commands;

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

    public override void Cancel() => _runner.Cancel();

    public override int ExecuteNonQuery() => Synchronously.Run(() => _runner.NonQueryAsync(default));

    public override Task<int> ExecuteNonQueryAsync(CancellationToken cancellationToken = default) =>
        _runner.NonQueryAsync(cancellationToken);

    public override object? ExecuteScalar() => Synchronously.Run(() => _runner.ScalarAsync(default));

    public override Task<object?> ExecuteScalarAsync(CancellationToken cancellationToken = default) =>
        _runner.ScalarAsync(cancellationToken);

    public override void Prepare() => Synchronously.Run(() => _runner.PrepareAsync(default));

    public override Task PrepareAsync(CancellationToken cancellationToken = default) =>
        _runner.PrepareAsync(cancellationToken);

    protected override DbBatchCommand CreateDbBatchCommand() => new MockBatchCommand();

    protected override DbDataReader ExecuteDbDataReader(CommandBehavior behavior) =>
        Synchronously.Run(() => _runner.ReaderAsync(behavior, default));

    protected override Task<DbDataReader> ExecuteDbDataReaderAsync(
        CommandBehavior behavior, CancellationToken cancellationToken) =>
        _runner.ReaderAsync(behavior, cancellationToken);
}
