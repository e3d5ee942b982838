using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;
using Understudy.Http;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// An HTTP handler that answers from stubs and expectations. A request that matches none fails the test, and never
/// reaches the network. Disposing it does nothing, so any number of clients can use it, on any thread.
/// </summary>
public sealed class HttpMock : HttpMessageHandler, ITiedToScope
{
    // The top-level domain is reserved, so that the address leads nowhere if it ever gets to a real handler.
    private static readonly Uri AnyHost = new("http://understudy.invalid/");

    /// <summary>Creates a mock whose relative URLs match on any host.</summary>
    public HttpMock()
    {
    }

    /// <summary>
    /// Creates a mock whose relative URLs are resolved against an address, as HttpClient resolves them.
    /// </summary>
    public HttpMock([StringSyntax(StringSyntaxAttribute.Uri)] string baseAddress)
        : this(new Uri(baseAddress, UriKind.RelativeOrAbsolute))
    {
    }

    /// <inheritdoc cref="HttpMock(string)"/>
    public HttpMock(Uri baseAddress)
    {
        ArgumentNullException.ThrowIfNull(baseAddress);

        BaseAddress = baseAddress is { IsAbsoluteUri: true, Scheme: "http" or "https" }
            ? baseAddress
            : throw new ArgumentException($"\"{baseAddress}\" must start with http:// or https://.", nameof(baseAddress));
    }

    /// <summary>Sets up a stub, which answers any number of requests.</summary>
    public HttpSetups When => new(this, SetupPurpose.Stub);

    /// <summary>Sets up an expectation, which is verified when the scope ends.</summary>
    public HttpSetups Expect => new(this, SetupPurpose.Expectation);

    /// <summary>Every request so far, matched or not, oldest first.</summary>
    public IReadOnlyList<RecordedRequest> Requests => Boundary.Calls;

    /// <summary>
    /// Whether request headers may hold other characters than ASCII, as for a real handler that has a
    /// <c>RequestHeaderEncodingSelector</c>. By default they are refused.
    /// </summary>
    public bool AllowsNonAsciiHeaders { get; init; }

    internal Uri? BaseAddress { get; }

    internal BoundaryState<RecordedRequest> Boundary { get; } = new();

    ScopeTie ITiedToScope.Tie => Boundary.Setups;

    /// <summary>Creates a client that sends to this mock. It has a base address, so relative URLs work.</summary>
    public HttpClient CreateClient() => new(this, disposeHandler: false) { BaseAddress = BaseAddress ?? AnyHost };

    /// <summary>
    /// Serves the same setups on a free port of 127.0.0.1, for code that builds its own client. The server stops when
    /// the current scope ends, or when it is disposed.
    /// </summary>
    public HttpMockServer StartServer()
    {
        Boundary.Setups.TieTo(TestScope.Current);

        var server = new HttpMockServer(this);
        TestScope.Current?.Cleanup(() => server.DisposeAsync().AsTask());
        return server;
    }

    /// <summary>Forgets every setup and every request.</summary>
    public void Reset() => Boundary.Reset();

    /// <inheritdoc/>
    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken) =>
        ExchangeAsync(request, isSynchronous: false, cancellationToken);

    /// <inheritdoc/>
    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
        Synchronously.Run(() => ExchangeAsync(request, isSynchronous: true, cancellationToken));

    internal async Task<HttpResponseMessage> AnswerAsync(RecordedRequest request, CancellationToken cancellation)
    {
        Boundary.Log(request);
        var playback = Boundary.Claim(request, out var refusal) ?? throw Boundary.Reject(request, refusal);
        var setup = (HttpSetup)playback.Setup;
        request.PathParameters = setup.PathParametersOf(request);

        try
        {
            return await playback.Start<Conclusion, HttpResponseMessage>(default, actsFirst: false, cancellation)
                .ConfigureAwait(false);
        }
        catch (Exception exception)
            when (request.CameOverLoopback && !playback.Step.Throws && !IsTransportError(exception))
        {
            // The client would only see a broken connection. The scope already knows of a failed assertion.
            var failure = FailureReport.AsFailure(exception, $"The reply of {setup.Label}");
            throw FailedAssertions.AreIn(exception) ? failure : Boundary.Fail(failure);
        }
    }

    private static bool IsTransportError(Exception exception) =>
        exception is HttpRequestException or HttpIOException or OperationCanceledException;

    private async Task<HttpResponseMessage> ExchangeAsync(
        HttpRequestMessage request, bool isSynchronous, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(request);
        cancellation.ThrowIfCancellationRequested();

        if (request.RequestUri is not { IsAbsoluteUri: true } url)
        {
            throw new InvalidOperationException("The request needs an absolute URL, or its client a BaseAddress.");
        }

        RequestRules.CheckHead(request, url, AllowsNonAsciiHeaders);
        var recorded = await RecordedRequest.ReadAsync(request, url, isSynchronous, cancellation).ConfigureAwait(false);
        var response = await AnswerAsync(recorded, cancellation).ConfigureAwait(false);

        ReceivedContent.Wrap(response, request.Method);
        response.RequestMessage = request;
        return response;
    }

    private readonly struct Conclusion : IConclusion<RecordedRequest, HttpResponseMessage>
    {
        public HttpResponseMessage From(object? product, scoped in Playback<RecordedRequest> playback) =>
            product as HttpResponseMessage ?? new();
    }
}
