using System.Data;
using System.Data.Common;
using Dapper;
using Microsoft.Extensions.Time.Testing;

namespace Understudy.Doubles.Tests.Data;

public class CommandTests
{
    [Fact]
    public void Queries_and_scalars_answer_each_others_calls()
    {
        var db = new SqlMock();
        db.When.Scalar("count").Returns(3);
        db.When.Query("users").ReturnsRows(new User(7, "Ann"));

        Assert.Equal(3, db.CreateConnection().QuerySingle<int>("count"));
        Assert.Equal(7, db.CreateConnection().ExecuteScalar<long>("users"));
    }

    [Fact]
    public void Replies_can_be_computed_from_the_call()
    {
        var db = new SqlMock();
        db.When.Scalar("s @n").Returns(call => (int)call.Parameters["n"]! + 1);
        db.When.Execute("e @n").Returns(call => call.Arguments.Count);
        db.When.Query("q @n").Returns(call => SqlRows.From(call.Sql));

        using var connection = db.OpenConnection();
        Assert.Equal(6, connection.ExecuteScalar<int>("s @n", new { n = 5 }));
        Assert.Equal(1, connection.Execute("e @n", new { n = 5 }));
        Assert.Equal("q @n", connection.QuerySingle<string>("q @n", new { n = 5 }));
    }

    [Fact]
    public void A_stored_procedure_sets_its_output_parameters()
    {
        var db = new SqlMock();
        db.When.Execute("add_user")
            .WithCommandType(CommandType.StoredProcedure)
            .WithParameters(new { name = "Ann", tries = 1 })
            .SetsParameter("id", 7).SetsParameter("tries", 2).SetsParameter("note", null).SetsParameter("result", -1);

        var parameters = new DynamicParameters(new { name = "Ann" });
        parameters.Add("@id", dbType: DbType.Int32, direction: ParameterDirection.Output);
        parameters.Add("@note", dbType: DbType.String, direction: ParameterDirection.Output, size: 9);
        parameters.Add("@tries", 1, direction: ParameterDirection.InputOutput);
        parameters.Add("@result", dbType: DbType.Int32, direction: ParameterDirection.ReturnValue);
        db.CreateConnection().Execute("add_user", parameters, commandType: CommandType.StoredProcedure);

        Assert.Equal((7, 2, -1), (
            parameters.Get<int>("id"),
            parameters.Get<int>("tries"),
            parameters.Get<int>("result")));
        Assert.Null(parameters.Get<string>("note"));
    }

    [Fact]
    public void Setting_an_input_parameter_fails_the_test() => Assert.Contains("Direction is Input", Failure.AtEndOf(() =>
    {
        var db = new SqlMock();
        db.When.Execute("q").SetsParameter("id", 7);

        Failure.Of(() => db.OpenConnection().Command("q", ("id", 0)).ExecuteNonQuery());
    }));

    [Theory]
    [InlineData(CommandBehavior.Default, "1 2 / 3 /")]
    [InlineData(CommandBehavior.SingleResult, "1 2 /")]
    [InlineData(CommandBehavior.SingleRow, "1 /")]
    [InlineData(CommandBehavior.SchemaOnly, "/ /")]
    public void A_reader_follows_its_behavior(CommandBehavior behavior, string seen)
    {
        var db = new SqlMock();
        db.When.Query("q").ReturnsResultSets(SqlRows.From(1, 2), SqlRows.From(3)).Affects(4);
        using var reader = db.CreateCommand("q").ExecuteReader(behavior);

        List<object> values = [];
        do
        {
            while (reader.Read())
            {
                values.Add(reader[0]);
            }

            values.Add("/");
        }
        while (reader.NextResult());

        Assert.Equal((seen, 4), (string.Join(' ', values), reader.RecordsAffected));
    }

    [Fact]
    public async Task Each_command_of_a_batch_is_a_call()
    {
        await using var scope = TestScope.Begin();
        var db = new SqlMock();
        db.Expect.Execute("a").Twice().Returns(2);
        db.Expect.Query("b").Twice().ReturnsRows("x");
        db.Expect.Execute("c").WithArguments(5).Twice().Returns(3);

        await using var connection = await db.OpenConnectionAsync();
        await using var batch = connection.CreateBatch();
        foreach (var sql in "a b c".Split(' '))
        {
            batch.BatchCommands.Add(batch.CreateBatchCommand());
            batch.BatchCommands[^1].CommandText = sql;
        }

        batch.BatchCommands[2].Parameters.Add(batch.BatchCommands[2].CreateParameter());
        batch.BatchCommands[2].Parameters[0].Value = 5;

        Assert.Equal(5, await batch.ExecuteNonQueryAsync());
        Assert.Equal([2, -1, 3], batch.BatchCommands.Select(command => command.RecordsAffected));

        await using var reader = await batch.ExecuteReaderAsync();
        Assert.Equal(["x"], reader.Parse<string>());
    }

