using System.Net;
using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;

namespace Understudy.Doubles.Tests.Http;

public class ClientFactoryTests
{
    [Fact]
    public async Task A_typed_client_reaches_the_mock_through_its_own_handlers()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock("https://api.test/v1/");
        http.Expect.Get("users/7").WithBearerToken("t").Returns(503).Then().ReturnsJson(new User(7, "Ann"));

        var services = new ServiceCollection();
        services.AddHttpClient<UserClient>(client => client.BaseAddress = new("https://api.test/v1/"))
            .AddHttpMessageHandler(() => new SignAndRetry());
        services.ConfigureHttpClientDefaults(client => client.ConfigurePrimaryHttpMessageHandler(() => http));
        await using var provider = services.BuildServiceProvider();

        Assert.Equal(new(7, "Ann"), await provider.GetRequiredService<UserClient>().FindAsync(7));
    }

    [Fact]
    public async Task It_is_used_again_when_the_factory_rotates_its_handlers()
    {
        var (http, built) = (new HttpMock(), 0);
        http.When.Get("/").ReturnsText("up");

        var services = new ServiceCollection();
        services.AddHttpClient("api").SetHandlerLifetime(TimeSpan.FromSeconds(1)).ConfigurePrimaryHttpMessageHandler(() =>
        {
            built++;
            return http;
        });
        await using var provider = services.BuildServiceProvider();

        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (built < 2)
        {
            await Task.Delay(100, deadline.Token);
            var client = provider.GetRequiredService<IHttpClientFactory>().CreateClient("api");
            Assert.Equal("up", await client.GetStringAsync("http://a.test/"));
        }
    }

    [Fact]
    public async Task It_survives_being_disposed_with_a_client_or_a_chain_of_handlers()
    {
        var http = new HttpMock();
        http.When.Get("/").ReturnsText("up");

        new HttpClient(http).Dispose();
        new SignAndRetry { InnerHandler = http }.Dispose();

        Assert.Equal("up", await new HttpClient(http).GetStringAsync("http://a.test/"));
    }

    public sealed class UserClient(HttpClient client)
    {
        public Task<User?> FindAsync(int id) => client.GetFromJsonAsync<User>($"users/{id}");
    }

    private sealed class SignAndRetry : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.Headers.Authorization = new("Bearer", "t");
            var response = await base.SendAsync(request, cancellationToken);

            return response.StatusCode == HttpStatusCode.ServiceUnavailable
                ? await base.SendAsync(request, cancellationToken)
                : response;
        }
    }
}
