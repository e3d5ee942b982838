using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Understudy;

/// <summary>Prints any value on one line: bounded, the same on every run, and without throwing.</summary>
internal sealed class ValuePrinter
{
    private const int DeepestEver = 100;

    private static readonly PrintOptions ForSorting = new() { MaxDepth = 2, MaxLength = 200 };

    private readonly PrintOptions _options;
    private readonly StringBuilder _text = new();
    private readonly List<object> _ancestors = [];

    private ValuePrinter(PrintOptions options) => _options = options;

    private bool IsFull => _text.Length >= _options.MaxLength;

    /// <summary>Prints a value within the given limits, or those of the current scope.</summary>
    public static string Print(object? value, PrintOptions? options = null)
    {
        var printer = new ValuePrinter(options ?? PrintOptions.Current);
        printer.Append(value);
        return printer._text.ToString();
    }

    /// <summary>A length of time as people say it: <c>250 ms</c>, <c>1.5 s</c>.</summary>
    public static string Duration(TimeSpan time) => time.Duration().TotalSeconds switch
    {
        < 1 => string.Create(CultureInfo.InvariantCulture, $"{time.TotalMilliseconds:0.####} ms"),
        < 120 => string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.#######} s"),
        _ => time.ToString("c", CultureInfo.InvariantCulture),
    };

    /// <summary>Orders items whose own order means nothing: numbers by size, all else by its text.</summary>
    public static IEnumerable<T> Sort<T>(IEnumerable<T> items, Func<T, object?> key) =>
        items
            .OrderBy(item => key(item) is { } value ? Tolerances.Number(value) : null)
            .ThenBy(item => key(item) as string ?? SortText(key(item)), StringComparer.Ordinal);

    // The outline stops at nested collections, which would sort in turn, without end if they hold themselves.
    private static string SortText(object? value)
    {
        var printer = new ValuePrinter(ForSorting) { IsOutline = true };
        printer.Append(value);
        return printer._text.ToString();
    }

    private bool IsOutline { get; init; }

    private void Append(object? value)
    {
        if (value is null or Unreadable || Placeholder.Is(value))
        {
            _text.Append(value is null ? "null" : value is Unreadable ? value.ToString() : "<any>");
            return;
        }

        var (length, depth) = (_text.Length, _ancestors.Count);
        try
        {
            Append(value, Shape.Of(value.GetType()));
        }
        catch (Exception exception)
        {
            _text.Length = length;
            _text.Append(new Unreadable($"printing {TypeNames.Of(value.GetType())}", exception));
        }

        _ancestors.RemoveRange(depth, _ancestors.Count - depth);
    }

    private void Append(object value, Shape shape)
    {
        if (shape.Kind == ShapeKind.Simple)
        {
            _text.Append(SimplePrinter.Print(value, _options));
        }
        else if (shape.Kind == ShapeKind.Identity)
        {
            _text.Append(value switch
            {
                IOpaque opaque => opaque.Describe(),
                IValuePattern pattern => pattern.Describe(),
                Type type => $"typeof({TypeNames.Of(type)})",
                _ => OwnText(value) ?? TypeNames.Of(shape.Type),
            });
        }
        else if (shape.Describe is { } describe)
        {
            _text.Append(StringPrinter.Escape(describe(value), _options.MaxLength));
        }
        else if (_ancestors.Exists(ancestor => ReferenceEquals(ancestor, value)))
        {
            _text.Append("<cycle>");
        }
        else if ((shape.OwnEquals is not null || (shape.MayHideFields && shape.Members.Length == 0))
            && OwnText(value) is { } text)
        {
            _text.Append(text);
        }
        else if (_ancestors.Count >= Math.Min(_options.MaxDepth, DeepestEver))
        {
            _text.Append(shape.IsCollection ? "[...]" : Label(shape) + "{ ... }");
        }
        else
        {
            _ancestors.Add(value);
            AppendParts(value, shape);
        }
    }

    private void AppendParts(object value, Shape shape)
    {
        if (shape.Kind == ShapeKind.Wrapper)
        {
            Append(shape.Unwrap!(value));
        }
        else if (!shape.IsCollection)
        {
            AppendObject(value, shape);
        }
        else if (Elements.IsUnset(value))
        {
            _text.Append("default");
        }
        else if (shape.Kind == ShapeKind.Sequence)
        {
            var count = (value as ICollection)?.Count;
            AppendList("[", Elements.Stream(value).Cast<object?>(), Append, "]", _options.MaxItems, count);
        }
        else if (IsOutline)
        {
            _text.Append("{...}");
        }
        else if (shape.Kind == ShapeKind.Set)
        {
            var items = Elements.Of(value);
            AppendList("[", Sort(items.Cast<object?>(), item => item), Append, "]", _options.MaxItems, items.Count);
        }
        else
        {
            var (keys, values) = Elements.OfDictionary(value);
            var order = Sort(Enumerable.Range(0, keys.Count), index => keys[index]);
            AppendList(
                "{",
                order,
                index => AppendEntry(keys[index], values[index]),
                "}",
                _options.MaxItems,
                keys.Count);
        }
    }

    private void AppendEntry(object? key, object? value)
    {
        Append(key);
        _text.Append(": ");
        Append(value);
    }

    private void AppendObject(object value, Shape shape)
    {
        if (value is ITuple && ShapeBuilder.IsFramework(shape.Type))
        {
            AppendList("(", shape.Members, member => Append(member.Read(value)), ")", int.MaxValue, null);
        }
        else if (shape.Members.Length == 0)
        {
            _text.Append(Label(shape)).Append("{ }");
        }
        else
        {
            AppendList(Label(shape) + "{ ", shape.Members, AppendMember, " }", int.MaxValue, null);
        }

        void AppendMember(Member member)
        {
            _text.Append(member.Name).Append(" = ");
            Append(member.Read(value));
        }
    }

    private void AppendList<T>(string open, IEnumerable<T> items, Action<T> append, string close, int limit, int? count)
    {
        _text.Append(open);
        var shown = 0;

        foreach (var item in items)
        {
            _text.Append(shown > 0 ? ", " : "");
            if (shown == limit || IsFull)
            {
                _text.Append(count is null ? "..." : $"... {count - shown} more");
                break;
            }

            append(item);
            shown++;
        }

        _text.Append(close);
    }

    private static string Label(Shape shape) => TypeNames.IsAnonymous(shape.Type) ? "" : TypeNames.Of(shape.Type) + " ";

    /// <summary>What ToString says, if that is more than the type's name.</summary>
    private string? OwnText(object value)
    {
        var text = value is IFormattable formattable
            ? formattable.ToString(null, CultureInfo.InvariantCulture)
            : value.ToString();

        return string.IsNullOrEmpty(text) || text == value.GetType().ToString()
            ? null
            : StringPrinter.Escape(text, _options.MaxLength);
    }
}
