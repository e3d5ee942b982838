using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>
/// A connection of a <see cref="SqlMock"/>. It holds the transaction and the readers that are open on it.
/// </summary>
internal sealed class MockConnection(SqlMock mock) : DbConnection
{
    private readonly Lock _gate = new();
    private readonly List<MockReader> _readers = [];
    private MockTransaction? _transaction;
    private ConnectionState _state;
    private string _database = "main";
    private volatile bool _isDisposed;

    public SqlMock Mock => mock;

    [AllowNull]
    public override string ConnectionString
    {
        get;
        set => field = _state == ConnectionState.Closed
            ? value ?? ""
            : throw new InvalidOperationException("The ConnectionString cannot be set while the connection is open.");
    } = mock.ConnectionString;

    public override string Database => _database;

    public override string DataSource => nameof(SqlMock);

    public override string ServerVersion => "1.0";

    public override ConnectionState State => _state;

    public override bool CanCreateBatch => true;

    public MockTransaction? Transaction => _transaction is { IsOpen: true } open ? open : null;

    protected override DbProviderFactory DbProviderFactory => new MockFactory(mock);

    public override void Open() => Synchronously.Run(() => OpenAsync(CancellationToken.None));

    public override async Task OpenAsync(CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, typeof(DbConnection));
        if (!Move(ConnectionState.Closed, ConnectionState.Connecting))
        {
            throw new InvalidOperationException("The connection is already open.");
        }

        try
        {
            await mock.AnswerAsync(new(SqlCallKind.Open), _ => _state = ConnectionState.Open, cancellationToken)
                .ConfigureAwait(false);
        }
        finally
        {
            Move(ConnectionState.Connecting, ConnectionState.Closed);
        }

        OnStateChange(new(ConnectionState.Closed, ConnectionState.Open));
    }

    public override void Close() => Synchronously.Run(CloseAsync);

    public override async Task CloseAsync()
    {
        if (!Move(ConnectionState.Open, ConnectionState.Closed))
        {
            return;
        }

        MockReader[] readers;
        lock (_gate)
        {
            readers = [.. _readers];
        }

        Array.ForEach(readers, static reader => reader.Abandon());
        try
        {
            await (_transaction?.AbandonAsync("its connection was closed") ?? Task.CompletedTask).ConfigureAwait(false);
        }
        finally
        {
            OnStateChange(new(ConnectionState.Open, ConnectionState.Closed));
            await SqlMock.QuietlyAsync(mock.AnswerAsync(new(SqlCallKind.Close), default)).ConfigureAwait(false);
        }
    }

    public override void ChangeDatabase(string databaseName)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(databaseName);
        DemandOpen(nameof(ChangeDatabase));

        _database = databaseName;
    }

    public override async ValueTask DisposeAsync()
    {
        _isDisposed = true;
        await CloseAsync().ConfigureAwait(false);
        await base.DisposeAsync().ConfigureAwait(false);
    }

    public void DemandOpen(string operation)
    {
        if (_state != ConnectionState.Open)
        {
            throw new InvalidOperationException($"{operation} needs an open connection, and this one is closed.");
        }
    }

    public void Add(MockReader reader)
    {
        lock (_gate)
        {
            _readers.Add(reader);
        }
    }

    public void Remove(MockReader reader)
    {
        lock (_gate)
        {
            _readers.Remove(reader);
        }
    }

    protected override DbCommand CreateDbCommand() => new MockCommand { Connection = this };

    protected override DbBatch CreateDbBatch() => new MockBatch { Connection = this };

    protected override DbTransaction BeginDbTransaction(IsolationLevel isolationLevel) =>
        Synchronously.Run(() => BeginDbTransactionAsync(isolationLevel, CancellationToken.None).AsTask());

    protected override async ValueTask<DbTransaction> BeginDbTransactionAsync(
        IsolationLevel isolationLevel, CancellationToken cancellationToken)
    {
        DemandOpen(nameof(BeginTransaction));
        DemandNoTransaction();

        var call = new SqlCall(SqlCallKind.Begin) { IsolationLevel = isolationLevel };
        return await mock.AnswerAsync(call, _ => Begin(isolationLevel), cancellationToken).ConfigureAwait(false);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _isDisposed = true;
            Close();
        }

        base.Dispose(disposing);
    }

    private MockTransaction Begin(IsolationLevel level)
    {
        lock (_gate)
        {
            // Another thread may have begun one meanwhile.
            DemandNoTransaction();
            _transaction = new(this, level);
            mock.Boundary.Scope?.Register(_transaction);

            return _transaction;
        }
    }

    private void DemandNoTransaction()
    {
        if (Transaction is not null)
        {
            throw new InvalidOperationException("The connection already has a transaction in progress.");
        }
    }

    private bool Move(ConnectionState from, ConnectionState to) =>
        Interlocked.CompareExchange(ref _state, to, from) == from;
}
