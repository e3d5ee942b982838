using System.Numerics;
using static Understudy.Cli.Templates.Language.TemplateFunction;

namespace Understudy.Cli.Templates.Language;

/// <summary>The functions that every template has.</summary>
internal static class BuiltIns
{
    /// <summary>All but <c>and</c> and <c>or</c>, which do not evaluate all their arguments.</summary>
    public static readonly Dictionary<string, TemplateFunction> All = new()
    {
        ["not"] = Of<object?>(value => !TemplateValues.IsTrue(value)),
        ["len"] = Of<object?>(value => (long)Length(value, "len")),
        ["index"] = Variadic<object?, object?>((owner, keys) =>
            keys.Aggregate<object?, object?>(owner ?? throw Lacking("index"), Index)),
        ["slice"] = Variadic<object?, object?>(Slice),
        ["call"] = Variadic(_ => throw new TemplateException("call takes a func value, and the data has none")),
        ["print"] = Variadic(DefaultFormat.Print),
        ["println"] = Variadic(values => $"{DefaultFormat.Joined(values.Select(DefaultFormat.Show), " ")}\n"),
        ["printf"] = Variadic<string, object?>((format, values) => new Printf(format, values).Run()),
        ["html"] = Variadic(values => EscapeFunctions.Html(Subject(values))),
        ["js"] = Variadic(values => EscapeFunctions.JavaScript(Subject(values))),
        ["urlquery"] = Variadic(values => EscapeFunctions.Query(Subject(values))),
        ["eq"] = Variadic<object?, object?>((first, others) => others.Length > 0
            ? others.Any(other => AreEqual(first, other))
            : throw new TemplateException("eq takes at least 2 arguments, not 1")),
        ["ne"] = Of<object?, object?>((left, right) => !AreEqual(left, right)),
        ["lt"] = Of<object?, object?>((left, right) => Order(left, right) < 0),
        ["le"] = Of<object?, object?>((left, right) => Order(left, right) <= 0),
        ["gt"] = Of<object?, object?>((left, right) => Order(left, right) > 0),
        ["ge"] = Of<object?, object?>((left, right) => Order(left, right) >= 0),
    };

    public static readonly HashSet<string> Names = ["and", "or", .. All.Keys];

    private static string Subject(object?[] values) =>
        DefaultFormat.Print(Array.ConvertAll(values, object? (value) => value ?? "<no value>"));

    private static TemplateException Lacking(string function) =>
        new($"{function} was given a missing value; test for it with `with`");

    private static long? Integer(object? value) => value switch
    {
        long number => number,
        byte number => number,
        _ => null,
    };

    private static int Length(object? value, string function) => value switch
    {
        null => throw Lacking(function),
        string text => GoString.ToBytes(text).Length,
        ListValue list => list.Items.Count,
        MapValue map when function != "slice" => map.Entries.Count,
        _ => throw new TemplateException($"{function} cannot take {TemplateValues.Describe(value)}"),
    };

    private static int Position(object? index, int last) => Integer(index) switch
    {
        null => throw new TemplateException($"an index must be an int, not {TemplateValues.Describe(index)}"),
        { } number when number < 0 || number > last =>
            throw new TemplateException($"the index {number} is out of range; check the length first"),
        { } number => (int)number,
    };

    private static object? Index(object? owner, object? key)
    {
        if (owner is MapValue map)
        {
            return map.Entries.GetValueOrDefault(
                key as string
                    ?? throw new TemplateException($"a key must be a string, not {TemplateValues.Describe(key)}"));
        }

        var position = Position(key, Length(owner, "index") - 1);
        return owner is ListValue list ? list.Items[position] : GoString.ToBytes((string)owner!)[position];
    }

    private static object Slice(object? owner, object?[] indexes)
    {
        var length = Length(owner, "slice");
        var bounds = Array.ConvertAll(indexes, index => Position(index, length));

        if (bounds.Length > (owner is string ? 2 : 3) || !bounds.SequenceEqual(bounds.Order()))
        {
            throw new TemplateException("slice takes a start and an end, in that order");
        }

        var range = bounds.FirstOrDefault()..(bounds.Length > 1 ? bounds[1] : length);
        return owner is ListValue list
            ? new ListValue(list.Type, list.Items.Take(range))
            : GoString.From(GoString.ToBytes((string)owner!).AsSpan(range));
    }

    private static bool AreEqual(object? left, object? right) => (left, right) switch
    {
        (null, _) or (_, null) => (left ?? right) is null or ObjectValue { IsNil: true },
        (bool, bool) or (Complex, Complex) or (ObjectValue, ObjectValue) => left.Equals(right),
        _ => Order(left, right) == 0,
    };

    private static int Order(object? left, object? right) => (left, right) switch
    {
        (string first, string second) => GoString.Compare(first, second),
        (double first, double second) => first.CompareTo(second),
        _ when Integer(left) is { } first && Integer(right) is { } second => first.CompareTo(second),
        _ => throw new TemplateException(
            $"cannot compare {TemplateValues.Describe(left)} with {TemplateValues.Describe(right)}; "
            + "give two strings or two numbers"),
    };
}
