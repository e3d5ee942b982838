using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Understudy.Http;

namespace Understudy;

/// <summary>A copy of a request as it was sent. It stays readable after the request is changed or disposed.</summary>
public sealed class RecordedRequest : IOpaque
{
    private readonly byte[] _sent;

    internal RecordedRequest(HttpMethod method, Uri url, IEnumerable<(string Name, string Value)> headers, byte[] body)
    {
        (Method, Url, _sent) = (method, url, body);
        Headers = Join(headers, ", ", StringComparer.OrdinalIgnoreCase);
        QueryFields = FormFields.ParseUrlEncoded(url.Query.Length > 0 ? url.Query[1..] : "");
        ContentType =
            MediaTypeHeaderValue.TryParse(Headers.GetValueOrDefault("Content-Type"), out var type) ? type : null;
    }

    /// <summary>The method.</summary>
    public HttpMethod Method { get; }

    /// <summary>The absolute URL.</summary>
    public Uri Url { get; }

    /// <summary>The request's and the content's headers, in any case. Repeated values are joined by commas.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>The decoded query parameters. Repeated values are joined by commas.</summary>
    public IReadOnlyDictionary<string, string> Query => field ??= Join(QueryFields, ",", StringComparer.Ordinal);

    /// <summary>What stood for each <c>{name}</c> in the URL of the setup that took the request.</summary>
    public IReadOnlyDictionary<string, string> PathParameters { get; internal set; } =
        ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The fields of a URL-encoded or multipart form. Repeated values are joined by commas.</summary>
    public IReadOnlyDictionary<string, string> Form => field ??= Join(BodyFields ?? [], ",", StringComparer.Ordinal);

    /// <summary>The body as text, decompressed and read in its charset. It is empty if there is none.</summary>
    public string Body => field ??= BodyText.Decode(Content, ContentType);

    internal bool CameOverLoopback { get; init; }

    internal MediaTypeHeaderValue? ContentType { get; }

    internal List<(string Name, string Value)> QueryFields { get; }

    /// <summary>Null if the body is no form.</summary>
    internal List<(string Name, string Value)>? BodyFields => field ??= FormFields.Parse(Content, ContentType);

    internal byte[] Content => Decoded.Bytes;

    /// <summary>Why no server could read the body, or null.</summary>
    internal string? BodyProblem => Decoded.Problem;

    private DecodedBody Decoded => field ??= ContentEncodings.Undo(_sent, Headers);

    /// <summary>A copy of the body, decompressed.</summary>
    public byte[] ReadBytes() => [.. Content];

    /// <summary>Deserializes the body.</summary>
    /// <param name="options">By default the web's, as in System.Net.Http.Json.</param>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public T? ReadJson<T>(JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(Body, JsonContracts.ForReading(options));

    /// <summary>Deserializes the body without reflection.</summary>
    public T? ReadJson<T>(JsonTypeInfo<T> type) => JsonSerializer.Deserialize(Body, type);

    /// <summary>The method and the URL.</summary>
    public override string ToString() => $"{Method} {Url.AbsoluteUri}";

    string IOpaque.Describe() => ToString();

    internal static async Task<RecordedRequest> ReadAsync(
        HttpRequestMessage request, Uri url, bool isSynchronous, CancellationToken cancellation)
    {
        // It is copied rather than buffered, so that a stream which cannot be sent twice fails as it would for real.
        using var body = new MemoryStream();
        var headers = request.Headers.NonValidated.AsEnumerable();
        if (request.Content is { } content)
        {
            // Asking for the length is what adds its header.
            _ = content.Headers.ContentLength;
            await CopyAsync(content, body, isSynchronous, cancellation).ConfigureAwait(false);
            RequestRules.CheckLength(request, body.Length);
            headers = headers.Concat(content.Headers.NonValidated);
        }

        return new(request.Method, url, headers.Select(static header => (header.Key, $"{header.Value}")), body.ToArray());
    }

    internal RecordedRequest With(IReadOnlyDictionary<string, string> pathParameters)
    {
        var copy = (RecordedRequest)MemberwiseClone();
        copy.PathParameters = pathParameters;
        return copy;
    }

    /// <summary>A new message that sends the same again.</summary>
    internal HttpRequestMessage ToMessage()
    {
        var message = new HttpRequestMessage(Method, Url)
        {
            Content = _sent.Length > 0 ? new ByteArrayContent(_sent) : null,
        };

        foreach (var (name, value) in Headers)
        {
            if (!message.Headers.TryAddWithoutValidation(name, value))
            {
                (message.Content ??= new ByteArrayContent([])).Headers.TryAddWithoutValidation(name, value);
            }
        }

        return message;
    }

    /// <summary>Content that can only be sent asynchronously fails in <c>Send</c>, as it would for real.</summary>
    private static Task CopyAsync(HttpContent content, Stream body, bool isSynchronous, CancellationToken cancellation)
    {
        if (!isSynchronous)
        {
            return content.CopyToAsync(body, cancellation);
        }

        content.CopyTo(body, context: null, cancellation);
        return Task.CompletedTask;
    }

    private static ReadOnlyDictionary<string, string> Join(
        IEnumerable<(string Name, string Value)> fields, string separator, StringComparer names) =>
        fields.GroupBy(static pair => pair.Name, static pair => pair.Value, names)
            .ToDictionary(static group => group.Key, group => string.Join(separator, group), names)
            .AsReadOnly();
}
