using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using Microsoft.Extensions.Time.Testing;

namespace Understudy.Doubles.Tests.Http;

public sealed class InProcessReplyTests() : ReplyTests(overLoopback: false)
{
    [Fact]
    public async Task A_transport_error_looks_like_a_real_one()
    {
        Http.When.Get("/").Throws(HttpRequestError.NameResolutionError);

        var thrown = await Assert.ThrowsAsync<HttpRequestException>(() => Client.GetAsync("/"));
        Assert.Equal(HttpRequestError.NameResolutionError, thrown.HttpRequestError);
        Assert.Equal(SocketError.HostNotFound, Assert.IsType<SocketException>(thrown.InnerException).SocketErrorCode);
    }

    [Fact]
    public async Task A_function_must_make_a_new_response()
    {
        var shared = new HttpResponseMessage();
        Http.When.Get("/").Returns(_ => shared);

        await Client.GetAsync("/");
        Assert.Contains("the same response again", await Failure.OfAsync(() => Client.GetAsync("/")));
    }

    [Fact]
    public void Bad_replies_are_refused_at_once()
    {
        var setup = Http.When.Get("/");

        Assert.Throws<ArgumentOutOfRangeException>(() => setup.Returns(42));
        Assert.Throws<ArgumentException>(() => setup.ReturnsHeader("X", "a\r\nY: b"));
        Assert.Throws<ArgumentException>(() => setup.ReturnsHeader("X Y", "a"));
        Assert.Throws<ArgumentException>(() => setup.ReturnsText("text/html", "<p>swapped</p>"));
        Assert.Throws<FileNotFoundException>(() => setup.ReturnsFile("no-such-file.json"));
        Assert.Contains("use ReturnsText", Assert.Throws<ArgumentException>(() => setup.ReturnsJson("{oops")).Message);
    }
}

public sealed class LoopbackReplyTests() : ReplyTests(overLoopback: true);

/// <summary>A client must see the same replies from the handler and from the server.</summary>
public abstract class ReplyTests : IDisposable
{
    private readonly HttpMockServer? _server;

    protected ReplyTests(bool overLoopback)
    {
        _server = overLoopback ? Http.StartServer() : null;
        Client = _server is null ? Http.CreateClient() : LoopbackTests.RealClient(_server);
    }

    protected HttpMock Http { get; } = new();

    protected HttpClient Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        _server?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task The_default_is_an_empty_200()
    {
        Http.When.Get("/");

        var response = await Client.GetAsync("/");
        Assert.Equal((HttpStatusCode.OK, ""), (response.StatusCode, await response.Content.ReadAsStringAsync()));
        Assert.Equal(HttpMethod.Get, response.RequestMessage!.Method);
    }

