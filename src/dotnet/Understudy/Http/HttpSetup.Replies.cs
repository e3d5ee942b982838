using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Understudy.Http;

namespace Understudy;

public sealed partial class HttpSetup
{
    private HttpReply Reply => Draft<HttpReply>(replacesThrows: true);

    /// <summary>Replies with this status. It combines with a body and headers, in any order.</summary>
    public HttpSetup Returns(HttpStatusCode status) => Returns((int)status);

    /// <inheritdoc cref="Returns(HttpStatusCode)"/>
    public HttpSetup Returns(int status)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(status, 100);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(status, 999);

        Reply.Status = (HttpStatusCode)status;
        return this;
    }

    /// <summary>Replies with the response that a function makes. It must make a new one for each request.</summary>
    public HttpSetup Returns(Func<RecordedRequest, HttpResponseMessage> respond)
    {
        ArgumentNullException.ThrowIfNull(respond);

        return Returns((request, _) => Task.FromResult(respond(request)));
    }

    /// <inheritdoc cref="Returns(Func{RecordedRequest, HttpResponseMessage})"/>
    public HttpSetup Returns(Func<RecordedRequest, CancellationToken, Task<HttpResponseMessage>> respond)
    {
        ArgumentNullException.ThrowIfNull(respond);

        (Reply.Respond, Reply.RunsTestCode) = (respond, AsyncVoid.Is(respond));
        return this;
    }

    /// <summary>Adds a header to the reply or to its content. Call it again to repeat the header.</summary>
    public HttpSetup ReturnsHeader(string name, string value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(value);

        Reply.AddHeader(name, value);
        return this;
    }

    /// <summary>Replies with text, in the charset that the media type names or else in UTF-8.</summary>
    public HttpSetup ReturnsText(string text, string mediaType = "text/plain")
    {
        ArgumentNullException.ThrowIfNull(text);

        var type = MediaTypes.Parse(mediaType);
        type.CharSet ??= "utf-8";
        return ReturnsBytes(BodyText.EncodingOf(type).GetBytes(text), type.ToString());
    }

    /// <summary>Replies with this JSON, exactly as it is written.</summary>
    [OverloadResolutionPriority(1)]
    public HttpSetup ReturnsJson([StringSyntax(StringSyntaxAttribute.Json)] string? json) => ReturnsText(
        JsonBodies.Validated(json, "To reply with broken JSON, use ReturnsText(text, \"application/json\")."),
        MediaTypes.Json);

    /// <summary>Replies with the JSON of a value, as the value is now.</summary>
    /// <param name="value">Any object.</param>
    /// <param name="options">By default the web's, as in System.Net.Http.Json.</param>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public HttpSetup ReturnsJson(object? value, JsonSerializerOptions? options = null) =>
        ReturnsText(JsonSerializer.Serialize(value, JsonContracts.ForReply(options)), MediaTypes.Json);

    /// <summary>Replies with the JSON of the value that a function makes of each request.</summary>
    /// <param name="create">The function.</param>
    /// <param name="options">By default the web's, as in System.Net.Http.Json.</param>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public HttpSetup ReturnsJson(Func<RecordedRequest, object?> create, JsonSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(create);

        var writing = JsonContracts.ForReply(options);
        return ReturnsContent(MediaTypes.Json + "; charset=utf-8", request =>
            new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(create(request), writing)));
    }

    /// <summary>Replies with the JSON of a value, without reflection.</summary>
    public HttpSetup ReturnsJson<T>(T value, JsonTypeInfo<T> type) =>
        ReturnsText(JsonContracts.Serialize(value, type), MediaTypes.Json);

    /// <summary>Replies with a copy of these bytes.</summary>
    public HttpSetup ReturnsBytes(ReadOnlySpan<byte> bytes, string mediaType = MediaTypes.Binary)
    {
        var copy = bytes.ToArray();
        return ReturnsContent(mediaType, _ => new ByteArrayContent(copy));
    }

    /// <summary>Replies with what a file holds now.</summary>
    /// <param name="path">The file.</param>
    /// <param name="mediaType">By default, the one that its extension suggests.</param>
    public HttpSetup ReturnsFile(string path, string? mediaType = null) =>
        ReturnsBytes(File.ReadAllBytes(path), mediaType ?? MediaTypes.OfFile(path));

    /// <summary>Replies with a stream that is opened for each request, and read only as the client reads.</summary>
    public HttpSetup ReturnsStream(Func<Stream> open, string mediaType = MediaTypes.Binary)
    {
        ArgumentNullException.ThrowIfNull(open);

        return ReturnsContent(mediaType, _ => new StreamContent(open()));
    }

    /// <summary>Lets another handler answer, such as that of an in-memory test server. It is not disposed.</summary>
    public HttpSetup ForwardsTo(HttpMessageHandler handler)
    {
        ArgumentNullException.ThrowIfNull(handler);

        var invoker = new HttpMessageInvoker(handler, disposeHandler: false);
        return Returns((request, cancellation) => invoker.SendAsync(request.ToMessage(), cancellation));
    }

    /// <summary>Fails with the <see cref="HttpRequestException"/> that a real handler throws for this error.</summary>
    public HttpSetup Throws(HttpRequestError error) => Throws(() =>
    {
        Exception cause = error switch
        {
            HttpRequestError.ConnectionError => new SocketException((int)SocketError.ConnectionRefused),
            HttpRequestError.NameResolutionError => new SocketException((int)SocketError.HostNotFound),
            _ => new HttpIOException(error, "The request failed."),
        };

        return new HttpRequestException(error, cause.Message, cause);
    });

    private HttpSetup ReturnsContent(string mediaType, Func<RecordedRequest, HttpContent> create)
    {
        var type = MediaTypes.Parse(mediaType).ToString();

        return Returns(request =>
        {
            var content = create(request);
            content.Headers.ContentType = MediaTypeHeaderValue.Parse(type);
            return new() { Content = content };
        });
    }
}
