using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Data;

/// <summary>
/// What a setup wants of a parameter. As in a database, numbers are compared by value whatever their type, an enum is
/// its number, and DBNull is null.
/// </summary>
internal sealed class WantedValue
{
    private static readonly EqualityOptions AnyNumberType = EqualityOptions.Default.IgnoreTypes();

    private readonly GivenMatcher? _given;
    private readonly object? _value;
    private readonly SimilarMatcher _equal;

    public WantedValue(object? value)
    {
        (_given, _value) = (GivenMatcher.From(value), value is DBNull ? null : value);
        _equal = new(Cells.Plain(value), AnyNumberType);
    }

    public CallPart Examine(string name, object? actual) => (_given, actual) switch
    {
        ({ ValueType: { } type }, not null) => new(name, _given.Matcher, ReadAs(type, actual)),
        (not null, _) => new(name, _given.Matcher, actual),

        // Both sides read better by name.
        (_, not null) when _value is Enum member && ReadAs(member.GetType(), actual) is Enum sent =>
            new(name, new EqualMatcher(member), sent),
        _ => new(name, _equal, Cells.Plain(actual)),
    };

    public override string ToString() => _given?.ToString() ?? ValuePrinter.Print(_value);

    // Text stays text: whether an id is sent as a Guid or as a string matters to a database.
    private static object ReadAs(Type type, object actual) =>
        actual is string || type.IsInstanceOfType(actual) || Cells.Plain(actual) is not { } plain
            || !Conversions.IsNumber(plain.GetType()) || Conversions.WithoutNullable(type) == typeof(bool)
            ? actual
            : Conversions.Convert(plain, type) ?? actual;
}
