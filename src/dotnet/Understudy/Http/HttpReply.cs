using System.Net;
using System.Net.Http.Headers;
using System.Runtime.CompilerServices;
using Understudy.Mocking;

namespace Understudy.Http;

/// <summary>The recipe for a response. Each request gets a message and content of its own.</summary>
internal sealed class HttpReply : LateOutcome<RecordedRequest>
{
    private readonly ConditionalWeakTable<HttpResponseMessage, object?> _sent = [];
    private (string Name, string Value)[] _headers = [];

    public HttpStatusCode? Status { get; set; }

    public Func<RecordedRequest, CancellationToken, Task<HttpResponseMessage>>? Respond { get; set; }

    public void AddHeader(string name, string value)
    {
        using var trial = new HttpResponseMessage();
        if (value.AsSpan().ContainsAny('\r', '\n', '\0') || !TryAdd(trial, name, value))
        {
            throw new ArgumentException(
                $"{ValuePrinter.Print($"{name}: {value}")} is not a header. A name is one word, and a value one line.");
        }

        _headers = [.. _headers, (name, value)];
    }

    public override async Task<object?> ProduceAsync(RecordedRequest request, CancellationToken cancellation)
    {
        var response = Respond is null ? new() : await Respond(request, cancellation).ConfigureAwait(false);
        if (response is null || !_sent.TryAdd(response, null))
        {
            throw new UnderstudyException(
                $"The function that answers {request} returned "
                + $"{(response is null ? "null" : "the same response again")}. "
                + "Create a new HttpResponseMessage in it: the client disposes the one that it gets.");
        }

        response.StatusCode = Status ?? response.StatusCode;
        foreach (var (name, _) in _headers)
        {
            RemoveFrom(response.Headers, name);
            RemoveFrom(response.Content.Headers, name);
        }

        foreach (var (name, value) in _headers)
        {
            TryAdd(response, name, value);
        }

        return response;
    }

    private static bool TryAdd(HttpResponseMessage response, string name, string value) =>
        response.Headers.TryAddWithoutValidation(name, value)
        || response.Content.Headers.TryAddWithoutValidation(name, value);

    // Remove throws for a name that belongs in the other collection.
    private static void RemoveFrom(HttpHeaders headers, string name)
    {
        if (headers.NonValidated.Contains(name))
        {
            headers.Remove(name);
        }
    }
}
