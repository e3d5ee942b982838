using System.Data;
using System.Data.Common;
using Dapper;

namespace Understudy.Doubles.Tests.Data;

/// <summary>Ordinary data access, by Dapper and by hand, that knows nothing of what it runs on.</summary>
public sealed class UserRepository(Func<DbConnection> connect)
{
    public async Task<User?> FindAsync(long id)
    {
        await using var connection = connect();
        return await connection.QuerySingleOrDefaultAsync<User>(
            """
            select id, name, email
              from users
             where id = @id
            """,
            new { id });
    }

    public List<string> Names(params long[] ids)
    {
        using var connection = connect();
        return [.. connection.Query<string>("select name from users where id in @ids order by id", new { ids })];
    }

    public async Task<long> AddAsync(string name, string? email)
    {
        await using var connection = connect();
        return await connection.ExecuteScalarAsync<long>(
            "insert into users (name, email) values (@name, @email) returning id", new { name, email });
    }

    public async Task<(int Total, List<User> Page)> PageAsync(int size)
    {
        await using var connection = connect();
        await using var results = await connection.QueryMultipleAsync(
            "select count(*) from users; select id, name, email from users order by id limit @size", new { size });

        return (await results.ReadSingleAsync<int>(), [.. await results.ReadAsync<User>()]);
    }

    /// <summary>Renames all or none.</summary>
    public async Task<int> RenameAsync(params User[] users)
    {
        await using var connection = connect();
        await connection.OpenAsync();
        await using var transaction = await connection.BeginTransactionAsync();

        var changed = await connection.ExecuteAsync("update users set name = @Name where id = @Id", users, transaction);
        await transaction.CommitAsync();
        return changed;
    }

    public DataTable Export()
    {
        using var connection = connect();
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "select id, name, email from users order by id";

        var table = new DataTable();
        table.Load(command.ExecuteReader());
        return table;
    }
}
