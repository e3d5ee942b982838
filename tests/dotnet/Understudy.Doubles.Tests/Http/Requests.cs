using System.Text;

namespace Understudy.Doubles.Tests.Http;

/// <summary>Makes a matching test one line long.</summary>
internal static class Requests
{
    public static HttpRequestMessage Get(string url, params (string Name, string Value)[] headers)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, new Uri(url, UriKind.RelativeOrAbsolute));
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return request;
    }

    public static HttpRequestMessage Post(HttpContent content) => new(HttpMethod.Post, "/") { Content = content };

    public static HttpRequestMessage Post(string body, string type = "application/json") =>
        Post(new StringContent(body, Encoding.UTF8, type));

    public static void Matches(
        Func<HttpSetups, HttpSetup> setUp, HttpRequestMessage request, string? baseAddress = null) =>
        Assert.Equal("", Differences(setUp, request, baseAddress));

    /// <summary>What the failure says of the closest setup, or nothing if the request matched.</summary>
    public static string Differences(
        Func<HttpSetups, HttpSetup> setUp, HttpRequestMessage request, string? baseAddress = null)
    {
        var http = baseAddress is null ? new HttpMock() : new HttpMock(baseAddress);
        var setup = setUp(http.When);

        try
        {
            http.CreateClient().SendAsync(request).GetAwaiter().GetResult();
            Assert.Equal(1, setup.CallCount);
            return "";
        }
        catch (UnderstudyException failure)
        {
            var differences = string.Join('\n', failure.Message.Split('\n').Skip(2).Select(line => line.Trim()));
            return differences.Length > 0 ? differences : failure.Message;
        }
    }
}
