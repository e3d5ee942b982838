using System.Text.RegularExpressions;
using static Understudy.Doubles.Tests.Http.Requests;

namespace Understudy.Doubles.Tests.Http;

public class UrlMatchingTests
{
    [Theory]
    [InlineData("/users", "https://any.test/users")]
    [InlineData("users", "/users")]
    [InlineData("", "/")]
    [InlineData("/users", "/users?page=2#top")]
    [InlineData("https://API.test:443/users", "https://api.test/users")]
    [InlineData("https://api.test", "https://api.test/")]
    [InlineData("/users/{id}", "/users/42")]
    [InlineData("/users/{id}", "/users/a%2Fb")]
    [InlineData("/files/{name}.{type}", "/files/a.txt")]
    [InlineData("/files/{*path}", "/files/a/b/c")]
    [InlineData("/files/{*path}", "/files/")]
    [InlineData("/søk/a b", "/s%C3%B8k/a%20b")]
    [InlineData("/a@b", "/a%40b")]
    [InlineData("users:search", "/users:search")]
    [InlineData("/Items(1)/$value", "/Items(1)/$value")]
    [InlineData("/s?q=a b&n=1", "/s?n=1&x=0&q=a+b")]
    [InlineData("/s?tag=a&tag=b", "/s?tag=a&tag=b")]
    [InlineData("/s?flag", "/s?flag=")]
    [InlineData("/s?q={text}&n=1", "/s?n=1&q=tea")]
    [InlineData("/s?next=https://x.test/{a}", "/s?next=https%3A%2F%2Fx.test%2F%7Ba%7D")]
    public void A_url_matches(string pattern, string url) => Matches(when => when.Get(pattern), Get(url));

    [Theory]
    [InlineData("/users", "/users/", "path: expected \"/users\", got \"/users/\"")]
    [InlineData("/users", "/Users", "path: expected \"/users\", got \"/Users\"")]
    [InlineData("/a.b", "/axb", "path: expected \"/a.b\", got \"/axb\"")]
    [InlineData("/a/b", "/a%2Fb", "path: expected \"/a/b\", got \"/a%2Fb\"")]
    [InlineData("/users/{id}", "/users/", "path: expected \"/users/{id}\", got \"/users/\"")]
    [InlineData("/users/{id}", "/users/1/x", "path: expected \"/users/{id}\", got \"/users/1/x\"")]
    [InlineData("https://a.test/x", "http://a.test/x", "host: expected \"https://a.test\", got \"http://a.test\"")]
    [InlineData("http://a.test/x", "http://a.test:81/x", "host: expected \"http://a.test\", got \"http://a.test:81\"")]
    [InlineData("/s?q=tea", "/s?q=jam", "query q: expected \"tea\", got \"jam\"")]
    [InlineData("/s?q=tea", "/s", "query q: missing, expected \"tea\"")]
    [InlineData("/s?q={text}", "/s", "query q: missing, expected any")]
    [InlineData("/s?q=tea", "/s?q=tea&q=jam", "query q: expected \"tea\" once, got [\"tea\", \"jam\"]")]
    [InlineData("/s?t=a&t=b", "/s?t=a&t=c", "query t[1]: expected \"b\", got \"c\"")]
    public void A_url_differs(string pattern, string url, string difference) =>
        Assert.Equal(difference, Differences(when => when.Get(pattern), Get(url)));

    [Fact]
    public void Relative_urls_resolve_as_in_HttpClient()
    {
        const string Base = "https://api.test/v1/";

        Matches(when => when.Get("users/{id}"), Get("users/1"), Base);
        Matches(when => when.Get("/health"), Get("https://api.test/health"), Base);
        Matches(when => when.Get("../v2/users"), Get("/v2/users"), Base);
        Assert.StartsWith("host:", Differences(when => when.Get("users"), Get("https://other.test/v1/users"), Base));
    }

    [Theory]
    [InlineData("ftp://host/file")]
    [InlineData("https://{tenant}.test/users")]
    [InlineData("http://")]
    public void A_bad_url_is_refused_at_once(string url) =>
        Assert.Contains(
            "is not an HTTP URL",
            Assert.Throws<ArgumentException>(() => new HttpMock().When.Get(url)).Message);

    [Fact]
    public void A_base_address_must_be_absolute() => Assert.Throws<ArgumentException>(() => new HttpMock("/api"));

    [Fact]
    public void A_matcher_is_given_the_whole_url()
    {
        Matches(when => when.Get(Arg.Regex(@"^https://\w+\.test/users/\d+$")), Get("https://eu.test/users/1"));
        Matches(when => when.Request(Arg.Any(), Arg.Any()), Post("{}"));
        Assert.StartsWith("url: expected text matching", Differences(
            when => when.Get(Arg.Regex("orders")),
            Get("/users")));
    }

