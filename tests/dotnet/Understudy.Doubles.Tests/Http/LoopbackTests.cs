using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;

namespace Understudy.Doubles.Tests.Http;

public class LoopbackTests
{
    internal static HttpClient RealClient(HttpMockServer server) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.BaseAddress };

    [Fact]
    public async Task It_stands_in_for_the_base_address()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock("https://api.test/v1/");
        http.Expect.Get("users").ReturnsText("Ann");
        var server = http.StartServer();

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/v1/$", server.BaseAddress.ToString());
        Assert.Equal("Ann", await RealClient(server).GetStringAsync("users"));
    }

    [Fact]
    public async Task It_stops_with_the_scope_even_while_a_reply_is_waiting()
    {
        var scope = TestScope.Begin();
        var http = new HttpMock();
        http.Expect.Get("/").Delay(Timeout.InfiniteTimeSpan);
        var server = http.StartServer();

        var waiting = RealClient(server).GetAsync("/");
        await scope.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.True(IsListening(server));
        scope.Dispose();

        await Assert.ThrowsAsync<HttpRequestException>(() => waiting);
        Assert.False(IsListening(server));
        Assert.Single(http.Requests);
    }

    [Fact]
    public async Task Many_start_at_once_on_ports_of_their_own()
    {
        await using var scope = TestScope.Begin();

        await Parallel.ForAsync(0, 30, async (n, token) =>
        {
            var http = new HttpMock();
            http.Expect.Get("/").ReturnsText($"{n}");

            Assert.Equal($"{n}", await RealClient(http.StartServer()).GetStringAsync("/", token));
        });
    }

    [Fact]
    public async Task An_unmatched_request_gets_501_and_fails_the_test_that_set_the_mock_up()
    {
        await using var suite = TestScope.Begin();
        var http = new HttpMock();
        var client = RealClient(http.StartServer());

        var message = await Failure.AtEndOfAsync(async () =>
        {
            http.When.Get("/users");
            var response = await client.GetAsync("/user");

            Assert.Equal(HttpStatusCode.NotImplemented, response.StatusCode);
            Assert.Contains("Closest setup: GET /users", await response.Content.ReadAsStringAsync());
        });

        Assert.Contains("path: expected \"/users\", got \"/user\"", message);
    }

    [Fact]
    public async Task What_goes_wrong_in_a_callback_reaches_the_scope()
    {
        var message = await Failure.AtEndOfAsync(async () =>
        {
            var http = new HttpMock();
            http.When.Get("/check").Does(() => Check.Equal(1, 2));
            http.When.Get("/bug").ReturnsJson(request => request.Query["absent"]);
            var client = RealClient(http.StartServer());

            Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/check")).StatusCode);
            Assert.Equal(HttpStatusCode.NotImplemented, (await client.GetAsync("/bug")).StatusCode);
        });

        Assert.Contains("Check.Equal failed", message);
        Assert.Contains("The reply of GET /bug threw KeyNotFoundException", message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_large_body_goes_there_and_back(bool chunked)
    {
        await using var scope = TestScope.Begin();
        var body = new byte[3_000_000];
        new Random(1).NextBytes(body);

        var http = new HttpMock();
        http.Expect.Post("/").Returns(request => new() { Content = new ByteArrayContent(request.ReadBytes()) });
        var request = Requests.Post(new ByteArrayContent(body));
        (request.Headers.TransferEncodingChunked, request.Headers.ExpectContinue) = (chunked, true);

        var response = await RealClient(http.StartServer()).SendAsync(request);
        var echo = await response.Content.ReadAsByteArrayAsync();
        Assert.True(body.SequenceEqual(echo));
    }

    [Fact]
    public async Task A_real_client_follows_redirects_and_keeps_cookies()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock();
        http.Expect.Get("/login").Returns(302).ReturnsHeader("Location", "/home").ReturnsHeader("Set-Cookie", "s=1");
        http.Expect.Get("/home").WithHeader("Cookie", "s=1").ReturnsText("welcome");

        Assert.Equal("welcome", await RealClient(http.StartServer()).GetStringAsync("/login"));
    }

    [Fact]
    public async Task Pipelined_requests_with_chunk_extensions_and_trailers_are_answered_in_order()
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock();
        http.Expect.Post("/a").WithBody("abc").ReturnsText("one");
        http.Expect.Get("/b").Returns(204);
        http.Expect.Get("/c").ReturnsText("three");

        var replies = await ExchangeAsync(
            http.StartServer(),
            "POST /a HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n"
            + "2;x=y\r\nab\r\n1\r\nc\r\n0\r\nT: 1\r\n\r\n"
            + "\r\nGET /b HTTP/1.1\nHost: a\n\nGET /c HTTP/1.0\r\n\r\n");

        Assert.Matches(
            @"(?s)^HTTP/1.1 200 OK.*\r\n\r\noneHTTP/1.1 204 No Content\r\nDate: [^\r]*\r\n\r\n"
            + @"HTTP/1.1 200 .*close\r\n\r\nthree$",
            replies);
    }

    [Theory]
    [InlineData("GET / HTTP/1.1\r\n\r\n", "must have a Host header")]
    [InlineData("hello\r\n", "is not an HTTP/1.1 request line")]
    [InlineData("G(T / HTTP/1.1\r\n\r\n", "is not an HTTP/1.1 request line")]
    [InlineData("GET / HTTP/1.1\r\nno colon\r\n\r\n", "is not a header")]
    [InlineData("POST / HTTP/1.1\r\nContent-Length: -1\r\n\r\n", "is not a length")]
    [InlineData("POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n", "is not a length")]
    [InlineData("POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nab\r\n", "a chunk is longer")]
    [InlineData("\u0016\u0003\u0001", "without https")]
    public async Task A_malformed_request_gets_400_and_fails_the_test(string request, string reason) => Assert.Contains(
        reason,
        await Failure.AtEndOfAsync(async () =>
            Assert.StartsWith("HTTP/1.1 400", await ExchangeAsync(new HttpMock().StartServer(), request))));

    [Theory]
    [InlineData("")]
    [InlineData("POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf")]
    public async Task A_client_that_leaves_half_way_has_made_no_request(string request)
    {
        await using var scope = TestScope.Begin();
        var http = new HttpMock();

        Assert.Equal("", await ExchangeAsync(http.StartServer(), request));
        Assert.Empty(http.Requests);
    }

    private static bool IsListening(HttpMockServer server) => IPGlobalProperties.GetIPGlobalProperties()
        .GetActiveTcpListeners()
        .Contains(new(IPAddress.Loopback, server.BaseAddress.Port));

    private static async Task<string> ExchangeAsync(HttpMockServer server, string text)
    {
        using var client = new TcpClient(AddressFamily.InterNetwork);
        await client.ConnectAsync(IPAddress.Loopback, server.BaseAddress.Port);
        using var reader = new StreamReader(client.GetStream());

        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(text));
        client.Client.Shutdown(SocketShutdown.Send);
        return await reader.ReadToEndAsync();
    }
}
