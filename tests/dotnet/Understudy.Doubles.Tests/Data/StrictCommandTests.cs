using System.Data;
using Dapper;

namespace Understudy.Doubles.Tests.Data;

public class StrictCommandTests
{
    [Theory]
    [InlineData("delete from u where id = @id", "@id")]
    [InlineData("update u set a = @a, b=@b where @known = 1 and c<@c", "@a, @b, @c")]
    [InlineData("insert into u values (@known,@b)", "@b")]
    [InlineData("declare @n int = @start; select @n", "@start")]
    [InlineData("exec add_user @name = @who", "@who")]
    [InlineData("select :known, :other", ":other")]
    public void A_parameter_that_is_not_sent_is_named(string sql, string missing) => Assert.StartsWith(
        $"The command has no parameter for {missing}: ",
        Assert.Throws<InvalidOperationException>(() => Run(new(), sql)).Message);

    [Theory]
    [InlineData("select '@a', \"@b\", [@c], @known -- @d")]
    [InlineData("select @@rowcount, a::int, b[1:n], c[:n], d @> e, f @@ g, $$ @x $$, $1")]
    [InlineData("declare @a int, @b decimal(9, 2), @t table (id int); select @a, @b from @t")]
    [InlineData("set @a = 1; select @b := 2, @a, @b; select 1 into @c; select @c")]
    [InlineData("exec add_user @name = @known, @age = 1")]
    [InlineData("create procedure p @a int as select @a")]
    [InlineData("select * from orders@archive, v$session; grant all to 'ann'@localhost")]
    [InlineData("merge t using s on 1 = 1 when matched then delete output $action")]
    [InlineData("select :by_position from dual")]
    [InlineData(@"select 'it\'s @home'")]
    public void What_only_looks_like_one_is_not(string sql) => Assert.Equal(1, Run(new(), sql));

    [Theory]
    [InlineData("delete from u where id = @id")]
    [InlineData("delete from u where id = $id and note = '?'")]
    public void A_parameter_without_a_name_fills_no_named_marker(string sql) => Assert.Contains(
        "has no ParameterName", Assert.Throws<InvalidOperationException>(() => Run(new(), sql, name: "")).Message);

    [Theory]
    [InlineData("delete from u where id = ? and owner = @session")]
    [InlineData("delete from u where id = $1 and tags @@ @query")]
    [InlineData("delete from u where id = :id")]
    public void It_fills_one_that_goes_by_position(string sql) => Assert.Equal(1, Run(new(), sql, name: ""));

    [Fact]
    public void A_value_that_only_stands_for_another_is_refused()
    {
        var db = new SqlMock();
        db.When.Execute(Arg.Any());
        var connection = db.OpenConnection();
        var parameter = connection.CreateCommand().CreateParameter();

        Assert.All<object>(
            [Task.FromResult(1), new ValueTask<int>(1), () => 1, new Lazy<int>(1), parameter],
            value => Assert.Contains(
                "no provider can send",
                Assert.Throws<InvalidOperationException>(
                    () => connection.Command("select @id", ("id", value)).ExecuteNonQuery()).Message));
    }

    [Fact]
    public void Session_variables_can_be_allowed() =>
        Assert.Equal(1, Run(new() { AllowsSessionVariables = true }, "select @from_before"));

    [Fact]
    public void Dapper_s_misnamed_member_is_a_missing_parameter()
    {
        var db = new SqlMock();
        db.When.Execute(Arg.Any());

        Assert.Throws<InvalidOperationException>(
            () => db.OpenConnection().Execute("delete from u where id = @id", new { userId = 1 }));
    }

    [Fact]
    public void An_output_is_cut_to_its_size()
    {
        var (db, parameters) = (new SqlMock(), new DynamicParameters());
        db.When.Execute("p").SetsParameter("code", "abcdef");
        parameters.Add("code", dbType: DbType.String, direction: ParameterDirection.Output, size: 3);

        db.OpenConnection().Execute("p", parameters, commandType: CommandType.StoredProcedure);

        Assert.Equal("abc", parameters.Get<string>("code"));
    }

    [Fact]
    public void The_command_s_own_transaction_can_be_required()
    {
        var db = new SqlMock { RequiresCommandTransaction = true };
        db.When.Begin();
        db.When.Execute("delete from u").Returns(1);
        var connection = db.OpenConnection();

        Assert.Equal(1, connection.Execute("delete from u"));

        var transaction = connection.BeginTransaction();
        Assert.Equal(1, connection.Execute("delete from u", transaction: transaction));
        Assert.Contains(
            "the command's Transaction is not set",
            Assert.Throws<InvalidOperationException>(() => connection.Execute("delete from u")).Message);
    }

    [Fact]
    public void A_savepoint_may_come_from_a_statement()
    {
        var db = new SqlMock();
        db.When.Begin();
        db.When.Execute("savepoint a");
        var rollback = db.When.RollbackToSavepoint("a");
        var transaction = db.OpenConnection().BeginTransaction();

        transaction.Connection!.Execute("savepoint a");
        transaction.Rollback("a");

        Assert.Equal(1, rollback.CallCount);
    }

    [Fact]
    public void A_reader_left_open_on_a_bare_thread_is_reported_after_a_nested_scope() =>
        Assert.StartsWith("Reader left open", Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            using (TestScope.Begin())
            {
                db.When.Query("q");
            }

            var thread = new Thread(() => db.OpenConnection().Command("q").ExecuteReader());
            thread.UnsafeStart();
            thread.Join();
        }));

    private static int Run(SqlMock db, string sql, string name = "known")
    {
        db.When.Execute(Arg.Any()).Returns(1);
        return db.OpenConnection().Command(sql, (name, 1)).ExecuteNonQuery();
    }
}
