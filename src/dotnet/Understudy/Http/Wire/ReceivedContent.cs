using System.Net;
using Understudy.Boundaries;

namespace Understudy.Http;

/// <summary>A reply's body as it comes off a connection: once, forwards only, and as long as it was announced.</summary>
internal sealed class ReceivedContent : HttpContent
{
    private readonly HttpContent _source;
    private readonly bool _hasBody;
    private readonly long? _length;
    private bool _isConsumed;

    private ReceivedContent(HttpResponseMessage response, HttpMethod method)
    {
        _source = response.Content;
        _hasBody = method != HttpMethod.Head && MayHaveBody(response.StatusCode);

        // Asking for the length is what adds its header.
        _length = response.Headers.TransferEncodingChunked == true ? null : _source.Headers.ContentLength;
        foreach (var (name, values) in _source.Headers.NonValidated)
        {
            Headers.TryAddWithoutValidation(name, values);
        }

        if (_length is null || !MayHaveBody(response.StatusCode))
        {
            Headers.Remove("Content-Length");
        }
    }

    public static bool MayHaveBody(HttpStatusCode status) =>
        status is >= HttpStatusCode.OK and not (HttpStatusCode.NoContent or HttpStatusCode.NotModified);

    public static void Wrap(HttpResponseMessage response, HttpMethod method)
    {
        // The content of these is the connection itself, in both directions.
        if (response.StatusCode != HttpStatusCode.SwitchingProtocols && method != HttpMethod.Connect)
        {
            response.Content = new ReceivedContent(response, method);
        }
    }

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    protected override Stream CreateContentReadStream(CancellationToken cancellationToken) =>
        Blocking.Wait(() => CreateContentReadStreamAsync(cancellationToken));

    protected override Task<Stream> CreateContentReadStreamAsync() => CreateContentReadStreamAsync(default);

    protected override async Task<Stream> CreateContentReadStreamAsync(CancellationToken cancellationToken)
    {
        Consume();

        return _hasBody
            ? new ReceivedStream(await _source.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false), _length)
            : new ReceivedStream(Stream.Null, 0);
    }

    protected override void SerializeToStream(
        Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Synchronously.Run(() => SerializeToStreamAsync(stream, context, cancellationToken));

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, default);

    protected override async Task SerializeToStreamAsync(
        Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        // Content that writes itself may never end, and asking it for a stream would wait for that.
        if (_hasBody && _length is null)
        {
            Consume();
            await _source.CopyToAsync(stream, context, cancellationToken).ConfigureAwait(false);
            return;
        }

        using var body = await CreateContentReadStreamAsync(cancellationToken).ConfigureAwait(false);
        await body.CopyToAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _source.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Consume()
    {
        if (Interlocked.Exchange(ref _isConsumed, true))
        {
            throw new InvalidOperationException("The response's stream was already consumed. It cannot be read again.");
        }
    }
}
