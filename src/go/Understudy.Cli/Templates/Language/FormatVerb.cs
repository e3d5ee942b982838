using System.Numerics;

namespace Understudy.Cli.Templates.Language;

/// <summary>One directive of a Go format, such as <c>%-8s</c>.</summary>
internal readonly partial record struct FormatVerb(char Letter)
{
    // Stands for %v inside the report of a mistake, where the flags + and # keep their plain meanings.
    private const char Mistaken = '\uFFFF';

    public string Flags { get; init; } = "";

    public int Width { get; init; }

    public int? Precision { get; init; }

    /// <summary>It is <c>%#v</c>, which writes Go source.</summary>
    private bool IsSource => Letter == 'v' && Has('#');

    private bool PadsWithZeros => Has('0') && !Has('-');

    public string Format(object? value) => (value, Letter) switch
    {
        (null, 'v' or 'T') => Pad("<nil>"),
        (_, 'T') => Pad(Cut(TemplateValues.TypeOf(value))),
        (bool flag, 'v' or 't' or Mistaken) => Pad(flag ? "true" : "false"),
        (long number, _) => Integer(number),
        (byte number, 'v') when IsSource =>
            (this with { Letter = 'x', Flags = Flags.Replace("+", "") }).Integer(number),
        (byte number, _) => Integer(number),
        (double number, _) => Real(number),
        (Complex number, _) => ComplexNumber(number),
        (string text, _) => Text(text),
        (ListValue list, _) => Sequence(list),
        (MapValue map, _) => Mapping(map),
        (ObjectValue { IsNil: true }, _) => Pad("<nil>"),
        (ObjectValue { Text: { } text }, _) => Text(text()),
        (ObjectValue other, _) => Pad($"{{{other.Type}}}"),
        _ => null,
    } ?? $"%!{Letter}({Typed(value)})";

    /// <summary>A value as it is shown beside a mistake in the format.</summary>
    public string Typed(object? value) =>
        value is null ? "<nil>" : $"{TemplateValues.TypeOf(value)}={(this with { Letter = Mistaken }).Format(value)}";

    private bool Has(char flag) => Flags.Contains(flag);

    private string Pad(string text, bool mayUseZeros = true)
    {
        var gap = Width == 0 ? 0 : Math.Max(0, Width - GoString.Characters(text).Count());
        var padding = new string(PadsWithZeros && mayUseZeros ? '0' : ' ', gap);

        return Has('-') ? text + padding : padding + text;
    }

    private string Cut(string text) =>
        Precision is { } length ? string.Concat(GoString.Characters(text).Take(length)) : text;

    private string? Text(string text) => Letter switch
    {
        'v' when IsSource => Pad(GoString.Quote(Cut(text))),
        'v' or 's' or Mistaken => Pad(Cut(text)),
        'q' when Has('#') && GoString.CanBackquote(Cut(text)) => Pad($"`{Cut(text)}`"),
        'q' => Pad(GoString.Quote(Cut(text), isAscii: Has('+'))),
        'x' or 'X' => Pad(Hexadecimal(GoString.ToBytes(text).Take(Precision ?? int.MaxValue))),
        _ => null,
    };

    private string Hexadecimal(IEnumerable<byte> bytes)
    {
        var (prefix, format) = (Has('#') ? $"0{Letter}" : "", $"{Letter}2");
        var digits = DefaultFormat.Joined(
            bytes.Select(each => each.ToString(format, null)), Has(' ') ? $" {prefix}" : "");

        return digits == "" ? "" : prefix + digits;
    }

    private string Element(object? value) =>
        value is not null ? Format(value) : IsSource ? "interface {}(nil)" : "<nil>";

    private string Sequence(ListValue list) => IsSource
        ? $"{list.Type}{{{DefaultFormat.Joined(list.Items.Select(Element), ", ")}}}"
        : $"[{DefaultFormat.Joined(list.Items.Select(Element), " ")}]";

    private string Mapping(MapValue map)
    {
        var verb = this;
        var entries = map.Sorted.Select(entry => $"{verb.Format(entry.Key)}:{verb.Element(entry.Value)}");

        return IsSource
            ? $"{TemplateValues.TypeOf(map)}{{{DefaultFormat.Joined(entries, ", ")}}}"
            : $"map[{DefaultFormat.Joined(entries, " ")}]";
    }
}
