using System.Data.Common;
using Dapper;

namespace Understudy.Doubles.Tests.Docs;

/// <summary>The examples of docs/dotnet/sql.md, after the first, which is in Understudy.Docs.Fixture.</summary>
public class SqlExamples
{
    [Fact]
    public void Rows()
    {
        var db = new SqlMock();

        db.When.Query("select * from users").ReturnsRows(new User(1, "Ann"), new User(2, "Bo"));
        db.When.Query("select sku, price from products").Returns(new SqlRows("sku", "price").Add("tea", 2.5m));
        db.When.Query(Arg.Regex("from visits")).Returns(SqlRows.FromCsv(
            """
            page,  day,        hits
            /home, 2024-02-29, 12
            """,
            new SqlColumn("day", typeof(DateTime))));
        db.When.Query("select id from jobs").Returns(SqlRows.From(1, 2).ThenThrows(new SqlMockException("lost")));

        using var connection = db.OpenConnection();
        Assert.Equal(2, connection.Query<User>("select * from users").Count());
        Assert.Equal(("tea", 2.5m), connection.QuerySingle<(string, decimal)>("select sku, price from products"));
        Assert.Equal(
            ("/home", new DateTime(2024, 2, 29), 12),
            connection.QuerySingle<(string, DateTime, int)>("select * from visits"));
        Assert.ThrowsAny<DbException>(() => connection.Query<int>("select id from jobs"));
    }

    [Fact]
    public async Task Transaction()
    {
        using var scope = TestScope.Begin();
        var (db, http, mailer) = (new SqlMock(), new HttpMock(), IMailer.Mock());

        CallOrder.Chain(
            db.Expect.Begin(),
            db.Expect.Execute("update orders set paid = 1 where id = @id").WithParameters(new { id = 42 }).Returns(1),
            http.Expect.Post("/charges"),
            db.Expect.Commit(),
            mailer.Expect.Send("paid"));

        using var connection = db.OpenConnection();
        using var transaction = connection.BeginTransaction();
        Assert.Equal(1, connection.Execute("update orders set paid = 1 where id = @id", new { id = 42 }, transaction));
        await http.CreateClient().PostAsync("/charges", null);
        transaction.Commit();
        mailer.Send("paid");
    }
}
