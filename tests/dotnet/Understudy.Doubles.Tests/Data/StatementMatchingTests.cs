using System.Data;
using System.Text.RegularExpressions;
using Dapper;

namespace Understudy.Doubles.Tests.Data;

public class StatementMatchingTests
{
    [Theory]
    [InlineData("select a, b from t where a = -1", "\r\n select a,b\r\n\tfrom t\u00A0where a=-1 ;\n")]
    [InlineData("insert into t (a) values (@a);", "insert into t(a)values( @a )")]
    [InlineData("select 'it''s' ,  \"a b\"", "select 'it''s',\"a b\"")]
    [InlineData("-- don't\nselect  1 /* it's\n  one */", "-- don't \r\nselect 1 /* it's one */")]
    [InlineData("select $1,  $2", "select $1,$2")]
    [InlineData("select a >= -1, b :: int, c[1 : n]", "select a>=-1,b::int,c[1:n]")]
    public void White_space_does_not_matter(string wanted, string sent) =>
        Assert.Equal("", Differences(when => when.Execute(wanted), sent, ("a", 1)));

    [Theory]
    [InlineData("select 'a b'", "select 'a  b'")]
    [InlineData("select \"a b\"", "select \"a  b\"")]
    [InlineData("select $x$a b$x$", "select $x$a  b$x$")]
    [InlineData("select a b", "select ab")]
    [InlineData("select 1", "select 1 where 0")]
    [InlineData("delete from t -- old\nwhere a", "delete from t -- old where a")]
    [InlineData("select a.*", "select a.id")]
    [InlineData("select a >= 1", "select a > = 1")]
    [InlineData("select a <> 1", "select a < > 1")]
    [InlineData("select a || b", "select a | | b")]
    [InlineData("select 1.5", "select 1 . 5")]
    [InlineData("select N'a'", "select N 'a'")]
    [InlineData("select @a", "select @ a")]
    public void Anything_else_does(string wanted, string sent) =>
        Assert.StartsWith("sql: ", Differences(when => when.Execute(wanted), sent));

    [Fact]
    public void The_first_difference_that_is_shown_is_a_real_one() => Assert.Equal(
        "sql: expected \"update t set a=1,b=2 where id=7\", got \"update t set a=1,b=2 where id=8\" "
            + "(first difference at index 30)",
        Differences(when => when.Execute("update t set a = 1, b = 2 where id = 7"), "update t set a=1,b=2 where id=8"));

    [Fact]
    public void A_difference_in_case_is_named() =>
        Assert.StartsWith("sql: only the case differs", Differences(
            when => when.Execute("DELETE FROM t"),
            "delete from t"));

    [Fact]
    public void A_matcher_is_given_the_statement_on_one_line() =>
        Assert.Equal("", Differences(
            when => when.Execute(Arg.Regex("^delete from t where .*1$")),
            "delete\n  from t\n where a = 1;"));

    [Fact]
    public void The_wrong_kind_of_setup_is_named() =>
        Assert.Equal("kind: expected Query, got Execute. Set it up with Execute.", Differences(
            when => when.Query("q"),
            "q"));

    [Fact]
    public void Parameters_compare_as_in_a_database()
    {
        var id = Guid.NewGuid();
        (object? Wanted, object Sent)[] matching =
        [
            (1, 1L), (1.5m, 1.5), (null, DBNull.Value),
            (DBNull.Value, DBNull.Value), (Arg.Null(), DBNull.Value), (id, id),
            (Status.Paid, 1), (1, Status.Paid), (Status.Paid, Status.Paid), (new byte[] { 1 }, new byte[] { 1 }),
            (new Regex("^a"), "ab"), (Arg.Where<int>(n => n > 1), 2L), (Arg.Is(Status.Paid), 1), (
                Arg.Any<string>(),
                DBNull.Value),
        ];
        (object? Wanted, object Sent)[] differing =
        [
            (1, "1"), ("1", 1), (1, 1.5), (null, 0), ("", DBNull.Value),
            (id, id.ToString()), (Arg.Any<int>(), 1.5), (true, 1),
            (Arg.Any<int>(), long.MaxValue), (Arg.NotNull(), DBNull.Value),
            (new byte[] { 1 }, new byte[] { 2 }), (Status.Paid, 0),
        ];

        Assert.All(matching, one => Assert.Equal("", Try(one)));
        Assert.All(differing, one => Assert.StartsWith("@p", Try(one)));

        static string Try((object? Wanted, object Sent) one) =>
            Differences(when => when.Execute("q").WithParameter("p", one.Wanted), "q", (":P", one.Sent), ("other", 0));
    }