    [Fact]
    public async Task Status_headers_and_body_combine_in_any_order()
    {
        Http.When.Post("/")
            .ReturnsHeader("Content-Type", "application/problem+json")
            .ReturnsHeader("Set-Cookie", "a=1")
            .ReturnsJson(new { Title = "taken" })
            .ReturnsHeader("Set-Cookie", "b=2")
            .ReturnsHeader("Retry-After", "3")
            .Returns(HttpStatusCode.Conflict);

        var response = await Client.PostAsync("/", null);

        Assert.Equal((HttpStatusCode.Conflict, "Conflict"), (response.StatusCode, response.ReasonPhrase));
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType!.ToString());
        Assert.Equal(["a=1", "b=2"], response.Headers.GetValues("Set-Cookie"));
        Assert.Equal(TimeSpan.FromSeconds(3), response.Headers.RetryAfter!.Delta);
        Assert.Equal("""{"title":"taken"}""", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Text_is_sent_in_its_charset()
    {
        Http.When.Get("/").ReturnsText("å").Then().ReturnsText("å", "text/html; charset=iso-8859-1");

        Assert.Equal([0xC3, 0xA5], await Client.GetByteArrayAsync("/"));
        Assert.Equal([0xE5], await Client.GetByteArrayAsync("/"));
    }

    [Fact]
    public async Task Json_works_with_System_Net_Http_Json()
    {
        var tea = new Line("tea", 2);
        Http.When.Get("/object").ReturnsJson(tea);
        Http.When.Get("/text").ReturnsJson("""{ "sku": "tea", "quantity": 2 }""");
        Http.When.Get("/generated").ReturnsJson(tea, ShopJson.Default.Line);
        Http.When.Get("/null").ReturnsJson(null);
        Http.When.Get("/many").ReturnsJson(new[] { tea, tea });
        Http.When.Put("/echo/{sku}").ReturnsJson(
            request => request.ReadJson<Line>()! with { Sku = request.PathParameters["sku"] });

        Assert.Equal(tea, await Client.GetFromJsonAsync<Line>("/object"));
        Assert.Equal(tea, await Client.GetFromJsonAsync<Line>("/text"));
        Assert.Equal(tea, await Client.GetFromJsonAsync("/generated", ShopJson.Default.Line));
        Assert.Null(await Client.GetFromJsonAsync<Line>("/null"));
        Assert.Equal(2, await Client.GetFromJsonAsAsyncEnumerable<Line>("/many").CountAsync());

        var echo = await Client.PutAsJsonAsync("/echo/jam", tea);
        Assert.Equal(new("jam", 2), await echo.Content.ReadFromJsonAsync<Line>());
    }

    [Fact]
    public async Task A_file_gets_its_type_from_its_extension()
    {
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.csv");
        await File.WriteAllTextAsync(path, "a,b");
        Http.When.Get("/").ReturnsFile(path);
        File.Delete(path);

        var content = (await Client.GetAsync("/")).Content;
        Assert.Equal(("text/csv", "a,b"), (content.Headers.ContentType!.MediaType, await content.ReadAsStringAsync()));
    }

    // https://github.com/richardszalay/mockhttp/issues/155
    [Fact]
    public async Task Disposing_one_response_does_not_break_the_next()
    {
        Http.When.Get("/text").ReturnsText("1");
        Http.When.Get("/json").ReturnsJson(1);
        Http.When.Get("/bytes").ReturnsBytes("1"u8);
        Http.When.Get("/stream").ReturnsStream(() => new MemoryStream("1"u8.ToArray()));

        foreach (var path in "/text /json /bytes /stream".Split(' ').SelectMany(path => new[] { path, path }))
        {
            using var response = await Client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);
            using var reader = new StreamReader(await response.Content.ReadAsStreamAsync());
            Assert.Equal("1", await reader.ReadToEndAsync());
        }
    }

    [Fact]
    public async Task A_stream_reaches_the_client_piece_by_piece_and_can_break_off()
    {
        var events = new System.IO.Pipelines.Pipe();
        Http.When.Get("/").ReturnsStream(() => events.Reader.AsStream(), "text/event-stream");
        using var reader = new StreamReader(await Client.GetStreamAsync("/"));

        await events.Writer.WriteAsync("data: 1\n"u8.ToArray());
        Assert.Equal("data: 1", await reader.ReadLineAsync());

        await events.Writer.CompleteAsync(new IOException("cut"));
        await Assert.ThrowsAnyAsync<IOException>(() => reader.ReadLineAsync());
    }

    [Fact]
    public async Task Head_gets_the_headers_without_the_body()
    {
        Http.When.Request(Arg.Any(), "/").ReturnsText("hello");

        var content = (await Client.SendAsync(new(HttpMethod.Head, "/"))).Content;
        Assert.Equal((5, "text/plain"), (content.Headers.ContentLength, content.Headers.ContentType!.MediaType));
        Assert.Empty(await content.ReadAsByteArrayAsync());
        Assert.Equal("hello", await Client.GetStringAsync("/"));
    }

