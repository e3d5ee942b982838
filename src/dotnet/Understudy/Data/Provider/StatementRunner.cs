using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace Understudy.Data;

/// <summary>Runs the statements of a command or a batch, with the checks that real providers make first.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The reader belongs to the caller, and outlives the command.")]
internal sealed class StatementRunner(Func<IReadOnlyList<IStatement>> statements, bool isBatch)
{
    private volatile CancellationTokenSource? _running;
    private volatile MockReader? _reader;

    public DbConnection? Connection
    {
        get;
        set
        {
            DemandNoReader();
            field = value;
        }
    }

    public DbTransaction? Transaction { get; set; }

    public void Cancel()
    {
        try
        {
            _running?.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // It has just finished, and cancelling too late does nothing.
        }
    }

    public void DemandNoReader()
    {
        if (_reader is { IsClosed: false })
        {
            throw new InvalidOperationException("The command's last reader is still open. Close it first.");
        }
    }

    public Task<int> NonQueryAsync(CancellationToken cancellation) =>
        RunAsync(SqlCallKind.Execute, static result => result.Affected ?? 0, cancellation);

    public Task<object?> ScalarAsync(CancellationToken cancellation) => RunAsync(
        SqlCallKind.Scalar,
        static result => result.Sets switch
        {
            [{ Rows: [[var value, ..], ..] }, ..] => Cells.Copy(value) ?? DBNull.Value,
            [{ ReadFailure: { } failure }, ..] => throw failure,
            _ => null,
        },
        cancellation);

    public Task<DbDataReader> ReaderAsync(CommandBehavior behavior, CancellationToken cancellation) =>
        RunAsync<DbDataReader>(SqlCallKind.Query, result => _reader = new(result, behavior), cancellation);

    public Task PrepareAsync(CancellationToken cancellation) =>
        RunAsync(SqlCallKind.Prepare, static result => result, cancellation);

    private async Task<T> RunAsync<T>(SqlCallKind kind, Func<SqlResult, T> finish, CancellationToken cancellation)
    {
        var connection = UsableConnection(kind);
        var all = statements();
        var calls = all.Select(statement => Record(statement, kind, connection)).ToList();
        var first = calls.FirstOrDefault() ?? throw new InvalidOperationException("The batch has no commands.");
        var result = new SqlResult(connection, first);
        var readsByPosition = kind == SqlCallKind.Query && EntityFramework.IsCalling();

        using var running = _running = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        T outcome = default!;

        try
        {
            foreach (var (statement, call) in all.Zip(calls))
            {
                connection.Transaction?.Note(call);
                outcome = await connection.Mock.AnswerAsync(call, reply => Apply(reply, statement, call), running.Token)
                    .ConfigureAwait(false);
            }
        }
        catch (OperationCanceledException cancelled) when (cancellation.IsCancellationRequested)
        {
            // Callers tell their own cancellation from a timeout by the token.
            throw new TaskCanceledException(cancelled.Message, cancelled, cancellation);
        }

        return outcome;

        T Apply(SqlReply reply, IStatement statement, SqlCall call)
        {
            var affected = reply.Affected?.Invoke(call);
            result.Sets.AddRange(SelectedColumns.Of(reply.ResultSets?.Invoke(call) ?? [], call, readsByPosition));
            result.AddAffected(affected);

            statement.Affected(affected ?? -1);
            Array.ForEach(reply.Outputs, output => statement.Parameters.SetOutput(output.Name, output.Value, call));

            return call == calls[^1] ? finish(result) : default!;
        }
    }

    private MockConnection UsableConnection(SqlCallKind kind)
    {
        var operation = kind switch
        {
            SqlCallKind.Query => nameof(DbCommand.ExecuteReader),
            SqlCallKind.Scalar => nameof(DbCommand.ExecuteScalar),
            SqlCallKind.Execute => nameof(DbCommand.ExecuteNonQuery),
            _ => nameof(DbCommand.Prepare),
        };

        var connection = Connection as MockConnection
            ?? throw new InvalidOperationException(
                $"{operation} needs the Connection property set to a connection of a SqlMock.");
        connection.DemandOpen(operation);

        if (TransactionProblem(connection) is { } problem)
        {
            throw new InvalidOperationException(problem);
        }

        DemandNoReader();
        return connection;
    }

    private string? TransactionProblem(MockConnection connection) => Transaction switch
    {
        null when connection is { Transaction: not null, Mock.RequiresCommandTransaction: true } =>
            "The connection has a transaction in progress, and the command's Transaction is not set to it.",
        { Connection: null } => "The command's transaction has ended, and can no longer be used.",
        { Connection: var owner } when owner != connection => "The command's transaction belongs to another connection.",
        _ => null,
    };

    private SqlCall Record(IStatement statement, SqlCallKind kind, MockConnection connection)
    {
        if (string.IsNullOrWhiteSpace(statement.CommandText))
        {
            throw new InvalidOperationException("The command has no CommandText.");
        }

        var call = new SqlCall(kind, statement.CommandText)
        {
            CommandType = statement.CommandType,
            Inputs = kind == SqlCallKind.Prepare ? [] : statement.Parameters.Inputs(statement.CommandType),
            IsolationLevel = connection.Transaction?.IsolationLevel,
            InBatch = isBatch,
        };

        if (call is { IsStatement: true, CommandType: CommandType.Text } && !connection.Mock.AllowsSessionVariables
            && ParameterMarkers.Missing(call, statement.Parameters.Names) is [_, ..] missing)
        {
            throw new InvalidOperationException(
                $"The command has no parameter for {string.Join(", ", missing)}: {call}\n  "
                + (statement.Parameters.Names.Contains("")
                    ? "A parameter has no ParameterName, and the statement has no marker that goes by position."
                    : $"If that is a variable of the session, "
                        + $"set {nameof(SqlMock.AllowsSessionVariables)} on the SqlMock."));
        }

        return call;
    }
}
