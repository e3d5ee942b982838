using System.Diagnostics.CodeAnalysis;
using Understudy.Boundaries;
using Understudy.Http;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// An HTTP handler that answers from stubs and expectations. A request that matches none fails the test, and never
/// reaches the network. Disposing it does nothing, so any number of clients can use it, on any thread.
/// </summary>
public sealed class HttpMock : HttpMessageHandler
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

    internal Uri? BaseAddress { get; }

    internal Boundary<RecordedRequest> Boundary { get; } = new();

    /// <summary>Creates a client that sends to this mock. It has a base address, so relative URLs work.</summary>
    public HttpClient CreateClient() => new(this, disposeHandler: false) { BaseAddress = BaseAddress ?? AnyHost };

    /// <summary>
    /// Serves the same setups on a free port of 127.0.0.1, for code that builds its own client. The server stops when
    /// the current scope ends, or when it is disposed.
    /// </summary>
    public HttpMockServer StartServer()
    {
        Boundary.AdoptCurrentScope();

        var server = new HttpMockServer(this);
        TestScope.Current?.Cleanup(() => server.DisposeAsync().AsTask());
        return server;
    }

    /// <summary>Forgets every setup and every request.</summary>
    public void Reset() => Boundary.Reset();

    /// <inheritdoc/>
    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(request);
        cancellationToken.ThrowIfCancellationRequested();

        var recorded = await RecordedRequest.ReadAsync(request, cancellationToken).ConfigureAwait(false);
        var response = await AnswerAsync(recorded, cancellationToken).ConfigureAwait(false);

        response.RequestMessage = request;
        return response;
    }

    /// <inheritdoc/>
    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
        Synchronously.Run(() => SendAsync(request, cancellationToken));

    internal async Task<HttpResponseMessage> AnswerAsync(RecordedRequest request, CancellationToken cancellation)
    {
        Boundary.Log(request);
        if (Boundary.Setups.Claim(request, out var position, out var refusal) is not HttpSetup setup)
        {
            throw Boundary.Reject(request, refusal);
        }

        IAnswering<RecordedRequest> answering = setup;
        var reply = (HttpReply)answering.TurnAt(position);
        request.PathParameters = setup.PathParametersOf(request);

        try
        {
            return await answering
                .AnswerAsync(request, reply, () => reply.CreateAsync(request, cancellation), cancellation)
                .ConfigureAwait(false);
        }
        catch (Exception exception)
            when (request.CameOverLoopback && reply.Failure is null && !IsTransportError(exception))
        {
            // The client would only see a broken connection.
            throw Boundary.Fail(FailureReport.AsFailure(exception, $"The reply of {setup.Label}"));
        }
    }

    private static bool IsTransportError(Exception exception) =>
        exception is HttpRequestException or HttpIOException or OperationCanceledException;
}
