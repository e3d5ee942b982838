using System.Globalization;
using Understudy.Boundaries;

namespace Understudy.Data;

/// <summary>Values as a database holds them.</summary>
internal static class Cells
{
    /// <summary>DBNull becomes null, an enum its number, and an array a copy.</summary>
    public static object? Plain(object? value) => value is Enum member
        ? Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture)
        : Copy(value);

    /// <summary>DBNull becomes null, and an array a copy.</summary>
    public static object? Copy(object? value) => value switch
    {
        DBNull => null,
        Array array => array.Clone(),
        _ => value,
    };

    /// <summary>The type of the values that a member of this type is stored as.</summary>
    public static Type StoredType(Type type) =>
        Conversions.WithoutNullable(type) is { IsEnum: true } member
            ? Enum.GetUnderlyingType(member)
            : Conversions.WithoutNullable(type);

    /// <summary>The one type that a column with these values has. Numbers widen; with only NULLs it is text.</summary>
    public static Type CommonType(IEnumerable<object?> values)
    {
        var types = values.OfType<object>().Select(static value => value.GetType()).Distinct().ToList();

        return types switch
        {
            [] => typeof(string),
            [var only] => only,
            _ when !types.TrueForAll(Conversions.IsNumber) => typeof(object),
            _ when types.Contains(typeof(double)) || types.Contains(typeof(float)) => typeof(double),
            _ when types.Contains(typeof(decimal)) || types.Contains(typeof(ulong)) => typeof(decimal),
            _ when types.Contains(typeof(long)) || types.Contains(typeof(uint)) => typeof(long),
            _ => typeof(int),
        };
    }
}
