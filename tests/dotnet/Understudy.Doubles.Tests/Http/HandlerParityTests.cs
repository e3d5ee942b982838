using System.IO.Pipelines;
using System.Net;
using System.Text;

namespace Understudy.Doubles.Tests.Http;

/// <summary>
/// Each case does the same on HttpMock and on SocketsHttpHandler, and must get the same value or exception from both.
/// </summary>
public class HandlerParityTests
{
    private const HttpCompletionOption Early = HttpCompletionOption.ResponseHeadersRead;

    private static readonly Dictionary<string, Func<HttpClient, Task<object?>>> Cases = new()
    {
        ["text"] = async c => await c.GetStringAsync("abc"),
        ["text, synchronously"] = c => Sync(() => Read(c.Send(new(HttpMethod.Get, "abc"), Early).Content.ReadAsStream())),
        ["ASCII header"] = c => Send(c, r => r.Headers.Add("X-Name", "Zoe")),
        ["fails: other header"] = c => Send(c, r => r.Headers.Add("X-Name", "Zoë")),
        ["fails: other content header"] = c => Send(c, r => r.Content!.Headers.Add("X-Name", "Zoë")),
        ["right length"] = c => Send(c, r => r.Content!.Headers.ContentLength = 4),
        ["fails: length in characters"] = c => Send(c, r => r.Content!.Headers.ContentLength = 3),
        ["fails: length too great"] = c => Send(c, r => r.Content!.Headers.ContentLength = 5),
        ["chunks beat a length"] = c =>
            Send(c, r => (r.Headers.TransferEncodingChunked, r.Content!.Headers.ContentLength) = (true, 3)),
        ["fails: chunks of nothing"] = c => Send(c, r => (r.Headers.TransferEncodingChunked, r.Content) = (true, null)),
        ["fails: chunks in HTTP/1.0"] = c =>
            Send(c, r => (r.Headers.TransferEncodingChunked, r.Version) = (true, HttpVersion.Version10)),
        ["fails: HTTP/0.9"] = c => Send(c, r => r.Version = new(0, 9)),
        ["fails: other scheme"] = c =>
            Send(c, r => r.RequestUri = new UriBuilder(c.BaseAddress!) { Scheme = "ftp", Path = "abc" }.Uri),
        ["fails: disposed content"] = c => Send(c, r => r.Content!.Dispose()),
        ["fails: async content, synchronously"] = c =>
            Sync(() => c.Send(new(HttpMethod.Post, "abc") { Content = new AsyncOnlyContent() })),
        ["async content"] = c => Send(c, r => r.Content = new AsyncOnlyContent()),
        ["abilities of the stream"] = c => OnStream(c, s => (s.CanRead, s.CanSeek, s.CanWrite)),
        ["fails: length of the stream"] = c => OnStream(c, s => s.Length),
        ["fails: rewinding"] = c => OnStream(c, s => s.Position = 0),
        ["a buffered stream can seek"] = async c => (await (await c.GetAsync("abc")).Content.ReadAsStreamAsync()).Length,
        ["a buffered body twice"] = c => Twice(c, HttpCompletionOption.ResponseContentRead),
        ["fails: a streamed body twice"] = c => Twice(c, Early),
        ["length header"] = c => Describe(c, HttpMethod.Get, "abc"),
        ["no body"] = c => Describe(c, HttpMethod.Get, "empty"),
        ["HEAD"] = c => Describe(c, HttpMethod.Head, "abc"),
        ["204"] = c => Describe(c, HttpMethod.Get, "204"),
        ["304"] = c => Describe(c, HttpMethod.Get, "304"),
        ["unknown length"] = c => Describe(c, HttpMethod.Get, "stream"),
        ["chunked reply"] = c => Describe(c, HttpMethod.Get, "chunked"),
        ["longer than announced"] = c => Describe(c, HttpMethod.Get, "length/2"),
        ["fails: shorter than announced"] = async c => await c.GetStringAsync("length/9"),
        ["fails: shorter than announced, streamed"] = async c => Read(await c.GetStreamAsync("length/9")),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_behaves_as_sockets_do(string name)
    {
        var http = new HttpMock();
        http.When.Request(Arg.Any(), "/abc").ReturnsText("abc");
        http.When.Get("/empty");
        http.When.Get("/204").Returns(204).ReturnsText("abc");
        http.When.Get("/304").Returns(304).ReturnsText("abc");
        http.When.Get("/stream").ReturnsStream(() => PipeReader.Create(new MemoryStream([97])).AsStream());
        http.When.Get("/chunked").ReturnsText("abc").ReturnsHeader("Transfer-Encoding", "chunked");
        http.When.Get("/length/2").ReturnsText("abc").ReturnsHeader("Content-Length", "2");
        http.When.Get("/length/9").ReturnsText("abc").ReturnsHeader("Content-Length", "9");

        await using var server = http.StartServer();
        using var sockets = ClientOf(server);
        var real = await Outcome(name, sockets);

        Assert.Equal(name.StartsWith("fails:", StringComparison.Ordinal), real is Type);
        Assert.Equal(real, await Outcome(name, http.CreateClient()));
    }

    [Fact]
    public async Task Other_characters_in_headers_can_be_allowed()
    {
        var http = new HttpMock { AllowsNonAsciiHeaders = true };
        http.When.Post("/abc").WithHeader("X-Name", "Zoë");

        Assert.Equal(HttpStatusCode.OK, await Cases["fails: other header"](http.CreateClient()));
    }

    [Fact]
    public async Task The_server_dates_its_replies_unless_the_setup_does()
    {
        var http = new HttpMock();
        http.When.Get("/now");
        http.When.Get("/then").ReturnsHeader("Date", "Thu, 01 Jan 1970 00:00:00 GMT");
        await using var server = http.StartServer();
        using var client = ClientOf(server);

        Assert.True((await client.GetAsync("now")).Headers.Date > DateTimeOffset.UtcNow.AddHours(-1));
        Assert.Equal(DateTimeOffset.UnixEpoch, (await client.GetAsync("then")).Headers.Date);
    }

    private static HttpClient ClientOf(HttpMockServer server) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.BaseAddress };

