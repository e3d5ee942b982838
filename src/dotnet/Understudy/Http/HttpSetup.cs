using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Understudy.Boundaries;
using Understudy.Http;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// A stub or an expectation of an <see cref="HttpMock"/>. Its With methods narrow the requests that it takes, and its
/// Returns methods build the reply, which by default is an empty 200.
/// </summary>
public sealed partial class HttpSetup : BoundarySetup<HttpSetup, RecordedRequest>
{
    private readonly UrlPattern _url;

    internal HttpSetup(UrlPattern url) => _url = url;

    /// <summary>Wants this for a <c>{name}</c> of the URL.</summary>
    /// <param name="name">The name, without braces.</param>
    /// <param name="value">A value, a Regex or a matcher. The text is read as its type.</param>
    public HttpSetup WithPathParameter(string name, object value)
    {
        if (!_url.ParameterNames.Contains(name))
        {
            throw new ArgumentException($"{_url} has no {{{name}}} in its path.", nameof(name));
        }

        var wanted = new WantedText(value);
        return With($"{name} = {wanted}", request =>
            PathParametersOf(request).TryGetValue(name, out var text) ? wanted.Examine($"path {{{name}}}", [text]) : []);
    }

    /// <summary>Wants a query parameter. There may be others.</summary>
    /// <param name="name">The name.</param>
    /// <param name="value">
    /// A value, a Regex or a matcher; a list of them if it is repeated; null if it must be absent. The text is read as
    /// its type.
    /// </param>
    public HttpSetup WithQueryParameter(string name, object? value)
    {
        ArgumentNullException.ThrowIfNull(name);

        var wanted = new WantedText(value);
        return With($"query {name} = {wanted}", request => wanted.Examine("query", name, request.QueryFields));
    }

    /// <summary>Wants these query parameters, in any order, and no others.</summary>
    /// <param name="parameters">An object such as <c>new { page = 2 }</c>, or a dictionary.</param>
    public HttpSetup WithQuery(object parameters)
    {
        var wanted = Fields(parameters);
        return With($"query {Describe(wanted)}", request => WantedText.ExamineAll("query", wanted, request.QueryFields));
    }

    /// <summary>Wants a header of the request or of its content. There may be others.</summary>
    /// <inheritdoc cref="WithQueryParameter" path="/param"/>
    public HttpSetup WithHeader(string name, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);

