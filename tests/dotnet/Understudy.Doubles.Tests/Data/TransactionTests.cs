using System.Data;
using Dapper;

namespace Understudy.Doubles.Tests.Data;

public class TransactionTests
{
    [Fact]
    public void A_transaction_needs_a_setup() =>
        Assert.StartsWith("Unexpected call: Begin", Failure.Of(() => new SqlMock().OpenConnection().BeginTransaction()));

    [Fact]
    public void The_isolation_level_can_be_demanded()
    {
        var db = new SqlMock();
        db.When.Begin(IsolationLevel.Serializable);

        Assert.Equal(
            IsolationLevel.Serializable,
            db.OpenConnection().BeginTransaction(IsolationLevel.Serializable).IsolationLevel);
        Assert.Contains(
            "level: expected IsolationLevel.Serializable, got IsolationLevel.Unspecified",
            Failure.Of(() => db.OpenConnection().BeginTransaction()));
    }

    [Fact]
    public void One_left_open_is_reported_with_its_first_statement() => Assert.Equal(
        "Transaction left open: the one that began with Execute `delete from t`\n  Commit it, roll it back or dispose it.",
        Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            db.When.Begin();
            db.When.Execute(Arg.Any());

            var connection = db.OpenConnection();
            connection.Execute("delete from t", transaction: connection.BeginTransaction());
        }));

    [Theory]
    [InlineData(true, "it was disposed")]
    [InlineData(false, "its connection was closed")]
    public void A_forgotten_commit_fails_the_scope_but_not_Dispose(bool disposes, string cause) => Assert.StartsWith(
        $"Unexpected call: Rollback (the transaction was not committed when {cause})",
        Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            db.When.Begin();

            using var connection = db.OpenConnection();
            var transaction = connection.BeginTransaction();
            (disposes ? transaction : null)?.Dispose();
        }));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void After_a_failed_commit_a_rollback_is_possible_but_not_needed(bool rollsBack)
    {
        using var scope = TestScope.Begin();
        var db = new SqlMock();
        db.Expect.Begin();
        db.Expect.Commit().Throws(new SqlMockException("conflict"));

        using var transaction = db.OpenConnection().BeginTransaction();
        Assert.Throws<SqlMockException>(transaction.Commit);

        if (rollsBack)
        {
            db.Expect.Rollback();
            transaction.Rollback();
        }
    }

    [Fact]
    public async Task Savepoints_are_calls_too()
    {
        await using var scope = TestScope.Begin();
        var db = new SqlMock();
        CallOrder.Chain(
            db.Expect.Begin(), db.Expect.Savepoint("a"), db.Expect.RollbackToSavepoint("a"),
            db.Expect.ReleaseSavepoint(Arg.Any()), db.Expect.Commit());

        await using var transaction = await db.OpenConnection().BeginTransactionAsync();
        await transaction.SaveAsync("a");
        transaction.Rollback("a");
        await transaction.ReleaseAsync("a");
        await transaction.CommitAsync();

        Assert.Equal([false, true, true, true, true], db.Calls.Select(call => call.InTransaction));
    }

    [Fact]
    public void A_command_cannot_use_another_connections_transaction()
    {
        var db = new SqlMock();
        db.When.Begin();
        var foreign = db.OpenConnection().BeginTransaction();

        Assert.Throws<InvalidOperationException>(() => db.OpenConnection().Execute("q", transaction: foreign));
    }
}
