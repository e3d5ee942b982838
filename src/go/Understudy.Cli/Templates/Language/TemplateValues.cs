using System.Numerics;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Language;

/// <summary>
/// What templates compute with: null, bool, long (Go's int), byte, double, Complex, string, and the three classes
/// below.
/// </summary>
internal static class TemplateValues
{
    public static bool IsTrue(object? value) => value switch
    {
        null or false or "" or 0L or (byte)0 or 0.0 => false,
        Complex number => number != Complex.Zero,
        ListValue list => list.Items.Count > 0,
        MapValue map => map.Entries.Count > 0,
        _ => value is not ObjectValue { IsNil: true },
    };

    /// <summary>The name of its type in Go.</summary>
    public static string TypeOf(object? value) => value switch
    {
        null => "<nil>",
        bool => "bool",
        long => "int",
        byte => "uint8",
        double => "float64",
        Complex => "complex128",
        string => "string",
        ListValue list => list.Type,
        MapValue => "map[string]interface {}",
        _ => ((ObjectValue)value).Type,
    };

    /// <summary>Names a value in a message.</summary>
    public static string Describe(object? value) => value switch
    {
        null => "a missing value",
        string { Length: <= 40 } text => $"the string {GoString.Quote(text)}",
        bool or long or byte or double => $"the {TypeOf(value)} {DefaultFormat.Show(value)}",
        _ => WithArticle(TypeOf(value)),
    };

    public static string WithArticle(string type) =>
        type is ['A' or 'E' or 'I' or 'O', ..] ? $"an {type}" : $"a {type}";

    /// <summary>About how many characters it holds.</summary>
    public static long SizeOf(object? value) => value switch
    {
        string text => text.Length,
        ListValue list => list.Items.Sum(item => 1L + (item is string text ? text.Length : 0)),
        _ => 0,
    };
}

/// <summary>A slice, with the name of its type in Go.</summary>
internal sealed class ListValue(string type, IEnumerable<object?> items)
{
    public const string OfStrings = "[]string";
    public const string OfAnything = "[]interface {}";

    public string Type => type;

    public IReadOnlyList<object?> Items { get; } = [.. items];

    public ObjectValue? Methods { get; init; }
}

internal sealed class MapValue(Dictionary<string, object?> entries)
{
    public Dictionary<string, object?> Entries => entries;

    public IEnumerable<KeyValuePair<string, object?>> Sorted =>
        entries.OrderBy(entry => entry.Key, Comparer<string>.Create(GoString.Compare));
}

/// <summary>A struct. Members are worked out when read; a method is a <see cref="TemplateFunction"/>.</summary>
internal sealed class ObjectValue(string type)
{
    private readonly Dictionary<string, Func<object?>> _members = [];

    public string Type => type;

    /// <summary>What it prints as, if it has a text of its own.</summary>
    public Func<string>? Text { get; init; }

    /// <summary>It is a nil pointer, whose methods may be called all the same.</summary>
    public bool IsNil { get; init; }

    /// <summary>The message for a member that it lacks, where the usual one will not do.</summary>
    public Func<string, string>? Lack { get; init; }

    public Func<object?> this[string name]
    {
        get => _members[name];
        set => _members[name] = value;
    }

    public object? Read(string name) => _members.TryGetValue(name, out var member)
        ? member()
        : throw new TemplateException(
            Lack?.Invoke(name) ?? $"{TemplateValues.WithArticle(type)} has no {name}; {HintFor(name)}");

    private string HintFor(string name) =>
        DidYouMean.Hint(name, _members.Keys, $"there are {string.Join(", ", _members.Keys)}");
}
