using System.Text;
using static Understudy.Doubles.Tests.Http.Requests;

namespace Understudy.Doubles.Tests.Http;

public class HeaderMatchingTests
{
    [Fact]
    public void Names_ignore_case_and_values_do_not()
    {
        Matches(when => when.Get("/").WithHeader("x-key", "abc"), Get("/", ("X-Key", "abc")));
        Assert.Equal(
            "header X-Key: expected \"abc\", got \"ABC\"",
            Differences(when => when.Get("/").WithHeader("X-Key", "abc"), Get("/", ("X-Key", "ABC"))));
    }

    [Fact]
    public void A_missing_header_matches_only_null()
    {
        Matches(when => when.Get("/").WithHeader("X-Key", null), Get("/"));
        Assert.Equal("header X-Key: missing, expected any", Differences(
            when => when.Get("/").WithHeader("X-Key", Arg.Any()),
            Get("/")));
    }

    [Fact]
    public void A_repeated_header_matches_as_one_text_or_as_a_list()
    {
        Matches(when => when.Get("/").WithHeader("X-Tag", "a, b"), Get("/", ("X-Tag", "a"), ("X-Tag", "b")));
        Matches(when => when.Get("/").WithHeader("X-Tag", new[] { "a", "b" }), Get("/", ("X-Tag", "a,b")));
        Matches(when => when.Get("/").WithHeader("X-Tag", Arg.InAnyOrder("b", "a")), Get(
            "/",
            ("X-Tag", "a"),
            ("X-Tag", "b")));
    }

    [Fact]
    public void Content_headers_count()
    {
        Matches(when => when.Post("/").WithHeader("Content-Length", 2).WithContentType("application/json"), Post("{}"));
        Assert.Equal(
            "content type: expected \"text/csv\", got \"application/json\"",
            Differences(when => when.Post("/").WithContentType("text/csv"), Post("{}")));
        Assert.StartsWith("content type: missing", Differences(
            when => when.Get("/").WithContentType(Arg.Any()),
            Get("/")));
    }

    [Fact]
    public void Basic_credentials_are_decoded()
    {
        Matches(when => when.Get("/").WithBasicAuth("åse", "a:b"), Basic("åse:a:b", Encoding.UTF8));
        Matches(when => when.Get("/").WithBasicAuth("åse", Arg.Any()), Basic("åse:", Encoding.Latin1));
        Assert.Equal(
            "password: expected \"right\", got \"wrong\"",
            Differences(when => when.Get("/").WithBasicAuth("ann", "right"), Basic("ann:wrong", Encoding.UTF8)));
        Assert.Equal(
            "header Authorization: expected Basic credentials, got \"Basic !\"",
            Differences(when => when.Get("/").WithBasicAuth("ann", "x"), Get("/", ("Authorization", "Basic !"))));

        static HttpRequestMessage Basic(string pair, Encoding encoding) =>
            Get("/", ("Authorization", "basic " + Convert.ToBase64String(encoding.GetBytes(pair))));
    }

    [Fact]
    public void A_bearer_token_is_matched_without_its_scheme()
    {
        Matches(when => when.Get("/").WithBearerToken("t1"), Get("/", ("Authorization", "Bearer t1")));
        Assert.Equal(
            "header Authorization: missing, expected a Bearer token",
            Differences(when => when.Get("/").WithBearerToken(Arg.Any()), Get("/")));
    }

    [Fact]
    public void A_predicate_is_quoted_with_what_it_threw()
    {
        Matches(when => when.Get("/").Where(request => request.Query["a"] == "1"), Get("/?a=1"));

        var differences = Differences(when => when.Get("/").Where(request => request.Query["a"] == "1"), Get("/"));
        Assert.Contains("expected request => request.Query[\"a\"] == \"1\"", differences);
        Assert.Contains("KeyNotFoundException", differences);
    }

    [Fact]
    public void A_predicate_sees_the_path_parameters() =>
        Matches(when => when.Get("/u/{id}").Where(request => request.PathParameters["id"] == "7"), Get("/u/7"));
}
