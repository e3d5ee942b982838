namespace Understudy.Cli.Templates.Language;

/// <summary>Go's fmt.Sprintf, which writes a mistake in the format into its result.</summary>
internal sealed class Printf(string format, object?[] values)
{
    private const int MaxWidth = 1_000_000;

    private int _position;
    private int _next;
    private bool _isReordered;
    private bool _hasBadIndex;

    private char Current => _position < format.Length ? format[_position] : '\0';

    public string Run() => DefaultFormat.Joined(Pieces(), "");

    private IEnumerable<string> Pieces()
    {
        while (format.IndexOf('%', _position) is var percent and >= 0)
        {
            yield return format[_position..percent];
            _position = percent + 1;
            yield return Directive();
        }

        yield return format[_position..];

        if (!_isReordered && _next < values.Length)
        {
            yield return $"%!(EXTRA {DefaultFormat.Joined(values[_next..].Select(new FormatVerb('v').Typed), ", ")})";
        }
    }

    private string Directive()
    {
        var (flags, faults) = (Take("#0+- "), "");
        _hasBadIndex = false;

        var width = TakeSize("WIDTH", ref faults);
        int? precision = null;
        if (Current == '.' && _position + 1 < format.Length)
        {
            _hasBadIndex |= format[_position++ - 1] == ']';
            precision = TakeSize("PREC", ref faults) ?? (format[_position - 1] == '*' ? null : 0);
            faults += precision < 0 ? "%!(BADPREC)" : "";
        }

        if (format[_position - 1] != ']')
        {
            TakeIndex();
        }

        if (_position == format.Length)
        {
            return $"{faults}%!(NOVERB)";
        }

        var verb = new FormatVerb(format[_position++])
        {
            Flags = width < 0 ? $"{flags}-" : flags,
            Width = Math.Abs(width ?? 0),
            Precision = precision < 0 ? null : precision,
        };

        return faults + (verb.Letter == '%' ? "%"
            : _hasBadIndex ? $"%!{verb.Letter}(BADINDEX)"
            : _next == values.Length ? $"%!{verb.Letter}(MISSING)"
            : verb.Format(values[_next++]));
    }

    /// <summary>Takes a width or a precision: digits, or a star for the next value.</summary>
    private int? TakeSize(string name, ref string faults)
    {
        var hasIndex = TakeIndex();
        if (Current != '*')
        {
            var digits = Take("0123456789");
            _hasBadIndex |= hasIndex && digits != "";

            return digits == "" ? null
                : int.TryParse(digits, out var size) && size <= MaxWidth ? size
                : throw new TemplateException($"printf takes a width or precision of at most {MaxWidth}");
        }

        _position++;
        var value = _next < values.Length ? values[_next++] : null;
        int? given = value is long and >= -MaxWidth and <= MaxWidth ? (int)(long)value : value as byte?;

        faults += given is null ? $"%!(BAD{name})" : "";
        return given;
    }

    /// <summary>Takes <c>[n]</c>, which chooses the next value.</summary>
    private bool TakeIndex()
    {
        if (Current != '[')
        {
            return false;
        }

        var close = format.IndexOf(']', _position);
        if (close > 0 && int.TryParse(format[(_position + 1)..close], out var number)
            && number >= 1 && number <= values.Length)
        {
            _next = number - 1;
        }
        else
        {
            _hasBadIndex = true;
        }

        (_position, _isReordered) = (Math.Max(close, _position) + 1, true);
        return true;
    }

    private string Take(string letters)
    {
        var start = _position;
        while (letters.Contains(Current))
        {
            _position++;
        }

        return format[start.._position];
    }
}
