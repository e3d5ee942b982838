using System.Data;
using System.Data.Common;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>A batch. Each of its commands is a call of its own, and the first that fails ends it.</summary>
internal sealed class MockBatch : DbBatch
{
    private readonly MockBatchCommandCollection _commands = [];
    private readonly Execution _execution;

    public MockBatch() => _execution = new(() => [.. _commands.Cast<IStatement>()], isBatch: true);

    public override int Timeout { get; set; } = 30;

    protected override DbBatchCommandCollection DbBatchCommands => _commands;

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

    public override void Cancel() => _execution.Cancel();

    public override int ExecuteNonQuery() => Synchronously.Run(() => _execution.NonQueryAsync(default));

    public override Task<int> ExecuteNonQueryAsync(CancellationToken cancellationToken = default) =>
        _execution.NonQueryAsync(cancellationToken);

    public override object? ExecuteScalar() => Synchronously.Run(() => _execution.ScalarAsync(default));

    public override Task<object?> ExecuteScalarAsync(CancellationToken cancellationToken = default) =>
        _execution.ScalarAsync(cancellationToken);

    public override void Prepare() => Synchronously.Run(() => _execution.PrepareAsync(default));

    public override Task PrepareAsync(CancellationToken cancellationToken = default) =>
        _execution.PrepareAsync(cancellationToken);

    protected override DbBatchCommand CreateDbBatchCommand() => new MockBatchCommand();

    protected override DbDataReader ExecuteDbDataReader(CommandBehavior behavior) =>
        Synchronously.Run(() => _execution.ReaderAsync(behavior, default));

    protected override Task<DbDataReader> ExecuteDbDataReaderAsync(
        CommandBehavior behavior, CancellationToken cancellationToken) =>
        _execution.ReaderAsync(behavior, cancellationToken);
}
