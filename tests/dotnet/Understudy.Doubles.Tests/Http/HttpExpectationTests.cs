using System.Net.Http.Json;

namespace Understudy.Doubles.Tests.Http;

public class HttpExpectationTests
{
    // https://github.com/richardszalay/mockhttp/issues/78
    [Fact]
    public async Task An_unmet_expectation_shows_the_closest_request_and_how_it_differed()
    {
        var message = await Failure.AtEndOfAsync(async () =>
        {
            var http = new HttpMock("https://api.test");
            http.When.Request(Arg.Any(), Arg.Any());
            http.Expect.Post("/orders").WithHeader("X-Key", "k").WithJson(new Line("tea", 2));

            await http.CreateClient().GetAsync("/health");
            await http.CreateClient().PostAsJsonAsync("/orders", new Line("tea", 3));
        });

        Assert.Equal(
            """
            Missing call: POST /orders with header X-Key = "k", JSON {"quantity": 2, "sku": "tea"}
              Expected 1 call, got 0.
              Closest call: POST https://api.test/orders
                header X-Key: missing, expected "k"
                $.quantity: expected 2, got 3
            """,
            message);
    }

    [Fact]
    public async Task An_unmatched_request_names_the_closest_setup_and_its_line()
    {
        var http = new HttpMock();
        http.When.Get("/users/{id}/orders");
        http.When.Get("/users/{id}/address");
        http.When.Get("/products");

        var failure = await Assert.ThrowsAsync<UnderstudyException>(() => http.CreateClient().GetAsync("/users/1/order"));

        Assert.Contains("Closest setup: GET /users/{id}/orders (set up at HttpExpectationTests.cs:", failure.Message);
        Assert.Single(http.Requests);
    }

    [Fact]
    public async Task The_scope_remembers_a_request_whose_failure_was_caught() => Assert.Equal(
        "Unexpected call: GET http://understudy.invalid/x\n  Set it up with When or Expect.",
        await Failure.AtEndOfAsync(
            () => Record.ExceptionAsync(() => new HttpMock().CreateClient().GetAsync("/x")).AsTask()));

    [Fact]
    public async Task The_scope_remembers_an_assertion_in_a_callback()
    {
        var message = await Failure.AtEndOfAsync(async () =>
        {
            var http = new HttpMock();
            http.When.Get("/").Does(request => Require.Equal("x", request.Body));

            await Record.ExceptionAsync(() => http.CreateClient().GetAsync("/"));
        });

        Assert.StartsWith("Require.Equal failed", message);
    }

    [Fact]
    public async Task Expectations_go_oldest_first_and_then_the_newest_stub_answers()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock();
        http.When.Get("/").ReturnsText("old");
        http.Expect.Get("/").ReturnsText("a").Then().ReturnsText("b");
        http.Expect.Get("/").ReturnsText("c");
        http.When.Get("/").ReturnsText("new");

        var replies = await AsyncEnumerable.Range(0, 4)
            .Select(async (_, _, token) => await http.CreateClient().GetStringAsync("/", token))
            .ToListAsync();

        Assert.Equal(["a", "b", "c", "new"], replies);
    }

    [Fact]
    public async Task One_request_too_many_fails()
    {
        var message = await Failure.AtEndOfAsync(async () =>
        {
            var http = new HttpMock();
            http.Expect.Get("/");

            await http.CreateClient().GetAsync("/");
            await Failure.OfAsync(() => http.CreateClient().GetAsync("/"));
        });

        Assert.Contains("Expected 1 call, and this is one more.", message);
    }

    [Fact]
    public void Expect_needs_a_scope() =>
        Assert.Contains("needs a test scope", Failure.Of(() => new HttpMock().Expect.Get("/")));

    [Fact]
    public async Task A_request_that_is_already_cancelled_is_not_made()
    {
        var http = new HttpMock();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => http.CreateClient().GetAsync(
            "/",
            new CancellationToken(true)));
        Assert.Empty(http.Requests);
    }

    [Fact]
    public async Task Reset_forgets_setups_and_requests()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock();
        http.Expect.Get("/").Twice();
        await http.CreateClient().GetAsync("/");

        http.Reset();
        Assert.Empty(http.Requests);
    }
}
