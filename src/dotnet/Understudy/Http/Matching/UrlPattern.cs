using System.Collections.ObjectModel;
using System.Text.RegularExpressions;
using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Http;

/// <summary>The URLs that a setup takes: a template such as <c>/users/{id}?full=true</c>, or a matcher.</summary>
internal sealed partial class UrlPattern
{
    private const int HostWeight = 5;
    private const int PathWeight = 10;

    // It holds a parameter's place while Uri resolves and escapes the text around it.
    private const string Gap = "0understudy0parameter0";

    private static readonly Uri AnyHost = new("http://any.invalid/");

    private readonly ArgumentMatcher _matcher;
    private readonly string? _text;
    private readonly string? _origin;
    private readonly string _template = "";
    private readonly Regex? _path;
    private readonly List<(string Name, WantedText Value)> _query = [];

    public UrlPattern(ArgumentMatcher url, Uri? baseAddress)
    {
        _matcher = url;
        if (url is not EqualMatcher { Expected: var given } || Placeholder.Is(given))
        {
            return;
        }

        _text = given as string ?? throw new ArgumentNullException(nameof(url), "Pass Arg.Any() to match any URL.");
        var parts = _text.Split('#')[0].Split('?', 2);
        var parameters = Parameter().Matches(parts[0]);
        var isAbsolute = Scheme().IsMatch(_text);

        // Without the dot, "users:search" would be read as a scheme.
        var path = Parameter().Replace(parts[0], Gap);
        path = isAbsolute || path is "" or ['/', ..] ? path : "./" + path;

        if (!Uri.TryCreate(baseAddress ?? AnyHost, path, out var resolved) || resolved.Scheme is not ("http" or "https")
            || resolved.AbsolutePath.Split(Gap).Length != parameters.Count + 1)
        {
            throw new ArgumentException(
                $"\"{_text}\" is not an HTTP URL. Write it like \"/users/{{id}}\" or \"https://host/users\", "
                + "with no parameters in the host.",
                nameof(url));
        }

        var literals = Normalize(resolved.AbsolutePath).Split(Gap);
        ParameterNames = [.. parameters.Select(static parameter => parameter.Groups["name"].Value)];
        _origin = isAbsolute || baseAddress is not null ? Origin(resolved) : null;
        _template = literals[0] + string.Concat(parameters.Select((parameter, i) => parameter.Value + literals[i + 1]));
        _path = new(
            "^" + Regex.Escape(literals[0])
            + string.Concat(parameters.Select((parameter, i) =>
                (parameter.Value[1] == '*' ? "(.*)" : "([^/]+)") + Regex.Escape(literals[i + 1])))
            + @"\z",
            RegexOptions.Singleline);

        _query.AddRange(FormFields.ParseUrlEncoded(parts.ElementAtOrDefault(1) ?? "")
            .GroupBy(static field => field.Name, static field => WantedValue(field.Value))
            .Select(static values => (values.Key, new WantedText(values.Count() == 1 ? values.First() : values))));
    }

    public string[] ParameterNames { get; } = [];

    public IEnumerable<CallPart> Examine(RecordedRequest request)
    {
        if (_path is null)
        {
            yield return new("url", _matcher, request.Url.AbsoluteUri, PathWeight);
            yield break;
        }

        // The loopback server stands in for every host.
        if (_origin is not null && !request.CameOverLoopback)
        {
            yield return new("host", new EqualMatcher(_origin), Origin(request.Url), HostWeight);
        }

        var path = Normalize(request.Url.AbsolutePath);
        if (!_path.IsMatch(path))
        {
            var problem = $"expected {ValuePrinter.Print(_template)}, got {ValuePrinter.Print(path)}";
            yield return CallPart.Failed("path", problem, PathWeight + Distance(path));
        }

        var fields = request.QueryFields;
        foreach (var part in _query.SelectMany(wanted => wanted.Value.Examine("query", wanted.Name, fields)))
        {
            yield return part;
        }
    }

    /// <summary>Empty if the path does not fit.</summary>
    public IReadOnlyDictionary<string, string> ParametersOf(Uri url)
    {
        if (ParameterNames.Length == 0 || _path?.Match(Normalize(url.AbsolutePath)) is not { Success: true } match)
        {
            return ReadOnlyDictionary<string, string>.Empty;
        }

        return ParameterNames.Index()
            .DistinctBy(static name => name.Item)
            .ToDictionary(static name => name.Item, name => Uri.UnescapeDataString(match.Groups[name.Index + 1].Value));
    }

    public override string ToString() => _text ?? $"({_matcher.Describe()})";

    private static object WantedValue(string text) =>
        Parameter().Match(text) is { Success: true } match && match.Length == text.Length ? Arg.Any() : text;

    private static string Origin(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    /// <summary>Undoes every escape that makes no difference. An escaped slash is not a separator.</summary>
    private static string Normalize(string path) => string.Join('/', path.Split('/').Select(static segment =>
        Uri.UnescapeDataString(segment)
            .Replace("%", "%25", StringComparison.Ordinal)
            .Replace("/", "%2F", StringComparison.Ordinal)));

    [GeneratedRegex(@"\{\*{0,2}(?<name>[\w.-]+)\}")]
    private static partial Regex Parameter();

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9+.-]*://")]
    private static partial Regex Scheme();

    /// <summary>Roughly how many characters would have to change, segment by segment.</summary>
    private int Distance(string path)
    {
        var (wanted, got) = (_template.Split('/'), path.Split('/'));

        return Math.Abs(wanted.Length - got.Length) * 3 + wanted.Zip(got, static (one, other) =>
            one.Contains('{') && other.Length > 0
                ? 0
                : Math.Max(one.Length, other.Length) - one.AsSpan().CommonPrefixLength(other)).Sum();
    }
}
