using System.Data;
using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Understudy.Doubles.Tests.Data;

/// <summary>The same repository and the same assertions, on SqlMock and on SQLite.</summary>
public sealed class RepositoryTests : IDisposable
{
    private static readonly User Ann = new(1, "Ann", "ann@shop.test");
    private static readonly User Bo = new(2, "Bo");

    private readonly SqliteConnection _keepsAlive = new($"Data Source={Guid.NewGuid()};Mode=Memory;Cache=Shared");

    public static TheoryData<string> Providers => ["SqlMock", "SQLite"];

    public void Dispose() => _keepsAlive.Dispose();

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task It_finds_a_user_or_none(string provider)
    {
        await using var scope = TestScope.Begin();
        var users = On(provider, db =>
        {
            db.Expect.Query("select id, name, email from users where id = @id").WithParameter("id", 2).ReturnsRows(Bo);
            db.Expect.Query("select id, name, email from users where id = @id").WithParameter("id", 9);
        });

        Assert.Equal(Bo, await users.FindAsync(2));
        Assert.Null(await users.FindAsync(9));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public void It_expands_a_list(string provider)
    {
        using var scope = TestScope.Begin();
        var users = On(provider, db => db.Expect.Query("select name from users where id in (@ids1, @ids2) order by id")
            .WithArguments(1, 2)
            .ReturnsRows("Ann", "Bo"));

        Assert.Equal(["Ann", "Bo"], users.Names(1, 2));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task It_inserts_and_gets_the_id(string provider)
    {
        await using var scope = TestScope.Begin();
        var users = On(provider, db => db.Expect.Scalar(Arg.Regex("^insert into users"))
            .WithParameters(new { name = "Cy", email = (string?)null })
            .Returns(3));

        Assert.Equal(3, await users.AddAsync("Cy", null));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task It_reads_two_result_sets(string provider)
    {
        await using var scope = TestScope.Begin();
        var users = On(provider, db => db.Expect.Query(Arg.Any()).ReturnsResultSets(SqlRows.From(2), SqlRows.From(Ann)));

        var (total, page) = await users.PageAsync(1);
        Assert.Equal((2, Ann), (total, Assert.Single(page)));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task It_commits(string provider)
    {
        await using var scope = TestScope.Begin();
        var users = On(provider, db => CallOrder.Chain(
            db.Expect.Begin(),
            db.Expect.Execute("update users set name = @Name where id = @Id").WithTransaction().Twice().Returns(1),
            db.Expect.Commit(),
            db.Expect.Close()));

        Assert.Equal(2, await users.RenameAsync(Ann with { Name = "A" }, Bo with { Name = "B" }));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public async Task It_rolls_back_after_an_error(string provider)
    {
        await using var scope = TestScope.Begin();
        var users = On(provider, db => CallOrder.Chain(
            db.Expect.Begin(),
            db.Expect.Execute(Arg.Any()).Returns(1).Then().Throws(new SqlMockException("UNIQUE constraint failed")),
            db.Expect.Rollback(),
            db.Expect.Query(Arg.Any()).ReturnsRows(Ann)));

        var thrown = await Assert.ThrowsAnyAsync<DbException>(() => users.RenameAsync(
            Ann with { Name = "X" },
            Bo with { Name = "X" }));

        Assert.Contains("UNIQUE", thrown.Message);
        Assert.Equal(Ann, await users.FindAsync(1));
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public void It_loads_a_DataTable(string provider)
    {
        using var scope = TestScope.Begin();
        var users = On(provider, db => db.Expect.Query(Arg.Any()).ReturnsRows(Ann, Bo));

        var table = users.Export();

        Assert.Equal([typeof(long), typeof(string), typeof(string)], table.Columns.Cast<DataColumn>().Select(
            column => column.DataType));
        Assert.Equal(
            [[1L, "Ann", "ann@shop.test"], [2L, "Bo", DBNull.Value]],
            table.Select().Select(row => row.ItemArray));
    }

    private UserRepository On(string provider, Action<SqlMock> setUp)
    {
        if (provider == "SqlMock")
        {
            var db = new SqlMock();
            setUp(db);
            return new(db.CreateConnection);
        }

        _keepsAlive.Open();
        _keepsAlive.Execute("create table users (id integer primary key, name text not null unique, email text)");
        _keepsAlive.Execute("insert into users values (@Id, @Name, @Email)", new[] { Ann, Bo });
        return new(() => new SqliteConnection(_keepsAlive.ConnectionString));
    }
}