    [Fact]
    public async Task A_command_of_the_data_source_opens_and_closes_its_own_connection()
    {
        await using var scope = TestScope.Begin();
        var db = new SqlMock();
        CallOrder.Chain(db.Expect.Open(), db.Expect.Query("q").ReturnsRows(1), db.Expect.Close());

        await using var reader = await db.CreateCommand("q").ExecuteReaderAsync();
        Assert.True(await reader.ReadAsync());
    }

    [Fact]
    public void A_data_adapter_from_the_factory_fills_a_DataSet()
    {
        var db = new SqlMock();
        db.When.Query("q").ReturnsResultSets(SqlRows.From(1, 2), SqlRows.From("a"));
        var connection = db.CreateConnection();
        var adapter = DbProviderFactories.GetFactory(connection)!.CreateDataAdapter()!;
        adapter.SelectCommand = connection.Command("q");

        var set = new DataSet();
        adapter.Fill(set);

        Assert.Equal([2, 1], set.Tables.Cast<DataTable>().Select(table => table.Rows.Count));
    }

    [Fact]
    public async Task An_asynchronous_error_faults_the_task()
    {
        var db = new SqlMock();
        db.When.Execute("q").Throws<TimeoutException>();

        var running = db.OpenConnection().Command("q").ExecuteNonQueryAsync();
        await Assert.ThrowsAsync<TimeoutException>(() => running);
    }

    [Fact]
    public async Task A_delay_ends_by_the_clock_the_token_or_Cancel()
    {
        var (db, clock) = (new SqlMock(), new FakeTimeProvider());
        db.When.Scalar("q").Delay(TimeSpan.FromHours(1), clock).Returns(1);
        using var connection = db.OpenConnection();
        using var source = new CancellationTokenSource();
        var command = connection.Command("q");

        var byClock = connection.Command("q").ExecuteScalarAsync();
        var byToken = connection.Command("q").ExecuteScalarAsync(source.Token);
        var byCancel = command.ExecuteScalarAsync();
        await source.CancelAsync();
        command.Cancel();

        Assert.Equal(
            source.Token,
            (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => byToken)).CancellationToken);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => byCancel);
        Assert.False(byClock.IsCompleted);
        clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal(1, await byClock);
    }

    [Fact]
    public void Preparing_needs_no_setup_but_can_be_expected()
    {
        new SqlMock().OpenConnection().Command("q").Prepare();

        Assert.Contains("Closest call: Prepare `select 2`", Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            db.Expect.Prepare("select 1");
            db.OpenConnection().Command("select 2").Prepare();
        }));
    }

    [Fact]
    public void Opening_can_fail_and_be_tried_again()
    {
        var db = new SqlMock();
        db.When.Open().Throws(new SqlMockException("down")).Then();
        var connection = db.CreateConnection();

        Assert.Throws<SqlMockException>(connection.Open);
        Assert.Equal(ConnectionState.Closed, connection.State);

        connection.Open();
        Assert.Throws<InvalidOperationException>(connection.Open);
        connection.Dispose();
        Assert.Throws<ObjectDisposedException>(connection.Open);
    }

    [Fact]
    public void A_reader_left_open_is_reported_with_its_statement() => Assert.Equal(
        "Reader left open: Query `select 1`\n  Dispose it, or close its connection.",
        Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            db.When.Query(Arg.Any());

            db.OpenConnection().Command("select 0").ExecuteReader().Dispose();
            db.OpenConnection().Command("select 1").ExecuteReader();
        }));

    [Fact]
    public async Task WaitAsync_waits_for_a_reader_on_another_thread()
    {
        await using var scope = TestScope.Begin();
        var db = new SqlMock();
        db.Expect.Query("q");
        var reader = db.CreateCommand("q").ExecuteReader();

        var waiting = scope.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.False(waiting.IsCompleted);

        await reader.DisposeAsync();
        await waiting;
    }

    [Fact]
    public async Task Many_threads_share_one_mock()
    {
        await using var scope = TestScope.Begin();
        var db = new SqlMock();
        db.Expect.Begin().Times(500);
        db.Expect.Query("select @n").Times(500).Returns(call => SqlRows.From(call.Arguments));
        db.Expect.Commit().Times(500);

        await Parallel.ForAsync(0, 500, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (n, token) =>
        {
            await using var connection = await db.OpenConnectionAsync(token);
            await using var transaction = await connection.BeginTransactionAsync(token);
            Assert.Equal(n, await connection.QuerySingleAsync<int>("select @n", new { n }, transaction));
            await transaction.CommitAsync(token);
        });

        Assert.Equal(1500, db.Calls.Count);
    }
}
