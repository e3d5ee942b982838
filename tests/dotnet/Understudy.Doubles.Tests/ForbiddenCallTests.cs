using System.Net.Http.Json;
using Understudy.Doubles.Tests.Data;

namespace Understudy.Doubles.Tests;

/// <summary>A predicate that throws does not show that a call is another than the forbidden one.</summary>
public class ForbiddenCallTests
{
    [Theory]
    [InlineData("request")]
    [InlineData("query")]
    [InlineData("json")]
    public void A_request_is_refused(string part) => IsolatedRun.Of(async () =>
    {
        var http = new HttpMock("https://api.test");
        var forbidden = http.Expect.Post("/orders").Never();
        _ = part switch
        {
            "request" => forbidden.Where(Unsure),
            "query" => forbidden.WithQueryParameter("key", Arg.Where<string>(Unsure)),
            _ => forbidden.WithJson(new { sku = Arg.Where<string>(Unsure) }),
        };
        http.When.Post("/orders");

        await http.CreateClient().PostAsJsonAsync("/orders?key=k", new { sku = "tea" });
    }).ExpectFailure("this is one more", "no idea");

    [Fact]
    public void A_statement_is_refused_unless_another_part_differs()
    {
        var run = IsolatedRun.Of(() =>
        {
            var db = new SqlMock();
            db.Expect.Execute("delete from u").WithParameter("id", Arg.Where<int>(Unsure)).Never();
            db.When.Execute(Arg.Any());

            db.OpenConnection().Command("delete from v", ("id", 1)).ExecuteNonQuery();
            db.OpenConnection().Command("delete from u", ("id", 2)).ExecuteNonQuery();
        });

        run.ExpectFailure("@id = 2", "no idea");
    }

    private static bool Unsure<T>(T value) => throw new FormatException($"no idea of {value}");
}
