using System.Globalization;

namespace Understudy;

/// <summary>Prints values without parts, the same way in every culture.</summary>
internal static class SimplePrinter
{
    public static string Print(object value, PrintOptions options) => value switch
    {
        string text => StringPrinter.Quote(text, options.MaxStringLength),
        char letter => $"'{StringPrinter.Escape(letter.ToString(), 1, '\'')}'",
        bool truth => truth ? "true" : "false",
        Enum member => EnumValue(member),
        DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        CancellationToken token => token.CanBeCanceled ? "CancellationToken" : "CancellationToken.None",
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    private static string EnumValue(Enum member)
    {
        var type = TypeNames.Of(member.GetType());
        var text = member.ToString();

        return char.IsAsciiDigit(text[0]) || text[0] == '-'
            ? $"({type}){text}"
            : string.Join(" | ", text.Split(", ").Select(name => $"{type}.{name}"));
    }
}