    [Fact]
    public void WithParameters_allows_no_others() => Assert.Equal(
        "@a: expected 1, got 2\n@b: missing, expected any\n@c: unexpected \"x\"",
        Differences(
            when => when.Execute("q").WithParameters(new { a = 1, b = Arg.Any() }),
            "q",
            ("@a", 2),
            ("@c", "x")));

    [Fact]
    public void WithArguments_goes_by_position()
    {
        Assert.Equal("", Differences(when => when.Execute("q").WithArguments(1, Arg.Any()), "q", ("", 1), ("", "x")));
        Assert.Equal("", Differences(when => when.Execute("q").WithArguments(null), "q", ("", DBNull.Value)));
        Assert.Equal("", Differences(
            when => when.Execute("q").WithArguments(new[] { "a", "b" }),
            "q",
            ("", new[] { "a", "b" })));
        Assert.Equal("arguments[0]: unexpected 1", Differences(when => when.Execute("q").WithArguments(), "q", ("", 1)));
        Assert.Equal("arguments[1]: missing, expected 2", Differences(
            when => when.Execute("q").WithArguments(1, 2),
            "q",
            ("", 1)));
    }

    [Fact]
    public void The_command_type_and_the_transaction_can_be_demanded() => Assert.Equal(
        "command type: expected CommandType.StoredProcedure, got CommandType.Text\ntransaction: expected one, got none",
        Differences(when => when.Execute("q").WithCommandType(CommandType.StoredProcedure).WithTransaction(), "q"));

    [Fact]
    public void The_closest_setup_is_the_one_with_the_most_similar_statement()
    {
        var db = new SqlMock();
        db.When.Execute("update orders set paid = 1 where id = @id");
        db.When.Execute("delete from users where id = @id");
        db.When.Execute("insert into log values (@id)");

        Assert.Contains(
            "Closest setup: Execute `delete from users where id = @id`",
            Failure.Of(() => db.CreateConnection().Execute("delete from user where id = @id", new { id = 1 })));
    }

    [Fact]
    public void The_scope_reports_a_caught_failure_and_the_unmet_expectation()
    {
        var message = Failure.AtEndOf(() =>
        {
            var db = new SqlMock();
            db.Expect.Execute("delete from t where id = @id").WithParameter("id", 1);

            Record.Exception(() => db.CreateConnection().Execute("delete from t where id = @id", new { id = 2 }));
        });

        Assert.Equal(
            """
            2 failures:

            1) Unexpected call: Execute `delete from t where id = @id` with @id = 2
                 Closest setup: Execute `delete from t where id = @id` with @id = 1
                   @id: expected 1, got 2

            2) Missing call: Execute `delete from t where id = @id` with @id = 1
                 Expected 1 call, got 0.
                 Closest call: Execute `delete from t where id = @id` with @id = 2
                   @id: expected 1, got 2
            """,
            message);
    }

    [Fact]
    public void The_log_and_captures_keep_what_was_sent()
    {
        var db = new SqlMock();
        db.When.Execute("q").WithParameter("data", Arg.Capture<byte[]>(out var captured));
        var buffer = new byte[] { 1 };
        var command = db.OpenConnection().Command("q", ("@data", buffer));

        command.ExecuteNonQuery();
        buffer[0] = 2;
        command.ExecuteNonQuery();

        Assert.Equal([[1], [2]], captured.Values);
        Assert.Equal(new byte[] { 1 }, db.Calls[0].Parameters["DATA"]);
        Assert.Equal(new byte[] { 2 }, Assert.Single(db.Calls[1].Arguments));
    }

    private static string Differences(
        Func<SqlSetups, Expectation> setUp, string sql, params (string, object?)[] parameters)
    {
        var db = new SqlMock();
        var setup = setUp(db.When);
        var failure = Record.Exception(() => db.OpenConnection().Command(sql, parameters).ExecuteNonQuery());

        Assert.Equal(failure is null ? 1 : 0, setup.CallCount);
        return failure is null
            ? ""
            : string.Join('\n', Assert.IsType<UnderstudyException>(failure).Message.Split('\n')[2..]
                .Select(line => line.Trim()));
    }
}
