using System.Net;
using System.Text;

namespace Understudy.Http;

/// <summary>Refuses the requests that SocketsHttpHandler refuses, with the exceptions that it throws.</summary>
internal static class RequestRules
{
    public static void CheckHead(HttpRequestMessage request, Uri url, bool allowsNonAscii)
    {
        if (url.Scheme is not ("http" or "https" or "ws" or "wss"))
        {
            throw new NotSupportedException($"The scheme of {url} is not supported. Use http or https.");
        }

        var isChunked = request.Headers.TransferEncodingChunked == true;
        if (request.Version.Major == 0 || (isChunked && request.Version == HttpVersion.Version10))
        {
            throw new NotSupportedException($"HTTP/{request.Version} cannot carry this request.");
        }

        if (isChunked && request.Content is null)
        {
            throw new HttpRequestException("The request has Transfer-Encoding: chunked, and no content.");
        }

        foreach (var (name, values) in request.Headers.NonValidated.Concat(request.Content?.Headers.NonValidated ?? []))
        {
            if (!allowsNonAscii && !Ascii.IsValid(values.ToString()))
            {
                throw new HttpRequestException(
                    $"Request headers must be ASCII, and {name} is {ValuePrinter.Print(values.ToString())}. If the real "
                    + $"handler has an encoding for them, set {nameof(HttpMock.AllowsNonAsciiHeaders)} on the HttpMock.");
            }
        }
    }

    public static void CheckLength(HttpRequestMessage request, long sent)
    {
        if (request.Headers.TransferEncodingChunked != true
            && request.Content?.Headers.ContentLength is { } announced && announced != sent)
        {
            throw new HttpRequestException(
                $"The request's content has {sent} bytes, but its Content-Length promised {announced}.");
        }
    }
}
