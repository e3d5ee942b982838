using System.Runtime.CompilerServices;
using Understudy.Boundaries;
using Understudy.Http;
using Understudy.Mocking;

namespace Understudy;

/// <summary>The requests that <see cref="HttpMock.When"/> and <see cref="HttpMock.Expect"/> can set up.</summary>
public sealed class HttpSetups
{
    private const int MethodWeight = 5;

    private readonly HttpMock _mock;
    private readonly SetupPurpose _purpose;

    internal HttpSetups(HttpMock mock, SetupPurpose purpose) => (_mock, _purpose) = (mock, purpose);

    /// <summary>Sets up GET requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Get(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Get, url, file, line);

    /// <summary>Sets up POST requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Post(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Post, url, file, line);

    /// <summary>Sets up PUT requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Put(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Put, url, file, line);

    /// <summary>Sets up PATCH requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Patch(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Patch, url, file, line);

    /// <summary>Sets up DELETE requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Delete(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Delete, url, file, line);

    /// <summary>Sets up HEAD requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Head(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Head, url, file, line);

    /// <summary>Sets up OPTIONS requests.</summary>
    /// <inheritdoc cref="Request" path="/param"/>
    public HttpSetup Options(Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Request(HttpMethod.Options, url, file, line);

    /// <summary>Sets up requests of another method, or of any.</summary>
    /// <param name="method">A method or a matcher.</param>
    /// <param name="url">
    /// An absolute or relative URL, which may have <c>{name}</c> and <c>{*rest}</c> in its path, and query parameters
    /// that must be present. A matcher is given the whole URL.
    /// </param>
    /// <param name="file">Supplied by the compiler.</param>
    /// <param name="line">Supplied by the compiler.</param>
    public HttpSetup Request(
        Arg<HttpMethod> method, Arg<string> url, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var target = new UrlPattern(url.Matcher, _mock.BaseAddress);
        var verb = method.Matcher == SimpleMatcher.Any ? "ANY" : method.Matcher.Describe();

        var pattern = new CallPartsPattern<RecordedRequest>(_mock.Boundary, $"{verb} {target}", static _ => true);
        pattern.Add(null, request => ExamineMethod(method.Matcher, request.Method));
        pattern.Add(null, target.Examine);

        return _mock.Boundary.Add(new HttpSetup(target), pattern, _purpose, new(file, line));
    }

    private static IEnumerable<CallPart> ExamineMethod(ArgumentMatcher wanted, HttpMethod actual) =>
        wanted is EqualMatcher { Expected: HttpMethod method } && method != actual
            ? [CallPart.Failed("method", $"expected {method}, got {actual}", MethodWeight)]
            : [new("method", wanted, actual, MethodWeight)];
}
