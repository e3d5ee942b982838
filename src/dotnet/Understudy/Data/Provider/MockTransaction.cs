using System.Data;
using System.Data.Common;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>A transaction. The scope reports it if it is never ended.</summary>
internal sealed class MockTransaction(MockConnection connection, IsolationLevel level) : DbTransaction, IVerifiable
{
    private readonly List<string> _savepoints = [];
    private Phase _phase;
    private volatile bool _mayHaveOtherSavepoints;
    private volatile SqlCall? _firstStatement;

    private enum Phase
    {
        Open,
        Committing,

        /// <summary>It can still be rolled back, but need not be.</summary>
        CommitFailed,
        Ended,
    }

    public override IsolationLevel IsolationLevel => level;

    public override bool SupportsSavepoints => true;

    public bool IsOpen => _phase != Phase.Ended;

    // A test may wait for a statement while the transaction goes on.
    bool IVerifiable.IsMet => true;

    protected override DbConnection? DbConnection => IsOpen ? connection : null;

    public override void Commit() => Synchronously.Run(() => CommitAsync());

    public override async Task CommitAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (!Move(Phase.Open, Phase.Committing) && !Move(Phase.CommitFailed, Phase.Committing))
        {
            throw AlreadyEnded();
        }

        try
        {
            await connection.Mock.AnswerAsync(Call(SqlCallKind.Commit), _ => _phase = Phase.Ended, cancellationToken)
                .ConfigureAwait(false);
        }
        finally
        {
            Move(Phase.Committing, Phase.CommitFailed);
        }
    }

    public override void Rollback() => Synchronously.Run(() => RollbackAsync());

    public override async Task RollbackAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Interlocked.Exchange(ref _phase, Phase.Ended) == Phase.Ended)
        {
            throw AlreadyEnded();
        }

        await connection.Mock.AnswerAsync(Call(SqlCallKind.Rollback), cancellationToken).ConfigureAwait(false);
    }

    public override void Save(string savepointName) => Synchronously.Run(() => SaveAsync(savepointName));

    public override Task SaveAsync(string savepointName, CancellationToken cancellationToken = default) =>
        SavepointAsync(SqlCallKind.Savepoint, savepointName, cancellationToken);

    public override void Rollback(string savepointName) => Synchronously.Run(() => RollbackAsync(savepointName));

    public override Task RollbackAsync(string savepointName, CancellationToken cancellationToken = default) =>
        SavepointAsync(SqlCallKind.RollbackToSavepoint, savepointName, cancellationToken);

    public override void Release(string savepointName) => Synchronously.Run(() => ReleaseAsync(savepointName));

    public override Task ReleaseAsync(string savepointName, CancellationToken cancellationToken = default) =>
        SavepointAsync(SqlCallKind.ReleaseSavepoint, savepointName, cancellationToken);

    public override async ValueTask DisposeAsync()
    {
        await AbandonAsync("it was disposed").ConfigureAwait(false);
        await base.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>Remembers a statement by which a failure can tell this transaction from others.</summary>
    public void Note(SqlCall statement)
    {
        _firstStatement ??= statement;
        _mayHaveOtherSavepoints |= statement.Text.Code.Exists(static token => token.Is("savepoint", "save"));
    }

    /// <summary>Rolls back unasked, as providers do.</summary>
    public Task AbandonAsync(string cause)
    {
        var phase = Interlocked.Exchange(ref _phase, Phase.Ended);
        if (phase == Phase.Ended)
        {
            return Task.CompletedTask;
        }

        var call = new SqlCall(SqlCallKind.Rollback)
        {
            IsolationLevel = level,
            Cause = $"the transaction was not committed when {cause}",
            NeedsNoSetup = phase != Phase.Open,
        };
        return SqlMock.QuietlyAsync(connection.Mock.AnswerAsync(call, default));
    }

    void IVerifiable.CollectFailures(ref List<UnderstudyException>? failures)
    {
        if (_phase == Phase.Open)
        {
            var which = _firstStatement is { } first ? $"the one that began with {first}" : "one without statements";
            (failures ??= []).Add(new($"Transaction left open: {which}\n  Commit it, roll it back or dispose it."));
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Synchronously.Run(() => AbandonAsync("it was disposed"));
        }

        base.Dispose(disposing);
    }

    private static InvalidOperationException AlreadyEnded() =>
        new("The transaction has ended, and can no longer be used.");

    private async Task SavepointAsync(SqlCallKind kind, string savepointName, CancellationToken cancellation)
    {
        ArgumentException.ThrowIfNullOrEmpty(savepointName);

        var call = IsOpen ? Call(kind, savepointName) : throw AlreadyEnded();
        await connection.Mock.AnswerAsync(call, _ => Track(call), cancellation).ConfigureAwait(false);
    }

    /// <summary>Rolling back to a savepoint forgets the later ones, and releasing it forgets it too.</summary>
    private SqlCall Track(SqlCall call)
    {
        lock (_savepoints)
        {
            var index = _savepoints.FindLastIndex(name => name.Equals(call.Sql, StringComparison.OrdinalIgnoreCase));
            if (call.Kind == SqlCallKind.Savepoint)
            {
                _savepoints.Add(call.Sql);
            }
            else if (index >= 0)
            {
                var kept = call.Kind == SqlCallKind.ReleaseSavepoint ? index : index + 1;
                _savepoints.RemoveRange(kept, _savepoints.Count - kept);
            }
            else if (!_mayHaveOtherSavepoints)
            {
                throw new SqlMockException($"The transaction has no savepoint {call.Sql}.", sqlState: "3B001");
            }

            return call;
        }
    }

    private SqlCall Call(SqlCallKind kind, string name = "") => new(kind, name) { IsolationLevel = level };

    private bool Move(Phase from, Phase to) => Interlocked.CompareExchange(ref _phase, to, from) == from;
}