    private static async Task<object?> Outcome(string name, HttpClient client)
    {
        try
        {
            return await Cases[name](client);
        }
        catch (Exception exception)
        {
            return exception.GetType();
        }
    }

    private static Task<object?> Sync(Func<object?> work) => Task.Run(work);

    private static string Read(Stream stream) => new StreamReader(stream).ReadToEnd();

    private static async Task<object?> Send(HttpClient client, Action<HttpRequestMessage> change)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "abc") { Content = new StringContent("Zoë") };
        change(request);
        return (await client.SendAsync(request)).StatusCode;
    }

    private static async Task<object?> OnStream(HttpClient client, Func<Stream, object> read) =>
        read(await client.GetStreamAsync("abc"));

    private static async Task<object?> Twice(HttpClient client, HttpCompletionOption completion)
    {
        var (response, copy) = (await client.GetAsync("abc", completion), new MemoryStream());
        await response.Content.CopyToAsync(copy);
        await response.Content.CopyToAsync(copy);
        return Encoding.UTF8.GetString(copy.ToArray());
    }

    private static async Task<object?> Describe(HttpClient client, HttpMethod method, string url)
    {
        var content = (await client.SendAsync(new(method, url), Early)).Content;
        var headers = content.Headers.NonValidated.Select(header => $"{header.Key}: {header.Value}").Order();
        return $"{string.Join(", ", headers)} [{await content.ReadAsStringAsync()}]";
    }

    private sealed class AsyncOnlyContent : HttpContent
    {
        protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
            stream.WriteAsync(new byte[1]).AsTask();

        protected override bool TryComputeLength(out long length) => (length = 1) > 0;
    }
}