    [Fact]
    public async Task A_sequence_goes_step_by_step_and_its_last_reply_repeats()
    {
        var setup = Http.When.Get("/").Returns(204)
            .Then().Throws(HttpRequestError.ConnectionError)
            .Then().ReturnsText("up");

        Assert.Equal(HttpStatusCode.NoContent, (await Client.GetAsync("/")).StatusCode);
        await Assert.ThrowsAsync<HttpRequestException>(() => Client.GetAsync("/"));
        Assert.Equal(2, setup.CallCount);
        Assert.Equal("upup", await Client.GetStringAsync("/") + await Client.GetStringAsync("/"));
    }

    [Fact]
    public async Task A_delay_ends_with_the_clients_timeout()
    {
        Http.When.Get("/").Delay(Timeout.InfiniteTimeSpan);
        Client.Timeout = TimeSpan.FromMilliseconds(50);

        var thrown = await Assert.ThrowsAsync<TaskCanceledException>(() => Client.GetAsync("/"));
        Assert.IsType<TimeoutException>(thrown.InnerException);
    }

    [Fact]
    public async Task A_delay_can_run_on_a_fake_clock()
    {
        await using var scope = TestScope.Begin();
        var clock = new FakeTimeProvider();
        Http.Expect.Get("/").Delay(TimeSpan.FromHours(1), clock).ReturnsText("late");

        var reply = Client.GetStringAsync("/");
        await scope.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.False(reply.IsCompleted);

        clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal("late", await reply);
    }

    [Fact]
    public async Task Callbacks_run_in_order_after_the_wait()
    {
        var (gate, seen) = (new TaskCompletionSource(), new List<string>());
        Http.When.Post("/").WaitUntil(gate.Task).Does(request => seen.Add(request.Body)).Does(async () =>
        {
            await Task.Yield();
            seen.Add("second");
        });

        var reply = Client.PostAsync("/", new StringContent("first"));
        Assert.Empty(seen);
        gate.SetResult();

        await reply;
        Assert.Equal(["first", "second"], seen);
    }

    [Fact]
    public async Task Another_handler_can_answer()
    {
        var inner = new HttpMock();
        inner.When.Post("/a?b=1").WithJson(new { sku = "tea" }).WithContentType("application/json").Returns(201);
        Http.When.Post(Arg.Any()).ForwardsTo(inner);

        Assert.Equal(HttpStatusCode.Created, (await Client.PostAsJsonAsync("/a?b=1", new { sku = "tea" })).StatusCode);
    }

    [Fact]
    public void Synchronous_sending_works()
    {
        Http.When.Post("/").WithBody("hi").Delay(TimeSpan.FromMilliseconds(1)).Returns(202);

        Assert.Equal(HttpStatusCode.Accepted, Client.Send(Requests.Post("hi")).StatusCode);
    }

    [Fact]
    public async Task The_log_outlives_the_request()
    {
        Http.When.Post(Arg.Any());
        using (var content = new StreamContent(new MemoryStream("a=1&a=2"u8.ToArray())))
        {
            content.Headers.ContentType = new("application/x-www-form-urlencoded");
            (await Client.PostAsync("/x?q=b%C3%A5t", content)).Dispose();
        }

        var request = Assert.Single(Http.Requests);
        request.ReadBytes()[0] = 0;

        Assert.Equal(("a=1&a=2", "1,2", "båt"), (request.Body, request.Form["a"], request.Query["q"]));
        Assert.Equal(("/x", "7"), (request.Url.AbsolutePath, request.Headers["content-length"]));
    }

    [Fact]
    public async Task Parallel_requests_each_get_their_own_reply()
    {
        await using var scope = TestScope.Begin();
        Http.Expect.Post("/{n}").Times(200).ReturnsJson(request => $"{request.PathParameters["n"]}={request.Body}");

        await Parallel.ForAsync(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (n, token) =>
        {
            var response = await Client.PostAsJsonAsync($"/{n}", n, token);
            Assert.Equal($"{n}={n}", await response.Content.ReadFromJsonAsync<string>(token));
        });

        Assert.Equal(200, Http.Requests.Count);
    }
}
