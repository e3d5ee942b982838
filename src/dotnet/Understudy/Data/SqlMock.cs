using System.Data.Common;
using Understudy.Boundaries;
using Understudy.Data;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// A data source whose connections answer from stubs and expectations instead of a database. A statement that matches
/// none fails the test, and so does a reader or a transaction that is left open. Disposing it does nothing.
/// </summary>
public sealed class SqlMock : DbDataSource, ITiedToScope
{
    /// <summary>Sets up a stub, which answers any number of calls.</summary>
    public SqlSetups When => new(Boundary, SetupPurpose.Stub);

    /// <summary>Sets up an expectation, which is verified when the scope ends.</summary>
    public SqlSetups Expect => new(Boundary, SetupPurpose.Expectation);

    /// <summary>Every call so far on any of its connections, but for opening and closing them, oldest first.</summary>
    public IReadOnlyList<SqlCall> Calls => Boundary.Calls;

    /// <summary>
    /// Whether a command is refused unless its own <c>Transaction</c> is the one in progress, as by SqlClient. By
    /// default it joins its connection's.
    /// </summary>
    public bool RequiresCommandTransaction { get; init; }

    /// <summary>
    /// Whether a statement may use an <c>@name</c> that it does not assign and that is none of its parameters, as MySQL
    /// can allow. By default that is refused as a missing parameter.
    /// </summary>
    public bool AllowsSessionVariables { get; init; }

    /// <inheritdoc/>
    public override string ConnectionString => "Data Source=SqlMock";

    internal BoundaryState<SqlCall> Boundary { get; } = new();

    ScopeTie ITiedToScope.Tie => Boundary.Setups;

    /// <summary>Forgets every setup and every call.</summary>
    public void Reset() => Boundary.Reset();

    /// <inheritdoc/>
    protected override DbConnection CreateDbConnection() => new MockConnection(this);

    /// <param name="call">The call.</param>
    /// <param name="finish">Takes the reply's effect, which the test must see as soon as the call counts as made.</param>
    /// <param name="cancellation">Ends a delay.</param>
    internal async Task<T> AnswerAsync<T>(SqlCall call, Func<SqlReply, T> finish, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (call.Kind is not (SqlCallKind.Open or SqlCallKind.Close))
        {
            Boundary.Log(call);
        }

        if (Boundary.Claim(call, out var refusal) is not { } playback)
        {
            return refusal.Setup is null && call.NeedsNoSetup ? finish(new()) : throw Boundary.Reject(call, refusal);
        }

        return await playback.Start<Conclusion<T>, T>(new(finish), actsFirst: false, cancellation).ConfigureAwait(false);
    }

    internal Task AnswerAsync(SqlCall call, CancellationToken cancellation) =>
        AnswerAsync(call, static reply => reply, cancellation);

    /// <summary>For a call that disposal makes. The scope reports its failure: thrown, it could hide another.</summary>
    internal static async Task QuietlyAsync(Task call)
    {
        try
        {
            await call.ConfigureAwait(false);
        }
        catch (UnderstudyException failure) when (failure.WasRecorded)
        {
        }
    }

    private readonly struct Conclusion<T>(Func<SqlReply, T> finish) : IConclusion<SqlCall, T>
    {
        public T From(object? product, scoped in Playback<SqlCall> playback) => finish(product as SqlReply ?? new());
    }
}
