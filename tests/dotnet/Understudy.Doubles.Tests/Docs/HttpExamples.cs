using System.Net;
using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;

namespace Understudy.Doubles.Tests.Docs;

/// <summary>The examples of docs/dotnet/http.md, after the first, which is in Understudy.Docs.Fixture.</summary>
public class HttpExamples
{
    [Fact]
    public async Task Factory_and_matching()
    {
        using var scope = TestScope.Begin();
        var (http, services) = (new HttpMock(), new ServiceCollection());

        services.ConfigureHttpClientDefaults(client => client.ConfigurePrimaryHttpMessageHandler(() => http));

        http.Expect.Put("/users/{id}?notify=true")
            .WithPathParameter("id", Arg.Where<int>(id => id > 0))
            .WithHeader("Idempotency-Key", Arg.Any<Guid>())
            .WithJsonContaining(new { name = "Ann", email = Arg.Regex("@shop.test$") });

        using var provider = services.BuildServiceProvider();
        var client = provider.GetRequiredService<IHttpClientFactory>().CreateClient();
        client.DefaultRequestHeaders.Add("Idempotency-Key", Guid.NewGuid().ToString());
        await client.PutAsJsonAsync("https://api.shop.test/users/7?notify=true", new User(7, "Ann", "ann@shop.test"));

        Check.Equal("7", http.Requests[0].PathParameters["id"]);
        Check.Equal("Ann", http.Requests[0].ReadJson<User>()?.Name);
    }

    [Fact]
    public async Task Sequence()
    {
        using var scope = TestScope.Begin();
        var http = new HttpMock();

        http.Expect.Get("/report")
            .Throws(HttpRequestError.ConnectionError)
            .Then().Returns(429).ReturnsHeader("Retry-After", "1")
            .Then().Delay(TimeSpan.FromMilliseconds(20)).ReturnsText("done");

        var client = http.CreateClient();
        await Assert.ThrowsAsync<HttpRequestException>(() => client.GetAsync("/report"));
        Assert.Equal(HttpStatusCode.TooManyRequests, (await client.GetAsync("/report")).StatusCode);
        Assert.Equal("done", await client.GetStringAsync("/report"));
    }

    [Fact]
    public async Task Loopback()
    {
        using var scope = TestScope.Begin();
        var http = new HttpMock();

        http.Expect.Get("/health").ReturnsText("up");
        var server = http.StartServer();

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Check.Equal("up", await client.GetStringAsync(server.BaseAddress + "health"));
    }
}