        var wanted = new WantedText(value);
        return With($"header {name} = {wanted}", request => wanted.Examine(
            $"header {name}",
            !request.Headers.TryGetValue(name, out var text) ? []
            : wanted.IsList ? text.Split(',', StringSplitOptions.TrimEntries)
            : [text]));
    }

    /// <summary>Wants a media type such as <c>application/json</c>, in lower case and without its charset.</summary>
    public HttpSetup WithContentType(Arg<string> mediaType) => With(
        $"content type {mediaType}",
        request => Present("content type", mediaType, request.ContentType?.MediaType?.ToLowerInvariant()));

    /// <summary>Wants these credentials in a Basic Authorization header.</summary>
    public HttpSetup WithBasicAuth(Arg<string> user, Arg<string> password) => With($"basic auth for {user}", request =>
    {
        var encoded = Credentials(request, "Basic ") ?? "";
        var bytes = new byte[encoded.Length];

        return Convert.TryFromBase64String(encoded, bytes, out var length)
            && (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes, 0, length)
                .Split(':', 2) is [var name, var secret]
                ? [new("user", user.Matcher, name), new("password", password.Matcher, secret)]
                : [OtherAuthorization(request, "Basic credentials")];
    });

    /// <summary>Wants this token in a Bearer Authorization header.</summary>
    public HttpSetup WithBearerToken(Arg<string> token) => With($"bearer token {token}", request =>
        [Credentials(request, "Bearer ") is { } sent
            ? new("bearer token", token.Matcher, sent)
            : OtherAuthorization(request, "a Bearer token")]);

    /// <summary>Wants this text as the body.</summary>
    public HttpSetup WithBody(Arg<string> text) =>
        WithContent($"body {text}", request => [new("body", text.Matcher, request.Body)]);

    /// <summary>Wants these bytes as the body.</summary>
    public HttpSetup WithBytes(Arg<byte[]> bytes) =>
        WithContent($"body {bytes}", request => [new("body", bytes.Matcher, request.ReadBytes())]);

    /// <summary>Wants a field of a URL-encoded or multipart form. There may be others.</summary>
    /// <inheritdoc cref="WithQueryParameter" path="/param"/>
    public HttpSetup WithFormField(string name, object? value)
    {
        ArgumentNullException.ThrowIfNull(name);

        var wanted = new WantedText(value);
        return WithForm($"form {name} = {wanted}", fields => wanted.Examine("form", name, fields));
    }

    /// <summary>Wants a URL-encoded or multipart form with these fields, in any order, and no others.</summary>
    /// <param name="fields">An object such as <c>new { user = "ann" }</c>, or a dictionary.</param>
    public HttpSetup WithForm(object fields)
    {
        var wanted = Fields(fields);
        return WithForm($"form {Describe(wanted)}", sent => WantedText.ExamineAll("form", wanted, sent));
    }

    /// <summary>Wants this JSON as the body. White space and the order of properties do not matter.</summary>
    /// <remarks>Nor does the content type, unless <see cref="WithContentType"/> asks for one.</remarks>
    public HttpSetup WithJson([StringSyntax(StringSyntaxAttribute.Json)] string json) =>
        With(JsonBodies.Pattern(json, allowsMore: false));

    /// <summary>
    /// Wants the JSON of a value as the body. A matcher can stand for any part of it, or for the whole.
    /// </summary>
    /// <param name="value">An object such as <c>new { id = Arg.Any&lt;int&gt;(), name = "Ann" }</c>.</param>
    /// <param name="options">By default the web's, as in System.Net.Http.Json.</param>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public HttpSetup WithJson(object? value, JsonSerializerOptions? options = null) =>
        With(JsonBodies.Pattern(value, options, allowsMore: false));

    /// <summary>Wants the JSON of a value as the body, without reflection.</summary>
    public HttpSetup WithJson<T>(T value, JsonTypeInfo<T> type) => WithJson(JsonContracts.Serialize(value, type));

    /// <summary>Like <see cref="WithJson(string)"/>, but objects at any depth may have more properties.</summary>
    public HttpSetup WithJsonContaining([StringSyntax(StringSyntaxAttribute.Json)] string json) =>
        With(JsonBodies.Pattern(json, allowsMore: true));

    /// <summary>Like WithJson, but objects at any depth may have more properties.</summary>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public HttpSetup WithJsonContaining(object? value, JsonSerializerOptions? options = null) =>
        With(JsonBodies.Pattern(value, options, allowsMore: true));

    /// <summary>
    /// Wants this XML as the body. Prefixes, comments, indentation, and the order of attributes and of differently
    /// named elements do not matter, except for elements within text.
    /// </summary>
    public HttpSetup WithXml([StringSyntax(StringSyntaxAttribute.Xml)] string xml)
    {
        ArgumentNullException.ThrowIfNull(xml);

        var pattern = new XmlPattern(xml);
        return WithContent(pattern.ToString(), pattern.Examine);
    }

    internal IReadOnlyDictionary<string, string> PathParametersOf(RecordedRequest request) =>
        _url.ParametersOf(request.Url);

    // No setup has taken the request yet, so it has no path parameters of its own.
    private protected override RecordedRequest AsSeenByPredicates(RecordedRequest call) =>
        call.With(PathParametersOf(call));

    private static List<(string Name, WantedText Value)> Fields(object values) =>
    [
        .. NamedValues.Of(values)
            .GroupBy(static field => field.Name, static field => field.Value)
            .Select(static group => (group.Key, new WantedText(group.Count() == 1 ? group.First() : group))),
    ];

    private static string Describe(List<(string Name, WantedText Value)> fields) =>
        $"{{{string.Join(", ", fields.Select(static field => $"{field.Name} = {field.Value}"))}}}";

    private static IEnumerable<CallPart> Present(string name, IHasMatcher wanted, string? text) =>
        new WantedText(wanted).Examine(name, text is null ? [] : [text]);

    private static string? Credentials(RecordedRequest request, string scheme) =>
        request.Headers.TryGetValue("Authorization", out var text)
        && text.StartsWith(scheme, StringComparison.OrdinalIgnoreCase)
            ? text[scheme.Length..].Trim()
            : null;

    private static CallPart OtherAuthorization(RecordedRequest request, string wanted) =>
        request.Headers.TryGetValue("Authorization", out var text)
            ? CallPart.Failed("header Authorization", $"expected {wanted}, got {ValuePrinter.Print(text)}")
            : CallPart.Missing("header Authorization", wanted);

    private static CallPart NotAForm(string? mediaType) =>
        CallPart.Failed("content type", $"expected a form, got {ValuePrinter.Print(mediaType)}");

    private HttpSetup With(JsonPattern pattern) => WithContent(pattern.ToString(), pattern.Examine);

    private HttpSetup WithContent(string description, Func<RecordedRequest, IEnumerable<CallPart>> examine) =>
        With(description, request =>
            request.BodyProblem is { } problem ? [CallPart.Failed("body", problem)] : examine(request));

    private HttpSetup WithForm(
        string description, Func<List<(string Name, string Value)>, IEnumerable<CallPart>> examine) =>
        WithContent(description, request => request.BodyFields is { } fields
            ? examine(fields)
            : [NotAForm(request.ContentType?.MediaType)]);
}
