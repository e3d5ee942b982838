using Understudy;
using Xunit;

public class UsersTests
{
    private readonly SqlMock _db = new();

    [Fact]
    public void A_user_is_found_by_id()
    {
        using var scope = TestScope.Begin();
        _db.When.Query("select id, name from users where id = @id")
            .WithParameter("id", 7)
            .ReturnsRows(new { id = 7, name = "Ann" });

        Require.Equal(new User(7, "Ann"), new Users(_db).Find(7));
    }

    // This one fails: Add does not trim the name.
    [Fact]
    public void A_name_is_stored_trimmed()
    {
        using var scope = TestScope.Begin();
        _db.Expect.Execute("insert into users (name) values (@name)").WithParameter("name", "Bo");

        new Users(_db).Add("Bo ");
    }
}