    [Fact]
    public async Task Each_verb_takes_only_its_own_method()
    {
        var http = new HttpMock();
        HttpSetup[] setups =
        [
            http.When.Get("/"), http.When.Post("/"), http.When.Put("/"), http.When.Patch("/"), http.When.Delete("/"),
            http.When.Head("/"), http.When.Options("/"), http.When.Request(new HttpMethod("PURGE"), "/"),
        ];

        foreach (var method in "GET POST PUT PATCH DELETE HEAD OPTIONS PURGE".Split(' '))
        {
            await http.CreateClient().SendAsync(new(new(method), "/"));
        }

        Assert.All(setups, setup => Assert.Equal(1, setup.CallCount));
        Assert.Equal("method: expected PUT, got GET", Differences(when => when.Put("/"), Get("/")));
    }

    [Fact]
    public void Path_parameters_are_decoded_and_read_as_the_wanted_type()
    {
        var id = Guid.NewGuid();

        Matches(when => when.Get("/u/{id}").WithPathParameter("id", 42), Get("/u/42"));
        Matches(when => when.Get("/u/{id}").WithPathParameter("id", id), Get($"/u/{id:N}"));
        Matches(when => when.Get("/u/{id}").WithPathParameter("id", "a/b %41"), Get("/u/a%2Fb%20%2541"));
        Matches(when => when.Get("/u/{id}").WithPathParameter("id", Arg.Where<int>(n => n > 9)), Get("/u/10"));
        Assert.Equal(
            "path {id}: expected any int, got \"me\"",
            Differences(when => when.Get("/u/{id}").WithPathParameter("id", Arg.Any<int>()), Get("/u/me")));
        Assert.Throws<ArgumentException>(() => new HttpMock().When.Get("/u/{id}").WithPathParameter("key", 1));
    }

    [Fact]
    public void Query_values_are_read_as_the_wanted_type()
    {
        (object? Wanted, string Query)[] matching =
        [
            (2, "x=2"), (1.5m, "x=1.50"), (true, "x=True"), (Status.Paid, "x=paid"), (
                new DateOnly(2024, 2, 29),
                "x=2024-02-29"),
            (new DateTime(2024, 1, 1, 11, 0, 0, DateTimeKind.Utc), "x=2024-01-01T12:00:00%2B01:00"),
            (new Uri("https://a.test/b"), "x=https%3A%2F%2Fa.test%2Fb"), (new Regex("^t"), "x=tea"), (null, "y=1"),
            (Int128.MaxValue, $"x={Int128.MaxValue}"), (DateTime.UnixEpoch.ToLocalTime(), "x=1970-01-01T00:00:00Z"),
            (Arg.Null(), ""), (Arg.Any(), "x="), (Arg.Any(), "x=1&x=2"), (new[] { 1, 2 }, "x=1&x=2"),
            (Arg.InAnyOrder("a", "b"), "x=b&x=a"), (Arg.InAnyOrder("a"), "x=a"), (Placeholder.Of<string>(), "x=1"),
        ];
        (object? Wanted, string Query)[] differing =
        [
            (15, "x=1,5"), (2, "x=two"), ("2", "x=02"), (null, "x="), (Arg.Any(), "y=1"), (Arg.Not("a"), "x=a"),
            (new[] { 1, 2 }, "x=1"), (Arg.Any<string>(), ""), (1, "X=1"),
        ];

        Assert.All(matching, one => Assert.Equal("", Try(one)));
        Assert.All(differing, one => Assert.StartsWith("query x", Try(one)));

        static string Try((object? Wanted, string Query) one) =>
            Differences(when => when.Get("/").WithQueryParameter("x", one.Wanted), Get("/?" + one.Query));
    }

    [Fact]
    public void WithQuery_allows_no_others()
    {
        Matches(when => when.Get("/").WithQuery(new { b = 2, a = Arg.Any() }), Get("/?a=1&b=2"));
        Matches(when => when.Get("/").WithQuery(new Dictionary<string, int> { ["page[n]"] = 2 }), Get("/?page%5Bn%5D=2"));
        Assert.Equal("query c: unexpected \"3\"", Differences(
            when => when.Get("/").WithQuery(new { a = 1 }),
            Get("/?a=1&c=3")));
        Assert.Contains(
            "has no names",
            Assert.Throws<ArgumentException>(() => new HttpMock().When.Get("/").WithQuery("a=1")).Message);
    }
}
