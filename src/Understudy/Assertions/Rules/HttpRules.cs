using System.Net;

namespace Understudy;

internal static class HttpRules
{
    private static readonly TimeSpan BodyPatience = TimeSpan.FromSeconds(1);

    public static Finding? Status(HttpStatusCode expected, HttpResponseMessage? actual) =>
        actual?.StatusCode == expected ? null : Mismatch($"status {Name(expected)}", actual);

    public static Finding? StatusBetween(int low, int high, string kind, HttpResponseMessage? actual) =>
        (int?)actual?.StatusCode >= low && (int)actual.StatusCode <= high
            ? null
            : Mismatch($"{kind} status ({low}-{high})", actual);

    public static async Task<Finding?> Body(HttpResponseMessage? actual, Func<string, Finding?> rule) =>
        actual is null ? Finding.Expected("a response", null)
        : rule(await ReadAsync(actual, default).ConfigureAwait(false)) is { } finding
            ? new($"{finding.Detail}\nin the body of {Summary(actual)}")
        : null;

    private static Finding Mismatch(string wanted, HttpResponseMessage? actual) =>
        actual is null
            ? Finding.Expected(wanted, null)
            : new($"expected {wanted}, got {Summary(actual)}{BodyOf(actual)}");

    private static string Summary(HttpResponseMessage response) =>
        Name(response.StatusCode)
        + (response.RequestMessage is { } request ? $" for {request.Method} {request.RequestUri}" : "");

    private static string Name(HttpStatusCode status) =>
        Enum.IsDefined(status) ? $"{(int)status} {status}" : $"{(int)status}";

    /// <summary>The body often says why the status is wrong. One that streams on, or is gone, is left out.</summary>
    private static string BodyOf(HttpResponseMessage response)
    {
        try
        {
            using var patience = new CancellationTokenSource(BodyPatience);
            var body = Task.Run(() => ReadAsync(response, patience.Token))
                .WaitAsync(BodyPatience).GetAwaiter().GetResult();
            return body.Length == 0 ? "" : $"\nbody: {StringPrinter.Escape(body, PrintOptions.Current.MaxLength)}";
        }
        catch (Exception)
        {
            return "";
        }
    }

    // This buffers the content, so the test can still read it.
    private static Task<string> ReadAsync(HttpResponseMessage response, CancellationToken cancellationToken) =>
        response.Content.ReadAsStringAsync(cancellationToken);
}
