using System.Collections;
using System.Globalization;
using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Http;

/// <summary>
/// What a setup wants of a header, a parameter or a form field. The text is read as the type of the value or matcher
/// that it is compared with, so <c>2</c> matches "2" and <c>Arg.Where&lt;int&gt;</c> is given a number.
/// </summary>
internal sealed class WantedText
{
    private readonly GivenMatcher _given;
    private readonly WantedText[]? _elements;

    public WantedText(object? value)
    {
        if (GivenMatcher.From(value) is { } given)
        {
            _given = given;
        }
        else if (value is IEnumerable values and not IConvertible)
        {
            // A string is no list, and nor is a Json.NET value, though both can be enumerated.
            _elements = [.. values.Cast<object?>().Select(static element => new WantedText(element))];
            _given = new(SimpleMatcher.Any, null);
        }
        else
        {
            var plain = value is null || ShapeBuilder.IsSimple(value.GetType())
                ? value
                : Convert.ToString(value, CultureInfo.InvariantCulture);
            _given = new(new EqualMatcher(plain), plain?.GetType());
        }
    }

    /// <summary>Whether it is for several values of one name.</summary>
    public bool IsList => _elements is not null
        || _given.Matcher is AnyOrderMatcher or ElementsMatcher
        || (_given.ValueType is { } type && type != typeof(object) && type.IsAssignableFrom(typeof(string[])));

    // Arg.Any() accepts null too, but a test that names a header means it to be there.
    private bool AcceptsAbsence => _elements is [] || ToString() == "null";

    /// <summary>Wants these fields and no others.</summary>
    public static IEnumerable<CallPart> ExamineAll(
        string owner, List<(string Name, WantedText Value)> wanted, List<(string Name, string Value)> fields) =>
        wanted.SelectMany(entry => entry.Value.Examine(owner, entry.Name, fields)).Concat(fields
            .Where(field => !wanted.Exists(entry => entry.Name == field.Name))
            .Select(field => CallPart.Unexpected($"{owner} {field.Name}", field.Value)));

    public IEnumerable<CallPart> Examine(string owner, string name, List<(string Name, string Value)> fields) =>
        Examine($"{owner} {name}", [.. fields.Where(field => field.Name == name).Select(static field => field.Value)]);

    public IEnumerable<CallPart> Examine(string name, string[] values) => values switch
    {
        [] => AcceptsAbsence ? [] : [CallPart.Missing(name, this)],
        _ when _elements?.Length == values.Length =>
            _elements.SelectMany((element, i) => element.Examine($"{name}[{i}]", [values[i]])),
        _ when _elements is not null => [CallPart.Failed(name, $"expected {this}, got {ValuePrinter.Print(values)}")],
        _ when IsList || (values.Length > 1 && _given.Matcher == SimpleMatcher.Any) =>
            [new(name, _given.Matcher, values)],
        [var text] => [new(name, _given.Matcher, Read(text))],
        _ => [CallPart.Failed(name, $"expected {this} once, got {ValuePrinter.Print(values)}")],
    };

    public override string ToString() =>
        _elements is null ? _given.ToString() : $"[{string.Join<WantedText>(", ", _elements)}]";

    /// <summary>Text that is not of the wanted type stays text, and the failure shows it.</summary>
    private object Read(string text)
    {
        // Whether 01/02/2024 is understood depends on the server's culture.
        if (_given.ValueType is { } date && Conversions.IsDate(date) && Conversions.IsLocalDate(text))
        {
            return text;
        }

        var expected = (_given.Matcher as EqualMatcher)?.Expected;

        return (_given.ValueType is { } type ? Conversions.Parse(text, type) : text) switch
        {
            DateTime { Kind: DateTimeKind.Utc } time when expected is DateTime { Kind: DateTimeKind.Local } =>
                time.ToLocalTime(),
            { } value => value,
            _ when expected is not null && Convert.ToString(expected, CultureInfo.InvariantCulture) == text => expected,
            _ => text,
        };
    }
}
