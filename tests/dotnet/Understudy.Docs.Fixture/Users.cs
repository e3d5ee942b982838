using System.Data.Common;
using Dapper;

public record User(int Id, string Name);

public class Users(DbDataSource source)
{
    public User Find(int id)
    {
        using var connection = source.OpenConnection();
        return connection.QuerySingle<User>("select id, name from users where id = @id", new { id });
    }

    public void Add(string name)
    {
        using var connection = source.OpenConnection();
        connection.Execute("insert into users (name) values (@name)", new { name });
    }
}
